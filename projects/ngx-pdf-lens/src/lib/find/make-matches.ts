import { type FoundRange, mapGroups, type MappedText, mapRange } from '../core/mapped-text';
import type { TextPart, TextRange } from '../core/types';
import type { FindMatch } from './types';

const CONTEXT = 40;

/** Moves a cut out of the middle of a surrogate pair. */
const whole = (text: string, index: number) =>
  (text.charCodeAt(index) & 0xfc00) === 0xdc00 ? index + 1 : index;

/** In a page's text, or in what it shows. */
export function toMatch(
  page: number,
  found: string | MappedText,
  range: FoundRange,
  term: number,
): FindMatch {
  const text = typeof found === 'string' ? found : found.text;
  const inSource = (own: TextRange) => (typeof found === 'string' ? own : mapRange(found, own));
  const { start, end } = inSource(range);
  const match: FindMatch = {
    page,
    start,
    end,
    text: text.slice(range.start, range.end),
    term,
    before: text.slice(whole(text, Math.max(0, range.start - CONTEXT)), range.start),
    after: text.slice(range.end, whole(text, range.end + 2 * CONTEXT)),
    source: 'page',
  };
  if (!range.groups) return match;
  const groups = mapGroups(range.groups, (group) => ({
    ...inSource(group),
    text: text.slice(group.start, group.end),
  }));
  return { ...match, groups };
}

/** A match in a passage, which has several parts in the pages' texts. */
export function toPassageMatch(
  text: string,
  range: TextRange,
  parts: readonly TextPart[],
  term: number,
): FindMatch {
  const [first] = parts;
  const rest = parts.filter(({ page }) => page !== first.page);
  return {
    ...toMatch(first.page, text, { start: range.start, end: range.end }, term),
    ...first,
    ...(rest.length && { continuation: rest[0] }),
    ...(parts.length > (rest.length ? 2 : 1) && { parts }),
  };
}

/** What goes on elsewhere only breaks a tie, since a footnote's matches lie between its parts and not within it. */
function reach({ end, continuation, parts }: FindMatch): number {
  const rest = continuation?.end ?? Number(!!parts);
  return end + rest / (rest + 1);
}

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
