import type { PdfBox, PdfRotation, ɵPdfDictionary, ɵPdfEntries, ɵPdfValue } from 'ngx-pdf-lens';
import { ENDINGS, refuse } from '../model/fields';
import { boxAround, clamp, type PageSpace, pairsOf, round } from '../model/geometry';
import type { LineShape, PdfLineEnding, PdfPoint } from '../shapes';
import { bytesOfLatin1 } from './bytes';
import { capitalize, colorFromPdf, pdfColorOf, uncapitalize, withPlainBreaks } from './values';

type Value = ɵPdfValue | undefined;

export const dictionaryOf = (value: Value) =>
  value && typeof value === 'object' && 'entries' in value && !Array.isArray(value)
    ? (value as ɵPdfDictionary)
    : undefined;
export const itemsOf = (value: Value): readonly ɵPdfValue[] => (Array.isArray(value) ? value : []);
export const nameOf = (value: Value) =>
  value && typeof value === 'object' && 'name' in value ? value.name : undefined;
export const numbersOf = (value: Value) =>
  itemsOf(value).map((item) => (typeof item === 'number' ? item : NaN));

/** The value at the end of a path of keys. */
export const valueAt = (entries: ɵPdfEntries, ...path: string[]) =>
  path.reduce<Value>((value, key) => dictionaryOf(value)?.entries[key], { entries });

export function stringOf(value: Value): string | undefined {
  if (typeof value === 'string') return withPlainBreaks(value);
  if (!value || typeof value !== 'object' || !('bytes' in value)) return nameOf(value);
  return value.bytes.startsWith('\xfe\xff')
    ? new TextDecoder('utf-16be').decode(bytesOfLatin1(value.bytes))
    : value.bytes;
}

/** Reads an annotation's entries. One odd detail gets its default, and only a missing place is refused. */
export class EntryReader {
  constructor(
    readonly entries: ɵPdfEntries,
    readonly space: PageSpace,
    /** What the format that is being read calls an entry. */
    private readonly labelOf = (key: string) => key,
  ) {}

  get subtype(): string {
    return this.text('Subtype') ?? '';
  }

  text(...path: string[]): string | undefined {
    return stringOf(valueAt(this.entries, ...path));
  }

  number(path: string, min: number, max: number): number | undefined {
    const value = valueAt(this.entries, ...path.split('.'));
    return typeof value === 'number' && Number.isFinite(value) ? clamp(value, min, max) : undefined;
  }

  color(key: string): string | undefined {
    const parts = numbersOf(this.entries[key]);
    return parts.every(Number.isFinite) ? colorFromPdf(parts) : undefined;
  }

  /** What lies further off the page than its own size is drawn in. */
  points(numbers: readonly number[]): PdfPoint[] {
    return pairsOf(numbers)
      .filter((point) => point.every(Number.isFinite))
      .map(this.space.fromPdf)
      .map(([x, y]) => [clamp(x, -1, 2), clamp(y, -1, 2)]);
  }

  requirePoints(key: string, least: number): PdfPoint[] {
    const points = this.points(numbersOf(this.entries[key]));
    return points.length >= least ? points : this.refuse(key, `${2 * least} or more numbers`);
  }

  refuse(key: string, wanted: string): never {
    return refuse(this.labelOf(key), this.entries[key], wanted);
  }

  box(): PdfBox {
    return boxAround(this.requirePoints('Rect', 2).slice(0, 2));
  }

  /** The box without its fringe. Acrobat writes that as left, bottom, right and top, whatever the standard says. */
  innerBox(): PdfBox {
    const [left, bottom, right, top] = this.space.rectOf(this.box());
    const fringe = numbersOf(this.entries['RD']);
    const inner = [left + fringe[0], bottom + fringe[1], right - fringe[2], top - fringe[3]];
    return inner[0] < inner[2] && inner[1] < inner[3] ? boxAround(this.points(inner)) : this.box();
  }

  paint(): { color?: string; opacity?: number } {
    return { color: this.color('C'), opacity: this.number('CA', 0, 1) };
  }

  border(): { thickness: number; dashes: number[] } {
    const [, , width, pattern] = itemsOf(this.entries['Border']);
    const given = valueAt(this.entries, 'BS', 'D') ?? [3];
    const dashes = this.entries['BS'] ? (this.text('BS', 'S') === 'D' ? given : []) : pattern;
    return {
      thickness:
        this.number('BS.W', 0, 200) ??
        (typeof width === 'number' && !this.entries['BS'] ? clamp(width, 0, 200) : 1),
      dashes: numbersOf(dashes).filter((length) => length >= 0 && length <= 1000),
    };
  }

  /** A shape that has a fill and no colour has no line. One that has neither is black. */
  outline() {
    const fill = this.color('IC');
    const { color = fill ?? '#000000', opacity } = this.paint();
    const isUnlined = fill && !this.color('C') && this.subtype !== 'Line' && this.subtype !== 'PolyLine';
    return { color, opacity, fill, ...this.border(), ...(isUnlined && { thickness: 0 }) };
  }

  cloud(): number {
    return this.text('BE', 'S') === 'C' ? (this.number('BE.I', 0, 2) ?? 1) : 0;
  }

  endings(): PdfLineEnding[] {
    const given = this.entries['LE'];
    const names = Array.isArray(given) ? itemsOf(given) : [given];
    return [names[0], names[1]].map(
      (name) => ENDINGS.find((one) => one === uncapitalize(stringOf(name) ?? '')) ?? 'none',
    );
  }

  turn(): { rotation: PdfRotation; tilt: number } {
    const angle = (this.number('Rotate', -1e6, 1e6) ?? 0) - this.space.size.rotation;
    const quarters = Math.round(angle / 90);
    return {
      rotation: ((((quarters % 4) + 4) % 4) * 90) as PdfRotation,
      tilt: round(angle - quarters * 90, 3),
    };
  }
}

export const paintEntries = ({ color, opacity }: Pick<LineShape, 'color' | 'opacity'>) => ({
  C: pdfColorOf(color),
  CA: opacity,
});

export const borderEntries = ({
  thickness,
  dashes = [],
}: {
  thickness: number;
  dashes?: readonly number[];
}) => ({
  BS: {
    entries: { W: thickness, S: { name: dashes.length ? 'D' : 'S' }, D: dashes.length ? dashes : undefined },
  },
});

export const outlineEntries = (
  shape: Pick<LineShape, 'color' | 'opacity' | 'thickness' | 'dashes' | 'fill'>,
) => ({
  ...paintEntries(shape),
  ...borderEntries(shape),
  IC: shape.fill ? pdfColorOf(shape.fill) : null,
});

export const cloudEntries = (cloud: number) => ({
  BE: cloud ? { entries: { S: { name: 'C' }, I: cloud } } : null,
});
export const endingName = (ending: PdfLineEnding) => ({ name: capitalize(ending) });
