import { firstIndex } from '../core/numbers';
import type { PagePoint } from '../core/types';
import type { PdfOutlineItem } from '../engine/outline';

export interface Section extends PagePoint {
  readonly title: string;
}

/** In fractions of the page. Some files lead to a heading's baseline, and most to a point above it. */
const SLACK = 0.004;
const SECOND_COLUMN = 0.45;

const flatten = (items: readonly PdfOutlineItem[]): PdfOutlineItem[] =>
  items.flatMap((item) => [item, ...flatten(item.children)]);

/** Looks up where an outline's sections start, a few at a time so that painting goes on, and gives the section of a place. */
export async function locateSections(
  outline: readonly PdfOutlineItem[],
  resolve: (item: PdfOutlineItem) => Promise<PagePoint | null>,
): Promise<(point: PagePoint) => Section | undefined> {
  const items = flatten(outline);
  const sections: Section[] = [];
  for (let first = 0; first < items.length; first += 50) {
    const batch = items.slice(first, first + 50);
    const points = await Promise.all(batch.map(resolve));
    sections.push(
      ...points.flatMap((point, index) => (point ? { ...point, title: batch[index].title } : [])),
    );
  }
  const hasColumns = sections.some(({ x }) => x > SECOND_COLUMN);
  const rankOf = ({ page, x, y }: PagePoint) => 4 * page + (hasColumns && x > SECOND_COLUMN ? 2 : 0) + y;
  sections.sort((a, b) => rankOf(a) - rankOf(b));
  return (point) => sections[firstIndex(sections, (one) => rankOf(one) > rankOf(point) + SLACK) - 1];
}
