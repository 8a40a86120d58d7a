import { characterAt, characterBefore, SOFT_HYPHEN } from './characters';
import { type MappedText, TextRewriter } from '../../core/mapped-text';

const PLAIN = /[\n\x20-\x7e]*/y;
const NOT_PLAIN = /[^\n\x20-\x7e]*/y;
const LINE_END = /(?: ?\n ?)?/y;
/** Marks, half-width kana voicing, and the vowels and finals of decomposed Hangul. */
const TRAILING = String.raw`[\p{M}\uff9e\uff9f\u1160-\u11ff]`;
const STARTS_TRAILING = new RegExp(`^${TRAILING}`, 'u');
const CLUSTER = new RegExp(`[^]${TRAILING}*`, 'gu');

/**
 * Marks that a reader may leave out: Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points. Kana voicing
 * and the vowel signs of Indic scripts make other letters, so they always count.
 */
const ACCENTS = String.raw`(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u0610-\u06ed\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]`;
export const ACCENT = new RegExp(ACCENTS, 'u');
const ALL_ACCENTS = new RegExp(ACCENTS, 'gu');
/** TeX sets an accent as a character of its own, beside its letter. */
const SPACING_ACCENT = /[¨¯´¸ˆˇ˘˙˚˛˜˝]/;

const INVISIBLE = /(?![\u00ad\s])[\p{Cc}\p{Default_Ignorable_Code_Point}\u0640]|\ufeff/gu;
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[‘’‚‛′ʼ‹›׳]/g, "'"],
  [/[“”„‟«»״]|''/g, '"'],
  [/(?![〜〰゠])[\p{Pd}−]/gu, '-'],
  [/[⁄∕]/g, '/'],
  [/\r/g, '\n'],
  [/[^\S\n]/g, ' '],
];
/** Letters that people type without their stroke or ligature, though Unicode does not decompose them. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ...{ æ: 'ae', œ: 'oe', ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ı: 'i', ٱ: 'ا' },
  ...{ Æ: 'AE', Œ: 'OE', ẞ: 'SS', Ø: 'O', Ł: 'L', Đ: 'D', Ħ: 'H' },
};

/** What a Persian keyboard has in place of an Arabic one's yeh and kaf, and the digits of both. */
export const KEYBOARD_VARIANTS = /[\u06cc\u0649\u06a9\u0660-\u0669\u06f0-\u06f9]/;

function plainLetter(char: string): string {
  if (!KEYBOARD_VARIANTS.test(char)) return PLAIN_LETTERS[char] ?? char;
  if (/\p{N}/u.test(char)) return String(char.charCodeAt(0) % 16);
  return char === '\u06a9' ? '\u0643' : '\u064a';
}

function foldCluster(cluster: string, keepAccents: boolean): string {
  if (SPACING_ACCENT.test(cluster)) return keepAccents ? cluster : '';
  let text = cluster.normalize('NFKD').replace(INVISIBLE, '');
  // The presentation form of a lone mark decomposes to a space and that mark.
  if (/^ \p{M}/u.test(text) && !/^\s/.test(cluster)) text = text.slice(1);
  for (const [from, to] of LOOK_ALIKES) text = text.replace(from, to);
  if (!keepAccents) text = text.replace(ALL_ACCENTS, '').replace(/./gu, plainLetter);
  return text.normalize('NFC');
}

const MAX_REMEMBERED = 20_000;
const remembered = [new Map<string, string>(), new Map<string, string>()];

function foldRemembering(cluster: string, keepAccents: boolean): string {
  const known = remembered[Number(keepAccents)];
  let folded = known.get(cluster);
  if (folded === undefined) {
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(cluster, (folded = foldCluster(cluster, keepAccents)));
  }
  return folded;
}

/** The index after a run, which may be empty. Skipping what is plain is faster than searching for what is not. */
function skip(run: RegExp, text: string, index: number): number {
  run.lastIndex = index;
  run.test(text);
  return run.lastIndex;
}

/** A hyphen between letters at a line end may only split a word, unless a capital follows a small letter. */
function softenLineEndHyphens(text: string): string {
  let softened = '';
  for (let index = text.indexOf('-'); index >= 0; index = text.indexOf('-', index + 1)) {
    if (text[index + 1] !== '\n' && !text.startsWith(' \n', index + 1)) continue;
    const pair = characterBefore(text, index) + characterAt(text, skip(LINE_END, text, index + 1));
    if (/^[\p{L}\p{M}]\p{L}$/u.test(pair) && !/\p{Ll}\p{Lu}/u.test(pair))
      softened += text.slice(softened.length, index) + SOFT_HYPHEN;
  }
  return softened + text.slice(softened.length);
}

/**
 * Brings a page's text or a query to the form in which they are compared: one spelling for all that looks alike.
 * Case and line ends stay, and a hyphen that may only split a word becomes a soft hyphen.
 */
export function fold(source: string, keepAccents = false): MappedText {
  const rewriter = new TextRewriter(source);
  // With a short cut for a lone character, since this runs over the whole document.
  for (let index = skip(PLAIN, source, 0); index < source.length;) {
    const end = skip(NOT_PLAIN, source, index);
    let start = index > 0 && STARTS_TRAILING.test(source.slice(index, end)) ? index - 1 : index;
    const part = source.slice(start, end);
    for (const cluster of part.length === 1 ? [part] : (part.match(CLUSTER) ?? [])) {
      rewriter.replace(start, cluster, foldRemembering(cluster, keepAccents));
      start += cluster.length;
    }
    index = skip(PLAIN, source, end);
  }
  const { text, toSource } = rewriter.finish();
  return { text: softenLineEndHyphens(text), toSource };
}
