import { firstIndex } from '../core/numbers';
import type { FindMatch } from './types';

/** Matches in fields and annotations that stand at one offset stay in the order in which they came. */
export const inDocumentOrder = (a: FindMatch, b: FindMatch) =>
  a.page - b.page || a.start - b.start || b.end - a.end || (a.origin ? 0 : a.term - b.term);

/** For a list or a table, with the words that a line end has split joined again. */
export const inOneLine = (text: string) =>
  text.replace(/(?<=\p{Ll})[-\u00ad]\n(?=\p{Ll})/gu, '').replace(/\s+/g, ' ');

/** The matches that have a part on a page, from a list in document order. */
export function matchesOnPage(matches: readonly FindMatch[], page: number): FindMatch[] {
  const from = firstIndex(matches, (match) => match.page >= page - 1);
  const to = firstIndex(matches, (match) => match.page > page);
  return matches
    .slice(from, to)
    .filter(
      (match) => match.page === page || match.continuation || match.rects?.some((rect) => rect.page === page),
    );
}

export function indexOfMatch(matches: readonly FindMatch[], match: FindMatch): number {
  return matches.indexOf(
    match,
    firstIndex(matches, (other) => inDocumentOrder(other, match) >= 0),
  );
}
