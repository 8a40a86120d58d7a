import type { EdgeRow, PageFlow } from '../../engine/reading';

/** Left and right pages have heads of their own, and a chapter's first page has none. */
const NEIGHBOURS = [1, -1, 2, -2];
/** In points. */
const SAME_PLACE = 4;

/** A page number stands at one end of its row, as in "Page 7 …" and "… 7 of 12". */
const numbersIn = ({ text }: EdgeRow) =>
  text.match(/(?<=^\W*(\p{L}+ )?)\d+|\d+(?=( ?(\/|\p{L}+) ?\d+)?[ \])–—-]*$)/gu)?.map(Number) ?? [];
const wordsOf = ({ text }: EdgeRow) => text.replace(/[\d\s]/g, '');

function repeats(row: EdgeRow, other: EdgeRow, pagesApart: number): boolean {
  if (row.isTop !== other.isTop || Math.abs(row.distance - other.distance) > SAME_PLACE) return false;
  if (wordsOf(row) === wordsOf(other) || (row.look === 'odd' && other.look !== 'plain')) return true;
  return (
    row.look !== 'plain' && numbersIn(row).some((number) => numbersIn(other).includes(number + pagesApart))
  );
}

/** Which of a page's edge rows are running heads and feet: those that a page nearby has too, or with its own number. */
export async function runningRows(
  { edges }: PageFlow,
  flowAt: (pagesApart: number) => Promise<PageFlow> | PageFlow | undefined,
): Promise<Set<number | undefined>> {
  const running = new Set<number | undefined>();
  for (const [index, row] of edges.entries()) {
    // Behind a row of the body, all is body.
    if (edges[index - 1]?.isTop === row.isTop && !running.has(index - 1)) continue;
    let isRunning = row.look === 'sure';
    for (const apart of NEIGHBOURS)
      isRunning ||= !!(await flowAt(apart))?.edges.some((other) => repeats(row, other, apart));
    if (isRunning) running.add(index);
  }
  return running;
}
