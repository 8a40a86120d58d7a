import { lineThrough } from '../drawing/drawing';
import { borderEntries, itemsOf, numbersOf, paintEntries } from '../formats/entries';
import { BLACK, dashesOf, flagOf, numberOf, paintOf, refuse, strokesOf } from '../model/fields';
import { boxAround, isAlike } from '../model/geometry';
import type { InkShape, PdfStroke } from '../shapes';
import type { Kind } from './kind';

/** What a line of no thickness gets: in PDF it is the thinnest that shows. */
const HAIRLINE = 0.25;
const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };

const canBeMarker = (strokes: readonly PdfStroke[]) => strokes.length === 1 && strokes[0].length > 1;

/** Some programs save ink for a mere click, with neither strokes nor a place. It counts as `other`, and keeps its thread. */
export const isEmptyInk = ({ subtype, box }: { subtype?: unknown; box?: unknown }) =>
  subtype === 'Ink' && isAlike(box, NO_BOX);

export const ink: Kind<InkShape> = {
  subtypes: { ink: 'Ink' },

  check(fields, kind) {
    const strokes = strokesOf(fields['strokes']);
    const marker = flagOf('marker', fields['marker'] ?? false);
    if (marker && !canBeMarker(strokes))
      refuse('strokes', strokes, 'one stroke of two or more points, for a marker');
    const thickness = numberOf('thickness', fields['thickness'] ?? 1, 0, 200);
    const dashes = dashesOf(fields['dashes'] ?? []);
    return {
      kind,
      box: boxAround(strokes.flat()),
      strokes,
      ...paintOf(fields, BLACK),
      thickness,
      marker,
      ...(dashes.length > 0 && { dashes }),
    };
  },

  read(reader) {
    const strokes = itemsOf(reader.entries['InkList'])
      .map((stroke) => reader.points(numbersOf(stroke)))
      .filter((stroke) => stroke.length);
    const [left = 0, bottom = 0, right = 0, top = 0] = numbersOf(reader.entries['Rect']);
    if (!strokes.length && left === right && bottom === top)
      return { kind: 'other', subtype: 'Ink', box: NO_BOX };
    if (!strokes.length) reader.refuse('InkList', 'lists of points');
    const marker = reader.text('IT') === 'InkHighlight' && canBeMarker(strokes);
    return { kind: 'ink', strokes, marker, ...reader.paint(), ...reader.border() };
  },

  write: (shape, space) => ({
    ...paintEntries(shape),
    ...borderEntries(shape),
    InkList: shape.strokes.map((stroke) => space.numbersOf(stroke)),
    IT: shape.marker ? { name: 'InkHighlight' } : null,
  }),

  draw({ strokes, color, thickness, dashes, opacity, marker }, space) {
    const path = strokes.flatMap((stroke) => lineThrough(stroke.map(space.toView)));
    const style = marker || dashes ? undefined : 'round';
    return {
      opacity,
      multiplies: marker,
      parts: [{ type: 'path', path, stroke: color, width: thickness || HAIRLINE, dashes, style }],
    };
  },
};
