import type { TextRange } from '../../core/types';
import type { FindMatchOptions } from '../types';
import { rememberLast } from './fold-cache';
import { withoutOverlaps } from '../../core/mapped-text';
import { matchPhrase } from './phrase';
import { runningText } from './running-text';

const WORDS = /[\p{L}\p{N}\p{M}]+/gu;

/** A number that is nearly right is another number. */
export function allowedEdits(word: string): number {
  return word.length < 4 || /\d/.test(word) ? 0 : word.length < 8 ? 1 : 2;
}

/** Whether at most `limit` letters have to be added, dropped, changed or swapped with a neighbour. */
export function isWithinEdits(a: string, b: string, limit: number): boolean {
  if (a === b) return true;
  if (!limit || Math.abs(a.length - b.length) > limit) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (skipA: number, skipB: number) =>
    isWithinEdits(a.slice(same + skipA), b.slice(same + skipB), limit - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}

const wordsOfPage = rememberLast((text, keepAccents) => {
  const running = runningText(text, keepAccents);
  const words = Array.from(running.text.matchAll(WORDS), ({ 0: word, index: start }) => ({
    word,
    lower: word.toLowerCase(),
    start,
  }));
  return { running, words };
});

/** Finds whole words that are spelled nearly like the term's, in the same order, as well as the term itself. */
export function matchFuzzy(text: string, term: string, options: FindMatchOptions): TextRange[] {
  const ranges = matchPhrase(text, term, options);
  const query = runningText(term, !!options.matchDiacritics).text;
  const wanted = (options.caseSensitive ? query : query.toLowerCase()).match(WORDS) ?? [];
  const limits = wanted.map(allowedEdits);
  if (!limits.some(Boolean)) return ranges;

  const { running, words } = wordsOfPage(text, options.matchDiacritics);
  const form = options.caseSensitive ? 'word' : 'lower';
  for (let first = 0; first + wanted.length <= words.length; first++) {
    if (!wanted.every((word, index) => isWithinEdits(word, words[first + index][form], limits[index])))
      continue;
    const last = words[first + wanted.length - 1];
    ranges.push(running.toSource({ start: words[first].start, end: last.start + last.word.length }));
  }
  return withoutOverlaps(ranges);
}
