export const SOFT_HYPHEN = '\u00ad';

/** Scripts that put no spaces between words, so that a line end in them is no space either. */
export const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

const WORD = /[\p{L}\p{N}\p{M}_]/u;

export const isWordCharacter = (char: string) => WORD.test(char) && !UNSPACED.test(char);

export function characterAt(text: string, index: number): string {
  const code = text.codePointAt(index);
  return code === undefined ? '' : String.fromCodePoint(code);
}

export function characterBefore(text: string, index: number): string {
  return characterAt(text, index - ((text.codePointAt(index - 2) ?? 0) > 0xffff ? 2 : 1));
}

export const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Whether a range of folded text neither starts nor ends inside a word. A hyphenated word is one word. */
export function isEntireWord(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 6), start).replace(/\u00ad\s*$/, '');
  const after = text.slice(end, end + 6).replace(/^\u00ad\s*/, '');
  const joins = (a: string, b: string) => isWordCharacter(a) && isWordCharacter(b);
  return (
    !joins(characterBefore(before, before.length), characterAt(text, start)) &&
    !joins(characterBefore(text, end), characterAt(after, 0))
  );
}
