// Text of its own that a scan has got later, such as a page number.
import { type PdfWord, ɵholdsMiddle, type ɵPageProxy } from 'ngx-pdf-lens';

/** The share of the page at each edge, and how many characters a stamp can have inside of that. */
const MARGIN = 0.15;
const MOST_INSIDE = 40;
const INSIDE = { x: MARGIN / 2, y: MARGIN, width: 1 - MARGIN, height: 1 - 2 * MARGIN };

const lettersIn = (words: readonly PdfWord[]) =>
  words.map(({ text }) => text.replace(/\s/g, '')).join('').length;

export async function ownWordsOf(page: ɵPageProxy): Promise<PdfWord[]> {
  const viewport = page.getViewport({ scale: 1 });
  return (await page.getTextContent()).items.flatMap((item) => {
    if (!('str' in item) || !item.str.trim()) return [];
    const [a, b, c, d, e, f] = item.transform as number[];
    const corners = [0, item.width / Math.hypot(a, b)].flatMap((x) =>
      [-0.2, 0.8].map(
        (y) => viewport.convertToViewportPoint(a * x + c * y + e, b * x + d * y + f) as number[],
      ),
    );
    const xs = corners.map(([x]) => x / viewport.width);
    const ys = corners.map(([, y]) => y / viewport.height);
    const x = Math.min(...xs);
    const y = Math.min(...ys);
    return { text: item.str.trim(), x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  });
}

/** Text on a slide with a picture behind it is none. */
export const isStamp = (own: readonly PdfWord[]) =>
  lettersIn(own.filter((word) => ɵholdsMiddle(INSIDE, word))) <= MOST_INSIDE;

/** A stamp is known for sure, so it takes the place of what was read there. `null` if nothing else was read. */
export function withOwnWords(read: readonly PdfWord[], own: readonly PdfWord[]): PdfWord[] | null {
  const replaced = new Map<PdfWord, PdfWord[]>();
  const rest: PdfWord[] = [];
  for (const stamp of own) {
    const covered = read.filter((word) => ɵholdsMiddle(stamp, word) && !replaced.has(word));
    // A watermark lies across words that have nothing to do with it.
    const isSame = covered.length > 0 && lettersIn(covered) <= stamp.text.length + 2;
    if (isSame) covered.forEach((word, index) => replaced.set(word, index ? [] : [stamp]));
    else rest.push(stamp);
  }
  return replaced.size < read.length
    ? [...read.flatMap((word) => replaced.get(word) ?? word), ...rest]
    : null;
}
