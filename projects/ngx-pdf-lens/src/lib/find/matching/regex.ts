import { escapeRegExp, isEntireWord } from './characters';
import { fold, KEYBOARD_VARIANTS } from './fold';
import { type FoundRange, type MappedText, mapRange, withoutOverlaps } from '../../core/mapped-text';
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

const EASTERN_DIGIT_RANGES = /[\u0660-\u0669]-[\u0660-\u0669]|[\u06f0-\u06f9]-[\u06f0-\u06f9]/g;

/** What a literal character of the pattern has become in the text, where that differs. */
function alternativeOf(char: string): string | null {
  if (char === ' ') return String.raw`\n`;
  const { text } = fold(char, !KEYBOARD_VARIANTS.test(char));
  return text && text !== char && char > '\x7f' ? escapeRegExp(text) : null;
}

/** Lets a space match a line end, and a curly quote or a ligature match what it is folded to. */
function adapt(token: string): string {
  if (token.startsWith('\\')) return token;
  const isClass = token.length > 2 && token.startsWith('[');
  const digits = (isClass && token.match(EASTERN_DIGIT_RANGES)) || [];
  const ranges = digits.map((range) => `[${fold(range).text}]`);
  const alternatives = [...ranges, ...[...token].map(alternativeOf)].filter(Boolean).join('|');
  if (!alternatives) return token;
  return isClass && token[1] === '^' ? `(?:(?!${alternatives})${token})` : `(?:${token}|${alternatives})`;
}

function rangesIn(running: MappedText, pattern: RegExp, entireWord: boolean): FoundRange[] {
  const ranges: FoundRange[] = [];
  for (const { 0: found, index: start, indices } of running.text.matchAll(pattern)) {
    const end = start + found.length;
    if (end === start || (entireWord && !isEntireWord(running.text, start, end))) continue;
    const range = running.toSource({ start, end });
    const captures = [...(indices?.entries() ?? []), ...Object.entries(indices?.groups ?? {})];
    const groups = captures.map(([name, at]) => [
      name,
      at && mapRange(running, { start: at[0], end: at[1] }),
    ]);
    ranges.push(captures.length > 1 ? { ...range, groups: Object.fromEntries(groups) } : range);
  }
  return ranges;
}

/** Runs a pattern over a page's running text. It may never return, so it belongs in a worker. */
export function matchRegex({ text, source, flags, entireWord, matchDiacritics }: RegexJob): FoundRange[] {
  const tokens = source.normalize('NFC').match(TOKENS) ?? [];
  // With the v flag classes nest, which the tokens above do not follow.
  const adapted = flags.includes('v') ? source : tokens.map(adapt).join('');
  const pattern = new RegExp(adapted, `${flags.replace(/[dgy]/g, '')}dg`);

  // The pattern cannot be folded like a phrase, so it gets each form of the text that it could mean.
  const namesAccents = /[^\0-\x7f]|\\[uxpP]/.test(source);
  const accentForms = matchDiacritics ? [true] : namesAccents ? [true, false] : [false];
  const hyphenForms = tokens.some((token) => token === '-' || token === '\\-') ? [false, true] : [false];

  const forms = accentForms.flatMap((accents) =>
    hyphenForms.map((hyphens) => runningText(text, accents, hyphens)),
  );
  return withoutOverlaps(forms.flatMap((running) => rangesIn(running, pattern, entireWord)));
}
