import { withoutOverlaps } from '../../core/mapped-text';
import type { TextRange } from '../../core/types';
import type { FindMatchContext } from '../types';
import { matchWords } from './phrase';
import { DEFAULT_WITHIN, splitWords } from './words';

let segmenter: Intl.Segmenter | undefined;

/** Stops counting past `limit`. A word that is split at a line end is one, and the rest of a matched word is none. */
function wordsBetween(text: string, start: number, end: number, limit: number): number {
  const between = text
    .slice(start, Math.min(end, start + 100 * (limit + 1)))
    .replace(/[-\u00ad]\n/g, '')
    .replace(/^[\p{Lowercase}\p{Uppercase}]+|[\p{Lowercase}\p{Uppercase}]+$/gu, '');
  let count = 0;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  for (const { isWordLike } of segmenter.segment(between)) if (isWordLike && ++count > limit) break;
  return count;
}

/** Finds the shortest passages that have all the words of a term, with at most `within` other words among them. */
export function matchNear(text: string, term: string, context: FindMatchContext): TextRange[] {
  const { within = DEFAULT_WITHIN } = context;
  const found = splitWords(context.caseSensitive ? term : term.toLowerCase()).map((word) =>
    matchWords(text, word, context),
  );
  if (found.some((ranges) => !ranges.length)) return [];
  // One place cannot stand for two words, as "tenant" would for "ten" too.
  const hits = withoutOverlaps(found.flatMap((ranges, word) => ranges.map((range) => ({ ...range, word }))));

  const passages: TextRange[] = [];
  const latest = new Map<number, TextRange>();
  for (const hit of hits) {
    latest.delete(hit.word);
    latest.set(hit.word, hit);
    if (latest.size < found.length) continue;
    const words = [...latest.values()];
    const others = words
      .slice(1)
      .map(({ start }, index) => wordsBetween(text, words[index].end, start, within));
    if (others.reduce((sum, count) => sum + count, 0) > within) continue;
    passages.push({ start: words[0].start, end: hit.end });
    latest.clear();
  }
  return passages;
}
