import type { PdfBox, PdfText } from 'ngx-pdf-lens';
import { contains, middleOf } from '../model/geometry';

const overlaps = (a: PdfBox, b: PdfBox) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The words of a page that some boxes mark. A letter counts if its middle is in one. */
export async function quoteOf(text: PdfText, page: number, boxes: readonly PdfBox[]): Promise<string> {
  const all = await text.of(page);
  /** Halves a range for as long as the boxes touch it, so that most of the page is never measured closely. */
  const marked = async (start: number, end: number): Promise<number[]> => {
    const rects = await text.rectsOf(page, { start, end });
    if (!rects.some((rect) => boxes.some((box) => overlaps(box, rect)))) return [];
    if (end - start === 1) return boxes.some((box) => contains(box, middleOf(rects[0]))) ? [start] : [];
    const middle = Math.floor((start + end) / 2);
    return [...(await marked(start, middle)), ...(await marked(middle, end))];
  };
  const offsets = all ? await marked(0, all.length) : [];
  return offsets
    .map((offset, index) => (index && offset > offsets[index - 1] + 1 ? ` ${all[offset]}` : all[offset]))
    .join('')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFKC');
}
