import { PdfError } from 'ngx-pdf-lens';

/** The pages of a new file, in order. A number is a page of the open file, and its negative one of a second file. */
export type Layout = readonly number[];

export const pagesUpTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

const invalid = (message: string) => new PdfError('invalid-argument', message);

/** Unlike a range to print, a list of pages to change must be right in every item. */
export function checkedPages(pages: number | readonly number[], count: number): number[] {
  const list = [...new Set([pages].flat())];
  if (!list.length) throw invalid('No page is given. Name at least one.');
  for (const page of list) {
    if (!Number.isInteger(page) || page < 1 || page > count)
      throw invalid(`There is no page ${JSON.stringify(page)}. Pages count from 1 to ${count}.`);
  }
  return list;
}

function inserted(into: Layout, pages: Layout, at: number): Layout {
  if (!Number.isInteger(at) || at < 1 || at > into.length + 1)
    throw invalid(`The pages cannot start at ${JSON.stringify(at)}. Choose from 1 to ${into.length + 1}.`);
  return [...into.slice(0, at - 1), ...pages, ...into.slice(at - 1)];
}

function without(pages: readonly number[], count: number): Layout {
  const left = new Set(pages);
  return pagesUpTo(count).filter((page) => !left.has(page));
}

export const moved = (pages: readonly number[], to: number, count: number) =>
  inserted(without(pages, count), pages, to);

export function removed(pages: readonly number[], count: number): Layout {
  if (pages.length === count)
    throw invalid('A PDF needs at least one page. Keep one, or close the document.');
  return without(pages, count);
}

export const merged = (others: readonly number[], at: number, count: number) =>
  inserted(
    pagesUpTo(count),
    others.map((page) => -page),
    at,
  );

/** The layout that undoes one, with the file from before it as the second file. */
export function inverse(layout: Layout, countBefore: number): Layout {
  const places = new Map(layout.map((page, index) => [page, index + 1]));
  return pagesUpTo(countBefore).map((page) => places.get(page) ?? -page);
}
