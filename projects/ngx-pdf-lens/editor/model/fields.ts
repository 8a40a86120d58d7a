// Checks of what comes from outside. Each names the field that is wrong.
import { type PdfBox, PdfError, type PdfRotation } from 'ngx-pdf-lens';
import { withPlainBreaks } from '../formats/values';
import type { PdfLineEnding, PdfStroke } from '../shapes';

export type Fields = Readonly<Record<string, unknown>>;

export const YELLOW = '#fff066';
export const BLACK = '#000000';
export const RED = '#d92d20';
export const ENDINGS: readonly PdfLineEnding[] = [
  'none',
  'openArrow',
  'closedArrow',
  'rOpenArrow',
  'rClosedArrow',
  'square',
  'circle',
  'diamond',
  'butt',
  'slash',
];

/** Databases put a space for the T. With no zone it is UTC, as a PDF date is. */
export const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/;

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

export const flagOf = (name: string, value: unknown) =>
  typeof value === 'boolean' ? value : refuse(name, value, 'true or false');

export const numberOf = (name: string, value: unknown, min: number, max: number) =>
  typeof value === 'number' && value >= min && value <= max
    ? value
    : refuse(name, value, `a number from ${min} to ${max}`);

export const listOf = (name: string, value: unknown): unknown[] =>
  Array.isArray(value) ? value : refuse(name, value, 'a list');

export const filledListOf = (name: string, value: unknown): unknown[] =>
  Array.isArray(value) && value.length ? value : refuse(name, value, 'a list that is not empty');

export const choiceOf = <T>(name: string, value: unknown, choices: readonly T[]) =>
  choices.includes(value as T) ? (value as T) : refuse(name, value, `one of ${choices.join(', ')}`);

export const colorOf = (name: string, value: unknown) =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value)
    ? value.toLowerCase()
    : refuse(name, value, 'a colour such as "#ff8800"');

/** No other URL, so that an import never makes a request. */
export const dataUrlOf = (name: string, value: unknown, type: string) =>
  typeof value === 'string' && value.startsWith(`data:${type}`) && /^data:[\w.+/-]*;base64,/.test(value)
    ? value
    : refuse(name, value, `a data: URL${type && ' of an image'}, in base64`);

/** An annotation may hang over the page's edge, but a figure far beyond it is in the wrong unit. */
const fractionOf = (name: string, value: unknown, min = -1, max = 2) =>
  typeof value === 'number' && value >= min && value <= max
    ? value
    : refuse(name, value, 'on the page: a fraction of it, from 0 to 1');

export function boxOf(value: unknown): PdfBox {
  const { x, y, width, height } = fieldsOf('box', value);
  return {
    x: fractionOf('x', x),
    y: fractionOf('y', y),
    width: fractionOf('width', width, 0, 3),
    height: fractionOf('height', height, 0, 3),
  };
}

export function areaOf(value: unknown): PdfBox {
  const box = boxOf(value);
  return box.width && box.height ? box : refuse('box', value, 'wider and higher than 0');
}

export function pointsOf(name: string, value: unknown, least = 1, most = Infinity): PdfStroke {
  const points = filledListOf(name, value);
  if (points.length < least || points.length > most) {
    refuse(
      name,
      value,
      `${least} ${most === least ? '' : most === Infinity ? 'or more ' : `to ${most} `}points`,
    );
  }
  return points.map((point) =>
    Array.isArray(point) && point.length === 2
      ? [fractionOf('x', point[0]), fractionOf('y', point[1])]
      : refuse('point', point, '[x, y]'),
  );
}

export const strokesOf = (value: unknown) =>
  filledListOf('strokes', value).map((stroke) => pointsOf('stroke', stroke));

export function dateOf(name: string, value: unknown): string | null {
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

export const paintOf = ({ color, opacity }: Fields, usual: string) => ({
  color: colorOf('color', color ?? usual),
  opacity: numberOf('opacity', opacity ?? 1, 0, 1),
});

export function dashesOf(value: unknown): number[] {
  const dashes = listOf('dashes', value).map((length) => numberOf('dashes', length, 0, 1000));
  return dashes.some(Boolean) ? dashes : [];
}

export const outlineOf = (fields: Fields, usualColor = RED, usualThickness = 1) => ({
  ...paintOf(fields, usualColor),
  thickness: numberOf('thickness', fields['thickness'] ?? usualThickness, 0, 200),
  dashes: dashesOf(fields['dashes'] ?? []),
  fill: fields['fill'] == null ? null : colorOf('fill', fields['fill']),
});

export function turnOf({ rotation = 0, tilt }: Fields): { rotation: PdfRotation; tilt?: number } {
  if (![0, 90, 180, 270].includes(rotation as number)) refuse('rotation', rotation, '0, 90, 180 or 270');
  return { rotation: rotation as PdfRotation, ...(!!tilt && { tilt: numberOf('tilt', tilt, -45, 45) }) };
}

export function endingsOf(value: unknown): [PdfLineEnding, PdfLineEnding] {
  const [start, end] = listOf('endings', value);
  return [choiceOf('endings', start, ENDINGS), choiceOf('endings', end, ENDINGS)];
}
