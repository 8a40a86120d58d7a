import { firstIndex } from '../core/numbers';
import type { TextRange } from '../core/types';
import type { FindMatch } from './types';

const CONTEXT = 40;

export const inDocumentOrder = (a: FindMatch, b: FindMatch) =>
  a.page - b.page || a.start - b.start || b.end - a.end || a.term - b.term;

/** Moves a cut out of the middle of a surrogate pair. */
const whole = (text: string, index: number) =>
  (text.charCodeAt(index) & 0xfc00) === 0xdc00 ? index + 1 : index;

export function toMatch(page: number, text: string, { start, end }: TextRange, term: number): FindMatch {
  return {
    page,
    start,
    end,
    text: text.slice(start, end),
    term,
    before: text.slice(whole(text, Math.max(0, start - CONTEXT)), start),
    after: text.slice(end, whole(text, end + 2 * CONTEXT)),
  };
}

const reach = (match: FindMatch) => match.end + (match.continuation?.end ?? 0);

/** Sorts one page's matches, and tucks each that lies within another into that one. */
export function nestContained(matches: FindMatch[]): FindMatch[] {
  const outer: FindMatch[] = [];
  for (const match of matches.sort((a, b) => a.start - b.start || reach(b) - reach(a) || a.term - b.term)) {
    const last = outer.at(-1);
    if (!last || reach(match) > reach(last)) outer.push(match);
    else if (last.term !== match.term)
      outer[outer.length - 1] = { ...last, nested: [...(last.nested ?? []), match] };
  }
  return outer;
}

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
