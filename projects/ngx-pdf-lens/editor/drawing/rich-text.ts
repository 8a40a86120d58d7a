import { ɵlinesOf, ɵparseXml, ɵplainTextOf } from 'ngx-pdf-lens';
import { parseColor } from '../formats/values';
import { clamp } from '../model/geometry';
import type { FreeTextShape } from '../shapes';
import { familyOf, type Font } from './fonts';

export interface TextStyle extends Font {
  readonly size: number;
  readonly color: string;
  readonly align: FreeTextShape['align'];
  readonly underline?: boolean;
  readonly strikeOut?: boolean;
  /** Points above the baseline. */
  readonly rise?: number;
}

/** A paragraph, as stretches that each have one style. */
export type Paragraph = readonly { readonly text: string; readonly style: TextStyle }[];

/** The root of some rich text, or `null` if it is no XML or declares entities. */
export function parseRichText(xhtml: string | undefined): Element | null {
  const xml = xhtml && !xhtml.includes('<!DOCTYPE') ? ɵparseXml(xhtml.trim()) : null;
  return xml && !xml.querySelector('parsererror') ? xml.documentElement : null;
}

/** A carriage return has to stay a reference, or parsing would turn it into a line feed. */
export const serialize = (node: Node) =>
  new XMLSerializer().serializeToString(node).replaceAll('\r', '&#13;');

export function plainTextOf(xhtml: string | undefined): string {
  const root = parseRichText(xhtml);
  return root
    ? ɵplainTextOf(root)
        .split('\n')
        .map((line) => line.trim())
        .join('\n')
        .trim()
    : '';
}

/** Reads the part of CSS that PDF allows in rich text: ISO 32000, 12.7.3.4. */
export function parseStyle(css: string): Partial<TextStyle> {
  const style: { -readonly [Key in keyof TextStyle]?: TextStyle[Key] } = {};
  for (const [, property, value] of css.matchAll(/([\w-]{1,30})\s*:([^;]*)/g)) {
    const is = (name: string) => property === name || (property === 'font' && name.startsWith('font-'));
    const points = Number(/([+-]?[\d.]{1,8})p[tx]/.exec(value)?.[1]);
    if (is('font-size') && points > 0) style.size = clamp(points, 1, 500);
    if (is('font-family')) style.family = familyOf(value);
    if (is('font-weight')) style.bold = /bold|\b[6-9]00\b/i.test(value);
    if (is('font-style')) style.italic = /italic|oblique/i.test(value);
    if (is('color')) style.color = parseColor(value) ?? style.color;
    if (is('vertical-align')) style.rise = points || 0;
    if (is('text-align'))
      style.align = (['center', 'right'] as const).find((side) => value.includes(side)) ?? 'left';
    if (is('text-decoration')) {
      style.underline = /underline|word/.test(value);
      style.strikeOut = value.includes('line-through');
    }
  }
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

function styleOf(element: Element | null, base: TextStyle): TextStyle {
  if (!element) return base;
  const { localName } = element;
  const own = { ...(localName === 'b' && { bold: true }), ...(localName === 'i' && { italic: true }) };
  return {
    ...styleOf(element.parentElement, base),
    ...own,
    ...parseStyle(element.getAttribute('style') ?? ''),
  };
}

export function paragraphsOf(text: string, richText: string | undefined, base: TextStyle): Paragraph[] {
  const root = parseRichText(richText);
  if (!root) return text.split('\n').map((line) => [{ text: line, style: base }]);
  return ɵlinesOf(root).map((pieces) =>
    pieces.length
      ? pieces.map((piece) => ({ text: piece.text, style: styleOf(piece.element, base) }))
      : [{ text: '', style: base }],
  );
}
