import type { Drawing } from '../drawing/drawing';
import type { Pictures } from '../drawing/pictures';
import type { EntryReader } from '../formats/entries';
import { boxOf, type Fields, refuse, textOf } from '../model/fields';
import type { PageSpace } from '../model/geometry';
import type { OtherShape, PdfAnnotationKind, AnyShape } from '../shapes';
import type { Annotation } from '../types';
import { attachment } from './attachment';
import { boxShape } from './box-shape';
import { caret } from './caret';
import { freeText } from './free-text';
import { image } from './image';
import { ink, isEmptyInk } from './ink';
import type { Kind } from './kind';
import { line } from './line';
import { note } from './note';
import { polygon } from './polygon';
import { signature } from './signature';
import { stamp } from './stamp';
import { textMarkup } from './text-markup';

const other: Kind<OtherShape> = {
  subtypes: {},
  scales: () => true,
  check: (fields, kind) => ({ kind, box: boxOf(fields['box']) }),
  read: () => null,
  write: (shape) => (isEmptyInk(shape) ? { InkList: [] } : {}),
  draw: () => ({ parts: [], opacity: 1 }),
};

/** Of the three that are stamps in PDF, the last takes any. */
const ALL = [
  textMarkup,
  caret,
  line,
  boxShape,
  polygon,
  ink,
  freeText,
  note,
  attachment,
  image,
  signature,
  stamp,
] as readonly Kind[];
const BY_NAME = new Map(ALL.flatMap((kind) => Object.keys(kind.subtypes).map((name) => [name, kind])));
/** The kinds that have a `type` of their own. */
const TYPED: readonly unknown[] = ['highlight', 'ink', 'freeText', 'note', 'image', 'signature'];

export const SUBTYPES = [...new Set(ALL.flatMap(({ subtypes }) => Object.values(subtypes)))];

export const kindOf = ({ kind }: { kind: PdfAnnotationKind }) => BY_NAME.get(kind) ?? (other as Kind);

export const subtypeOf = (shape: AnyShape) =>
  shape.type === 'other' ? shape.subtype : kindOf(shape).subtypes[shape.kind];

/** A program that knows only `type` may have changed that in a copy of an annotation, and left its `kind`. */
function nameIn({ kind, type }: Fields): PdfAnnotationKind {
  const goesByType = kind === undefined || (TYPED.includes(kind) && type !== undefined && type !== 'other');
  if (goesByType && type !== undefined) {
    return TYPED.includes(type) || type === 'other'
      ? (type as PdfAnnotationKind)
      : refuse('type', type, 'highlight, ink, freeText, note, image or signature. Name any other as "kind"');
  }
  return BY_NAME.has(kind as string) || kind === 'other'
    ? (kind as PdfAnnotationKind)
    : refuse('kind', kind, `one of ${[...BY_NAME.keys()].join(', ')}`);
}

/** Checks what comes from outside, and fills in the defaults. */
export function shapeOf(fields: Fields, space: PageSpace): AnyShape {
  const name = nameIn(fields);
  const kind = kindOf({ kind: name });
  const own = kind.check(fields, name, space);
  const names = TYPED.includes(name)
    ? { type: name }
    : { type: 'other', subtype: kind.subtypes[own.kind] ?? textOf('subtype', fields['subtype']) };
  return { ...names, page: space.size.page, ...own } as AnyShape;
}

/** The fields of an annotation's look, still to be checked. */
export async function readShape(reader: EntryReader, pictures: Pictures): Promise<Fields> {
  for (const kind of ALL) {
    const fields =
      Object.values(kind.subtypes).includes(reader.subtype) && (await kind.read(reader, pictures));
    if (fields) return fields;
  }
  return reader.refuse('Subtype', `one of ${SUBTYPES.join(', ').toLowerCase()}`);
}

const drawings = new WeakMap<Annotation, Drawing>();

export function drawingOf(annotation: Annotation, space: PageSpace): Drawing {
  const drawing = drawings.get(annotation) ?? kindOf(annotation).draw(annotation, space);
  drawings.set(annotation, drawing);
  return drawing;
}
