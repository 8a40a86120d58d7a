import type { PdfBox } from 'ngx-pdf-lens';
import { shapeOf } from '../kinds';
import type { PdfPoint, PdfStroke } from '../shapes';
import type { Annotation } from '../types';
import { type Fields, now } from './fields';
import { boxAround, isAlike, mapBox, type PageSpace, tidyPoint } from './geometry';
import { REVIEW_FIELDS, reviewOf } from './review';

/** A free text's own styles, which its rich text would override. */
const TEXT_STYLES = ['color', 'fontSize', 'font', 'align'];

/** Checks what comes from outside, and fills in the defaults. */
export function annotationOf(fields: Fields, space: PageSpace, defaultAuthor = ''): Annotation {
  const shape = shapeOf(fields, space);
  const text = shape.kind === 'freeText' ? shape.text : undefined;
  return { ...reviewOf(fields, defaultAuthor, { text, isNote: shape.kind === 'note' }), ...shape };
}

const fieldsIn = (annotation: Annotation) => annotation as unknown as Fields;

/** The names of the fields in which two annotations differ. */
export const differences = (a: Annotation, b: Annotation) =>
  Object.keys({ ...a, ...b }).filter((key) => !isAlike(fieldsIn(a)[key], fieldsIn(b)[key]));

/** Those of them that change its appearance in the file. */
export function differencesInLook(a: Annotation, b: Annotation): string[] {
  const shows = {
    altText: b.kind === 'image' || b.kind === 'signature',
    richText: b.kind === 'freeText',
    comment: 'caption' in b,
  } as Fields;
  return differences(a, b).filter((key) => !REVIEW_FIELDS.has(key) || shows[key]);
}

/** The fields that place an annotation, with each point mapped. */
export function mapPlace(annotation: Annotation, map: (point: PdfPoint) => PdfPoint): Fields {
  const line = (points: PdfStroke) => points.map((point) => tidyPoint(map(point)));
  const box = (one: PdfBox) => mapBox(one, (point) => tidyPoint(map(point)));
  return {
    box: box(annotation.box),
    ...('boxes' in annotation && { boxes: annotation.boxes.map(box), quads: annotation.quads?.map(line) }),
    ...('strokes' in annotation && { strokes: annotation.strokes.map(line) }),
    ...('points' in annotation && { points: line(annotation.points) }),
    ...(annotation.kind === 'freeText' && { callout: annotation.callout && line(annotation.callout) }),
  };
}

/** The map that takes one box to another. A side of no length only moves. */
export const stretch =
  (from: PdfBox, to: PdfBox) =>
  ([x, y]: PdfPoint): PdfPoint => [
    to.x + (from.width ? ((x - from.x) * to.width) / from.width : 0),
    to.y + (from.height ? ((y - from.y) * to.height) / from.height : 0),
  ];

/** An annotation with some fields changed, and without what that makes out of date. */
export function withChange(old: Annotation, change: Fields, space: PageSpace, author: string): Annotation {
  const changes = (key: string) => key in change && !isAlike(change[key], fieldsIn(old)[key]);
  const isNewKind = changes('kind');
  const fields = {
    ...old,
    modified: now(),
    state: undefined,
    ...(isNewKind && { type: undefined, endings: undefined, cloud: undefined }),
    ...(old.kind === 'freeText' && TEXT_STYLES.some(changes) && { richText: undefined }),
    ...(old.kind === 'freeText' && old.borderColor === old.color && { borderColor: undefined }),
    ...(old.kind === 'stamp' && ['label', 'detail'].some(changes) && { appearance: undefined }),
    ...(old.kind === 'stamp' && changes('name') && { appearance: undefined, label: undefined }),
    ...change,
    id: old.id,
  };
  return annotationOf(fields, space, author);
}

/** The box around an annotation and its callout. */
export function extentOf(annotation: Annotation): PdfBox {
  const { box } = annotation;
  const callout = (annotation.kind === 'freeText' && annotation.callout) || [];
  return boxAround([[box.x, box.y], [box.x + box.width, box.y + box.height], ...callout]);
}
