// Colours, dates and text styles as PDF and XFDF write them.

export { ɵwithPlainBreaks as withPlainBreaks } from 'ngx-pdf-lens';

export const hexOf = (rgb: ArrayLike<number>) =>
  `#${Array.from(rgb, (value) =>
    Math.round(Math.min(255, Math.max(0, value)))
      .toString(16)
      .padStart(2, '0'),
  ).join('')}`;

export const rgbOf = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

export const toPdfDate = (iso: string) => `D:${iso.replace(/\D/g, '').slice(0, 14)}Z`;

/** Gives ISO 8601, or `null` for what is no date. One without a zone counts as UTC. */
export function fromPdfDate(date: string | null | undefined): string | null {
  const parts = /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:Z[0']*|([+-]\d\d)'?(\d\d)?'?)?$/.exec(
    date?.trim() ?? '',
  );
  if (!parts) return null;
  const [
    ,
    year,
    month = '01',
    day = '01',
    hour = '00',
    minute = '00',
    second = '00',
    zone,
    zoneMinutes = '00',
  ] = parts;
  return new Date(
    `${year}-${month}-${day}T${hour}:${minute}:${second}${zone ? `${zone}:${zoneMinutes}` : 'Z'}`,
  ).toJSON();
}

/** As `fromPdfDate`, but it also takes what other programs write: PDF allows any text for a date. */
export function readDate(text: string | undefined): string | null {
  if (!text || !/\d{4}/.test(text)) return null;
  const iso = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(text) ? `${text.replace(' ', 'T')}Z` : text;
  return fromPdfDate(text) ?? new Date(iso).toJSON()?.replace(/\.\d+/, '.000') ?? null;
}

/** From grey, RGB or CMYK, each from 0 to 1. */
export function colorFromPdf(parts: readonly number[]): string | undefined {
  const [first, , , black] = parts;
  const rgb = {
    1: [first, first, first],
    3: parts,
    4: parts.slice(0, 3).map((ink) => (1 - ink) * (1 - black)),
  }[parts.length];
  return rgb && hexOf(rgb.map((part) => part * 255));
}

export const pdfColorOf = (hex: string) => rgbOf(hex).map((part) => Number((part / 255).toFixed(4)));

/** Reads `#rgb`, `#rrggbb`, `#ccmmyykk` and `rgb(…)`. */
export function parseColor(text: string): string | undefined {
  const hex = /#([\da-f]+)/i.exec(text)?.[1] ?? '';
  const pairs = hex.length === 3 ? [...hex].map((digit) => digit + digit) : hex.match(/../g);
  const parts =
    pairs?.map((pair) => parseInt(pair, 16)) ?? /rgb\(([\d\s,.]+)\)/.exec(text)?.[1].split(',').map(Number);
  return parts && colorFromPdf(parts.map((part) => part / 255));
}

/** Reads the font, its size and the colour from operators such as `/Helv 12 Tf 1 0 0 rg`. */
export function readAppearance(operators: string): { font?: string; fontSize?: number; color?: string } {
  const words = operators.trim().split(/\s+/);
  const operands = (at: number, count: number) => (at < count ? [] : words.slice(at - count, at).map(Number));
  const counts = new Map([
    ['g', 1],
    ['rg', 3],
    ['k', 4],
  ]);
  const fill = words.findLastIndex((word) => counts.has(word));
  const paint = fill < 0 ? words.findLastIndex((word) => counts.has(word.toLowerCase())) : fill;
  const color = operands(paint, counts.get(words[paint]?.toLowerCase()) ?? 0);
  const font = words.lastIndexOf('Tf');
  return {
    font: words[font - 2],
    fontSize: operands(font, 1)[0] || undefined,
    color: color.every(Number.isFinite) ? colorFromPdf(color) : undefined,
  };
}

export const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const uncapitalize = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);
