// The rows that may be running heads and feet. Most take another page to confirm, which the main thread does.
import type { EdgeRow, FlowRequest } from '../../src/lib/engine/reading';
import type { Line } from './lines';

const MAX_ROWS = 4;
/** In fractions of the page's height: where such rows can be, and where nothing else is. */
const EDGE_BAND = 0.25;
const OUTER_BAND = 0.07;
/** "7", "- vii -", "Page 7 of 12". */
const PAGE_NUMBER = /^[^\p{L}\d]*(\p{L}+\.? )?(\d+|[ivxlc]+|[IVXLC]+)( ?(\/|\p{L}+) ?\d+)?[^\p{L}\d]*$/u;

/** The usual distance from one line of the body to the next. */
function pitchOf(lines: readonly Line[], bodySize: number): number {
  const steps = lines
    .slice(1)
    .map((line, index) => line.baseline - lines[index].baseline)
    .filter((step) => step > 0.8 * bodySize && step < 2.6 * bodySize)
    .sort((a, b) => a - b);
  return steps[Math.floor(steps.length / 3)] ?? 1.2 * bodySize;
}

function bodyFontOf(lines: readonly Line[]): string | undefined {
  const lengths = new Map<string | undefined, number>();
  for (const { font, longest } of lines) lengths.set(font, (lengths.get(font) ?? 0) + longest);
  return [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Gives the rows, and notes its row on each line that has one. */
export function markEdges(
  lines: readonly Line[],
  { page, text, height }: FlowRequest,
  bodySize: number,
): EdgeRow[] {
  const pitch = pitchOf(lines, bodySize);
  const bodyFont = bodyFontOf(lines);
  const fromTop = lines.toSorted((a, b) => a.baseline - b.baseline);
  const edges: EdgeRow[] = [];
  for (const isTop of [true, false]) {
    const distanceOf = ({ baseline }: Line) => (isTop ? baseline : height - baseline);
    const rows: Line[][] = [];
    for (const line of isTop ? fromTop : fromTop.toReversed()) {
      const row = rows.at(-1);
      if (row && distanceOf(line) - distanceOf(row[0]) < 0.5 * line.size) row.push(line);
      else if (rows.push([line]) > MAX_ROWS) break;
    }
    const gapAfter = (index: number) =>
      rows[index + 1] ? (distanceOf(rows[index + 1][0]) - distanceOf(rows[index][0])) / pitch : Infinity;
    const inBand = rows.slice(0, MAX_ROWS).filter(([line]) => distanceOf(line) < EDGE_BAND * height);
    const apart = inBand.findLastIndex((_, index) => gapAfter(index) > 1.35) + 1;
    inBand.slice(0, apart || 1).forEach((row, index) => {
      const words = row
        .sort((a, b) => a.left - b.left)
        .map(({ start, end }) => text.slice(start, end))
        .join(' ');
      const distance = distanceOf(row[0]);
      const size = Math.max(...row.map((line) => line.size)) / bodySize;
      const standsAlone = !index && gapAfter(0) > 1.35 && size < 1.05;
      const isFarOut = distance < OUTER_BAND * height && gapAfter(0) > 2;
      const isNumber = apart && size < 1.3 && PAGE_NUMBER.test(words);
      const isSure =
        isNumber || (standsAlone && (isFarOut || words.startsWith(`${page} `) || words.endsWith(` ${page}`)));
      const isOdd = standsAlone && (size < 0.95 || row.every(({ font }) => font !== bodyFont));
      for (const line of row) line.edge = edges.length;
      edges.push({
        isTop,
        distance,
        text: words.slice(0, 200),
        look: isSure ? 'sure' : isOdd ? 'odd' : apart ? 'apart' : 'plain',
      });
    });
  }
  return edges;
}
