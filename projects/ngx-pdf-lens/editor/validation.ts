import { type PageSize, type PdfBox, PdfError, type PdfRotation } from 'ngx-pdf-lens';
import { withPlainBreaks } from './formats/values';
import { boxAroundBoxes, boxAroundStrokes, NOTE_SIZE } from './geometry';
import type { PdfAnnotationReview, PdfAnnotationShape, PdfReply, PdfStroke } from './types';

type Fields = Readonly<Record<string, unknown>>;

export const YELLOW = '#fff066';
const BLACK = '#000000';
/** Databases put a space for the T. With no zone it is UTC, as a PDF date is. */
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/;

export function refuse(name: string, value: unknown, wanted: string): never {
  const given = value === undefined ? 'missing' : String(JSON.stringify(value)).slice(0, 60);
  throw new PdfError('invalid-argument', `"${name}" is ${given}, and must be ${wanted}.`);
}

/** `randomUUID` is missing on pages without HTTPS. */
export const newId = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

/** PDF dates have whole seconds. */
export const now = () => new Date().toISOString().replace(/\.\d+/, '.000');

export const fieldsOf = (name: string, value: unknown): Fields =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? (value as Fields)
    : refuse(name, value, 'an object');

export const textOf = (name: string, value: unknown) =>
  typeof value === 'string' ? withPlainBreaks(value) : refuse(name, value, 'a text');

const numberOf = (name: string, value: unknown, min: number, max: number) =>
  typeof value === 'number' && value >= min && value <= max
    ? value
    : refuse(name, value, `a number from ${min} to ${max}`);

const listOf = (name: string, value: unknown): unknown[] =>
  Array.isArray(value) && value.length ? value : refuse(name, value, 'a list that is not empty');

const colorOf = (value: unknown) =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value)
    ? value.toLowerCase()
    : refuse('color', value, 'a colour such as "#ff8800"');

/** An annotation may hang over the page's edge, but a figure far beyond it is in the wrong unit. */
const fractionOf = (name: string, value: unknown, min = -1) =>
  typeof value === 'number' && value >= min && value <= 2
    ? value
    : refuse(name, value, 'on the page: a fraction of it, from 0 to 1');

function boxOf(value: unknown): PdfBox {
  const { x, y, width, height } = fieldsOf('box', value);
  return {
    x: fractionOf('x', x),
    y: fractionOf('y', y),
    width: fractionOf('width', width, 0),
    height: fractionOf('height', height, 0),
  };
}

function areaOf(value: unknown): PdfBox {
  const box = boxOf(value);
  return box.width && box.height ? box : refuse('box', value, 'wider and higher than 0');
}

const strokesOf = (value: unknown): PdfStroke[] =>
  listOf('strokes', value).map((stroke) =>
    listOf('stroke', stroke).map((point) =>
      Array.isArray(point) && point.length === 2
        ? [fractionOf('x', point[0]), fractionOf('y', point[1])]
        : refuse('point', point, '[x, y]'),
    ),
  );

const rotationOf = (value: unknown = 0) =>
  [0, 90, 180, 270].includes(value as number)
    ? (value as PdfRotation)
    : refuse('rotation', value, '0, 90, 180 or 270');

function dateOf(name: string, value: unknown): string | null {
  if (value === null) return null;
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(typeof value === 'string' ? value : '') ?? [];
  return (
    (day && new Date(`${day}T${time}${zone}`).toJSON()) ||
    refuse(name, value, 'a date such as "2025-01-31T12:00:00Z"')
  );
}

export function pageOf(input: unknown, pageCount: number): number {
  const { page } = fieldsOf('annotation', input);
  return typeof page === 'number' && Number.isInteger(page) && page >= 1 && page <= pageCount
    ? page
    : refuse('page', page, `a page of this document, from 1 to ${pageCount}`);
}

/** Checks what comes from outside, and fills in the defaults. */
export function shapeOf(input: unknown, { page, width, height }: PageSize): PdfAnnotationShape {
  const fields = fieldsOf('annotation', input);
  const { type, box, color, thickness = 1, fontSize = 12, marker = false, image } = fields;
  const opacity = () => numberOf('opacity', fields['opacity'] ?? 1, 0, 1);
  switch (type) {
    case 'highlight': {
      const boxes = listOf('boxes', fields['boxes']).map(areaOf);
      return {
        type,
        page,
        box: boxAroundBoxes(boxes),
        boxes,
        color: colorOf(color ?? YELLOW),
        opacity: opacity(),
      };
    }
    case 'ink': {
      const strokes = strokesOf(fields['strokes']);
      if (typeof marker !== 'boolean') refuse('marker', marker, 'true or false');
      if (marker && (strokes.length > 1 || strokes[0].length < 2))
        refuse('strokes', strokes, 'one stroke of two or more points, for a marker');
      return {
        type,
        page,
        box: boxAroundStrokes(strokes),
        strokes,
        color: colorOf(color ?? BLACK),
        opacity: opacity(),
        thickness: numberOf('thickness', thickness, 0, 200),
        marker,
      };
    }
    case 'freeText': {
      const text = textOf('text', fields['text']);
      if (!text.trim()) refuse('text', text, 'more than spaces');
      return {
        type,
        page,
        box: areaOf(box),
        text,
        color: colorOf(color ?? BLACK),
        fontSize: numberOf('fontSize', fontSize, 1, 500),
        rotation: rotationOf(fields['rotation']),
      };
    }
    case 'note': {
      const given = boxOf(box);
      const sized = {
        ...given,
        width: given.width || NOTE_SIZE / width,
        height: given.height || NOTE_SIZE / height,
      };
      return { type, page, box: sized, color: colorOf(color ?? YELLOW) };
    }
    case 'image':
      // No other URL, so that an import never makes a request.
      if (typeof image !== 'string' || !/^data:image\/[\w.+-]+;base64,/.test(image))
        refuse('image', image, 'a data: URL of an image, in base64');
      return { type, page, box: areaOf(box), image, rotation: rotationOf(fields['rotation']) };
    case 'signature': {
      const strokes = strokesOf(fields['strokes']);
      return {
        type,
        page,
        box: boxAroundStrokes(strokes),
        strokes,
        thickness: numberOf('thickness', thickness, 0, 200),
      };
    }
    case 'other':
      return { type, page, box: boxOf(box), subtype: textOf('subtype', fields['subtype']) };
    default:
      return refuse('type', type, 'highlight, ink, freeText, note, image or signature');
  }
}

export function replyOf(input: unknown, defaultAuthor: string): PdfReply {
  const { id = newId(), author = defaultAuthor, created = now(), comment } = fieldsOf('reply', input);
  return {
    id: textOf('id', id) || refuse('id', id, 'a text that is not empty'),
    author: textOf('author', author ?? ''),
    created: dateOf('created', created),
    comment: textOf('comment', comment ?? ''),
  };
}

export function reviewOf(input: unknown, defaultAuthor: string): PdfAnnotationReview {
  const { type, modified = null, altText, replies = [] } = fieldsOf('annotation', input);
  const own = replyOf(input, defaultAuthor);
  if (type === 'freeText' && own.comment)
    refuse('comment', own.comment, 'empty for free text, where PDF has room only for the text. Add a reply');
  if (!Array.isArray(replies)) refuse('replies', replies, 'a list');
  return {
    ...own,
    modified: dateOf('modified', modified),
    altText: textOf('altText', altText ?? ''),
    replies: replies.map((reply) => replyOf(reply, defaultAuthor)),
  };
}
