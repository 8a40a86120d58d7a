import { PdfError, type ɵPlannedPage } from 'ngx-pdf-lens';

/** The pages of a new file, in order. */
export type Layout = readonly ɵPlannedPage[];

/** For each page of a new file, the page that it was and how far it has turned since, or `null` if it is new. */
export type Origins = readonly ({ readonly page: number; readonly turn: number } | null)[];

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

export const ownPages = (pages: readonly number[]): Layout => pages.map((own) => ({ own }));

export function checkPlace(at: number, count: number): void {
  if (!Number.isInteger(at) || at < 1 || at > count + 1)
    throw invalid(`The pages cannot start at ${JSON.stringify(at)}. Choose from 1 to ${count + 1}.`);
}

function into(layout: Layout, pages: Layout, at: number): Layout {
  checkPlace(at, layout.length);
  return [...layout.slice(0, at - 1), ...pages, ...layout.slice(at - 1)];
}

function without(pages: readonly number[], count: number): Layout {
  const left = new Set(pages);
  return ownPages(pagesUpTo(count).filter((page) => !left.has(page)));
}

export const moved = (pages: readonly number[], to: number, count: number) =>
  into(without(pages, count), ownPages(pages), to);

export function removed(pages: readonly number[], count: number): Layout {
  if (pages.length === count)
    throw invalid('A PDF needs at least one page. Keep one, or close the document.');
  return without(pages, count);
}

export const inserted = (pages: Layout, at: number, count: number) =>
  into(ownPages(pagesUpTo(count)), pages, at);

/** The copies stand together after the last of the pages. */
export const duplicated = (pages: readonly number[], count: number) =>
  inserted(ownPages(pages), pages.reduce((last, page) => Math.max(last, page)) + 1, count);

export function turned(pages: readonly number[], degrees: number, count: number): Layout {
  if (!Number.isInteger(degrees / 90))
    throw invalid(`A page cannot turn by ${degrees} degrees. Use a multiple of 90.`);
  const turning = new Set(pages);
  return pagesUpTo(count).map((own) => ({ own, turn: turning.has(own) ? degrees % 360 : 0 }));
}

export const originsOf = (layout: Layout): Origins =>
  layout.map((page) => ('own' in page ? { page: page.own, turn: page.turn ?? 0 } : null));

export const changesNothing = (origins: Origins, count: number) =>
  origins.length === count && origins.every((origin, index) => origin?.page === index + 1 && !origin.turn);

/** The origins of the pages once a change is undone. Of a page and its copies, the first is the page. */
export function inverse(origins: Origins, countBefore: number): Origins {
  const places = new Map<number, Origins[number]>();
  for (const [index, origin] of origins.entries())
    if (origin && !places.has(origin.page)) places.set(origin.page, { page: index + 1, turn: -origin.turn });
  return pagesUpTo(countBefore).map((page) => places.get(page) ?? null);
}
