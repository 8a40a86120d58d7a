import type { TextRange } from '../../core/types';
import type { FindMatchOptions } from '../types';
import { characterAt, escapeRegExp, isEntireWord, SOFT_HYPHEN, UNSPACED } from './characters';
import { ACCENT, fold } from './fold';
import { foldPage } from './fold-cache';
import { splitWords, unquote } from './words';
import { withoutOverlaps } from '../../core/mapped-text';

interface Phrase {
  /** Searches for the start. */
  readonly head: RegExp;
  /** Each has to follow directly. One expression for a long passage would be too large for the engine. */
  readonly rest: readonly RegExp[];
  readonly needsSpaceBefore: boolean;
  readonly needsSpaceAfter: boolean;
}

const CHARACTERS_PER_EXPRESSION = 100;
const PUNCTUATION = /\p{P}/u;
const HANGUL = /\p{sc=Hangul}/u;

/** What a page may have between two characters of the query, given what the query has between them. */
function between(a: string, gap: string, b: string, options: FindMatchOptions): string {
  if (gap.includes(SOFT_HYPHEN)) return String.raw`[-\s\xad]*`;
  const unspaced = [a, b].filter((char) => UNSPACED.test(char)).length;
  if (options.ignoreWhitespace || unspaced === 2 || PUNCTUATION.test(a + b)) return String.raw`[\s\xad]*`;
  if (gap) return String.raw`\s+`;
  // Korean has spaces, yet its lines may also end inside a word.
  return unspaced || HANGUL.test(a + b) ? String.raw`\xad?(?: ?\n ?)?` : String.raw`(?:\xad+(?: ?\n ?)?)?`;
}

function compile(term: string, options: FindMatchOptions): Phrase | null {
  const { text } = fold(term, options.matchDiacritics);
  const parts: string[] = [];
  let previous = '';
  for (const { 0: found, 1: gap, 2: char, index } of text.matchAll(/([\s\xad]*)([^\s\xad])/gu)) {
    // A page keeps the hyphen in "Jean-\nPaul" as a real one, so a split word is not what "Jean-Paul" asks for.
    const maySplitWord =
      char === '-' && !/\p{Ll}\p{Lu}/u.test(previous + characterAt(text, index + found.length));
    const literal = maySplitWord ? String.raw`[-\xad]` : escapeRegExp(char);
    parts.push(previous ? between(previous, gap, char, options) + literal : literal);
    previous = char;
  }
  if (!parts.length) return null;
  // Ignoring case is much slower with the u flag, which only astral letters need.
  const flags = (options.caseSensitive ? '' : 'i') + (/[\ud800-\udfff]/.test(text) ? 'u' : '');
  const expressions: RegExp[] = [];
  for (let index = 0; index < parts.length; index += CHARACTERS_PER_EXPRESSION) {
    expressions.push(
      new RegExp(parts.slice(index, index + CHARACTERS_PER_EXPRESSION).join(''), flags + (index ? 'y' : 'g')),
    );
  }
  const strict = !options.ignoreWhitespace;
  const [head, ...rest] = expressions;
  return {
    head,
    rest,
    needsSpaceBefore: strict && /^\s/.test(text),
    needsSpaceAfter: strict && /\s/.test(text.at(-1) ?? ''),
  };
}

const MAX_COMPILED = 10_000;
/** One map per combination of the options that change an expression. */
const compiledByOptions = Array.from({ length: 8 }, () => new Map<string, Phrase | null>());

function phraseFor(term: string, options: FindMatchOptions): Phrase | null {
  const compiled =
    compiledByOptions[
      +!options.caseSensitive + 2 * +!options.matchDiacritics + 4 * +!options.ignoreWhitespace
    ];
  let phrase = compiled.get(term);
  if (phrase === undefined) {
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    compiled.set(term, (phrase = compile(term, options)));
  }
  return phrase;
}

/** The end of the phrase whose head ends at `index`, or -1. */
function endOf({ rest }: Phrase, text: string, index: number): number {
  for (const expression of rest) {
    expression.lastIndex = index;
    if (!expression.test(text)) return -1;
    index = expression.lastIndex;
  }
  return index;
}

const isBreak = (char: string | undefined) => !char || char === ' ' || char === '\n' || char === SOFT_HYPHEN;

function fits(phrase: Phrase, text: string, start: number, end: number, options: FindMatchOptions): boolean {
  if (phrase.needsSpaceBefore && !isBreak(text[start - 1])) return false;
  if (phrase.needsSpaceAfter && !isBreak(text[end])) return false;
  if (options.matchDiacritics && ACCENT.test(characterAt(text, end))) return false;
  return !options.entireWord || isEntireWord(text, start, end);
}

/** Finds a phrase as the `'phrase'` mode does: across line ends and hyphenation, and whatever form its letters have. */
export function matchPhrase(text: string, term: string, options: FindMatchOptions = {}): TextRange[] {
  const phrase = phraseFor(term, options);
  if (!phrase) return [];
  const folded = foldPage(text, options.matchDiacritics);
  const { head } = phrase;
  const ranges: TextRange[] = [];
  head.lastIndex = 0;
  for (let found = head.exec(folded.text); found; found = head.exec(folded.text)) {
    const start = found.index;
    const end = endOf(phrase, folded.text, head.lastIndex);
    const isMatch = end >= 0 && fits(phrase, folded.text, start, end, options);
    if (isMatch) ranges.push(folded.toSource({ start, end }));
    head.lastIndex = isMatch ? end : start + characterAt(folded.text, start).length;
  }
  // Both letters of "ﬀ" match "f", and are one glyph.
  return ranges.filter((range, index) => range.end !== ranges[index - 1]?.end);
}

/** Finds each word and each quoted phrase of a term. */
export function matchWords(text: string, term: string, options: FindMatchOptions): TextRange[] {
  return withoutOverlaps(splitWords(term).flatMap((word) => matchPhrase(text, unquote(word), options)));
}
