import { LETTERS, WIDTHS } from '../generated/font-widths';
import type { FreeTextShape } from '../shapes';

export interface Font {
  readonly family: FreeTextShape['font'];
  readonly bold?: boolean;
  readonly italic?: boolean;
}

const CSS_FAMILIES = {
  'sans-serif': 'Helvetica, Arial, sans-serif',
  serif: 'Times, "Times New Roman", serif',
  monospace: 'Courier, "Courier New", monospace',
};
const COURIER_WIDTH = 600;
const FIRST_CODE = 32;
const CODES = new Map([...LETTERS].map((letter, index) => [letter, index + FIRST_CODE]));

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

/** The name of one of PDF's standard fonts, which every reader has. */
export function standardNameOf({ family, bold, italic }: Font): string {
  const style = `${bold ? 'Bold' : ''}${italic ? (family === 'serif' ? 'Italic' : 'Oblique') : ''}`;
  if (family === 'serif') return `Times-${style || 'Roman'}`;
  return `${family === 'monospace' ? 'Courier' : 'Helvetica'}${style && `-${style}`}`;
}

/** The standard family that is most like a font of that name. */
export function familyOf(name: string): Font['family'] {
  if (/cour|mono|consol/i.test(name)) return 'monospace';
  return /times|tiro|tibo|minion|georgia|garamond|cambria|(?<!sans-?)serif/i.test(name)
    ? 'serif'
    : 'sans-serif';
}

export const startsRightToLeft = (text: string) => /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text);

export const cssFamilyOf = ({ family }: Font) => CSS_FAMILIES[family];

export const cssFontOf = (font: Font, size: number) =>
  `${font.italic ? 'italic ' : ''}${font.bold ? 'bold ' : ''}${size}px ${cssFamilyOf(font)}`;

/** A text's codes in the standard fonts, or `null` if they lack one of its letters. */
export function encode(text: string): number[] | null {
  const codes = Array.from(text, (letter) => CODES.get(letter) ?? 0);
  return codes.includes(0) ? null : codes;
}

/** In font sizes. Letters that the standard fonts lack are measured in the system's. */
export function widthOf(text: string, font: Font): number {
  const codes = encode(text);
  if (codes) {
    // Helvetica is as wide when oblique.
    const widths = WIDTHS[standardNameOf({ ...font, italic: font.italic && font.family === 'serif' })];
    return codes.reduce((sum, code) => sum + (widths?.[code - FIRST_CODE] ?? COURIER_WIDTH), 0) / 1000;
  }
  return systemWidthOf(text, font);
}

/** In font sizes, and in the font that the system has for a standard one. */
export function systemWidthOf(text: string, font: Font): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!ruler) return text.length;
  ruler.font = cssFontOf(font, 100);
  return ruler.measureText(text).width / 100;
}
