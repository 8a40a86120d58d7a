import { PATTERNS, type PdfRedactionPattern } from '../../redaction/patterns';
import type { TextRange } from '../../src/lib/core/types';
import type { RedactedCut, RedactedTerm } from '../../src/lib/engine/rewrite-messages';
import { matchPhrase } from '../../src/lib/find/matching/phrase';
import { matchRegex } from '../../src/lib/find/matching/regex';

/** Stands where text was cut out. Any font and any encoding has it. */
export const CUT = '***';

function rangesOfTerm(
  text: string,
  { pattern, caseSensitive, entireWord = false, check }: RedactedTerm,
): readonly TextRange[] {
  if (typeof pattern === 'string') return matchPhrase(text, pattern, { caseSensitive, entireWord });
  const { source, flags } = pattern;
  const ranges = matchRegex({ text, source, flags, entireWord, matchDiacritics: false });
  const ready = PATTERNS[check as PdfRedactionPattern];
  if (!ready) return ranges;
  return ranges.flatMap(({ start, end }) =>
    ready
      .spansIn(text.slice(start, end))
      .map((span) => ({ start: start + span.start, end: start + span.end })),
  );
}

/** Where the terms are in a text, as find would match them. In a name or an address, other signs stand for spaces. */
export function rangesOfTerms(text: string, terms: readonly RedactedTerm[]): TextRange[] {
  const forms = new Set([text, text.replace(/[-_+.]/g, ' ')]);
  return [...forms].flatMap((form) => terms.flatMap((term) => rangesOfTerm(form, term)));
}

/** Where a marked text is in the text that it was found in. A context shorter than this has reached that text's end. */
const FULL_CONTEXT = 30;

export function rangesOfCuts(text: string, cuts: readonly RedactedCut[]): TextRange[] {
  return cuts.flatMap(({ before, text: marked, after }) => {
    const whole = before + marked + after;
    const ranges: TextRange[] = [];
    for (let at = text.indexOf(whole); at >= 0; at = text.indexOf(whole, at + 1)) {
      const startsAlike = before.length >= FULL_CONTEXT || at === 0;
      const endsAlike = after.length >= FULL_CONTEXT || at + whole.length === text.length;
      const start = at + before.length;
      if (startsAlike && endsAlike) ranges.push({ start, end: start + marked.length });
    }
    return ranges;
  });
}

export const withoutTerms = (text: string, terms: readonly RedactedTerm[]) =>
  withoutRanges(text, rangesOfTerms(text, terms));

export function withoutRanges(text: string, ranges: readonly TextRange[]): string {
  let result = '';
  let done = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (start >= done) result += text.slice(done, start) + CUT;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
