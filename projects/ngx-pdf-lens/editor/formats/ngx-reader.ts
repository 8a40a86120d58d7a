// What ngx-extended-pdf-viewer's getSerializedAnnotations() gives: the data of pdf.js's editors, in the PDF's coordinates.
import type { PdfRotation } from 'ngx-pdf-lens';
import { type Fields, fieldsOf, refuse } from '../model/fields';
import { between, boxAround, distance, groupsOf, type PageSpace, pairsOf } from '../model/geometry';
import { hexOf, readDate } from './values';

// The values of pdf.js's `AnnotationEditorType`.
const FREE_TEXT = 3;
const HIGHLIGHT = 9;
const STAMP = 13;
const INK = 15;
const SIGNATURE = 101;
/** A curve becomes straight pieces of about this many points. */
const CURVE_STEP = 3;
const MAX_CURVE_STEPS = 16;

const membersOf = (value: unknown) => (value && typeof value === 'object' ? (value as Fields) : {});
/** JSON has a typed array as an object with numbers for keys. */
const listOf = (value: unknown) => Object.values(membersOf(value));
const numbersOf = (value: unknown) => listOf(value).map(Number);

export const isFromNgx = (entry: unknown) => 'annotationType' in membersOf(entry);

export const pageInNgx = (entry: unknown) => ({ page: Number(membersOf(entry)['pageIndex']) + 1 });

/** The points along a line of curves. Those come in groups of six numbers, in which a straight line has four blanks. */
function pointsAlong(curves: unknown): number[] {
  const groups = groupsOf(
    listOf(curves).map((value) => Number(value ?? NaN)),
    6,
  );
  return groups.flatMap((curve, index) => {
    if (!index || !curve.every(Number.isFinite)) return curve.slice(4);
    const [start, first, second, end] = pairsOf([...groups[index - 1].slice(4), ...curve]);
    const count = Math.min(MAX_CURVE_STEPS, Math.ceil(distance(start, end) / CURVE_STEP)) || 1;
    return Array.from({ length: count }, (_, step) => {
      const share = (step + 1) / count;
      const middle = between(first, second, share);
      return between(
        between(between(start, first, share), middle, share),
        between(middle, between(second, end, share), share),
        share,
      );
    }).flat();
  });
}

function shapeOf(entry: Fields, space: PageSpace): Fields {
  const { annotationType: type, paths, opacity, thickness } = entry;
  const stroke = (numbers: readonly number[]) => pairsOf(numbers).map(space.fromPdf);
  const color = entry['color'] ? hexOf(numbersOf(entry['color'])) : undefined;
  const box = boxAround(stroke(numbersOf(entry['rect'])));
  const rotation = ((Number(entry['rotation'] ?? 0) - space.size.rotation + 720) % 360) as PdfRotation;
  // Up to version 22, each path is an object of its own.
  const lines = Array.isArray(paths)
    ? paths.map((path) => numbersOf(membersOf(path)['points']))
    : listOf(membersOf(paths)['lines']).map(pointsAlong);
  const strokes = lines.map(stroke);
  if (type === FREE_TEXT)
    return { kind: 'freeText', box, color, rotation, text: entry['value'], fontSize: entry['fontSize'] };
  if (type === INK) return { kind: 'ink', strokes, color, opacity, thickness };
  if (type === STAMP) return { kind: 'image', box, rotation, image: entry['bitmapUrl'] };
  if (type === SIGNATURE)
    return { kind: 'signature', color, strokes, thickness: entry['areContours'] ? 0 : thickness };
  if (type !== HIGHLIGHT)
    return refuse(
      'annotationType',
      type,
      `one of ${[FREE_TEXT, HIGHLIGHT, STAMP, INK, SIGNATURE].join(', ')}`,
    );
  const [byHand] = listOf(membersOf(entry['outlines'])['points']);
  if (byHand)
    return { kind: 'ink', marker: true, strokes: [stroke(numbersOf(byHand))], color, opacity, thickness };
  const boxes = groupsOf(numbersOf(entry['quadPoints']), 8).map((quad) => boxAround(stroke(quad)));
  return { kind: 'highlight', boxes: boxes.length ? boxes : [box], color, opacity };
}

/** The same entry gets the same id each time, while pdf.js's own ids start anew with each visit. */
function idOf(shape: Fields): string {
  let hash = 0x811c9dc5;
  for (const char of JSON.stringify(shape)) hash = Math.imul(hash ^ char.charCodeAt(0), 0x01000193);
  return `ngx-${(hash >>> 0).toString(16)}`;
}

/** The fields of one entry, still to be checked. `ref` names the annotation of the file that it is an edit of. */
export function readNgx(input: unknown, space: PageSpace): { fields: Fields; ref: unknown } {
  const entry = fieldsOf('annotation', input);
  const shape = { page: space.size.page, ...shapeOf(entry, space) };
  const { contents, deleted, date } = membersOf(entry['popup']);
  const { alt, altText } = membersOf(entry['accessibilityData']);
  const said =
    entry['annotationType'] === FREE_TEXT
      ? {
          replies: contents && !deleted ? [{ id: `${idOf(shape)}-1`, comment: contents, created: null }] : [],
        }
      : { comment: deleted ? '' : contents };
  const fields = {
    id: entry['customId'] ?? idOf(shape),
    created: readDate(date as string),
    altText: alt ?? altText,
    ...(!!entry['popup'] && said),
    ...shape,
  };
  return { fields, ref: entry['id'] };
}
