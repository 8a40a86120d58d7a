import type { TextRange } from '../../core/types';
import { escapeRegExp, isEntireWord } from './characters';
import { fold } from './fold';
import { withoutOverlaps } from './mapped-text';
import { runningText } from './running-text';

export interface RegexJob {
  readonly text: string;
  readonly source: string;
  readonly flags: string;
  readonly entireWord: boolean;
  readonly matchDiacritics: boolean;
}

/** An escape, a class, or one character. */
const TOKENS = /\\.|\[(?:\\.|[^\]\\])*\]|./gsu;

/** What a literal character of the pattern has become in the text, where that differs. */
function alternativeOf(char: string): string | null {
  if (char === ' ') return String.raw`\n`;
  const { text } = fold(char, true);
  return text && text !== char && char > '\x7f' ? escapeRegExp(text) : null;
}

/** Lets a space match a line end, and a curly quote or a ligature match what it is folded to. */
function adapt(token: string): string {
  if (token.startsWith('\\')) return token;
  const isClass = token.length > 2 && token.startsWith('[');
  const alternatives = [...token].map(alternativeOf).filter(Boolean).join('|');
  if (!alternatives) return token;
  return isClass && token[1] === '^' ? `(?:(?!${alternatives})${token})` : `(?:${token}|${alternatives})`;
}

/** Runs a pattern over a page's running text. It may never return, so it belongs in a worker. */
export function matchRegex({ text, source, flags, entireWord, matchDiacritics }: RegexJob): TextRange[] {
  const tokens = source.normalize('NFC').match(TOKENS) ?? [];
  // With the v flag classes nest, which the tokens above do not follow.
  const adapted = flags.includes('v') ? source : tokens.map(adapt).join('');
  const pattern = new RegExp(adapted, `${flags.replace(/[gy]/g, '')}g`);

  // The pattern cannot be folded like a phrase, so it gets each form of the text that it could mean.
  const namesAccents = /[^\0-\x7f]|\\[uxpP]/.test(source);
  const accentForms = matchDiacritics ? [true] : namesAccents ? [true, false] : [false];
  const hyphenForms = tokens.some((token) => token === '-' || token === '\\-') ? [false, true] : [false];

  const forms = accentForms.flatMap((accents) =>
    hyphenForms.map((hyphens) => runningText(text, accents, hyphens)),
  );
  return withoutOverlaps(
    forms.flatMap((running) =>
      Array.from(running.text.matchAll(pattern), ({ 0: found, index: start }) => ({
        start,
        end: start + found.length,
      }))
        .filter(({ start, end }) => end > start && (!entireWord || isEntireWord(running.text, start, end)))
        .map(running.toSource),
    ),
  );
}
