import { lineThrough } from '../drawing/drawing';
import { latin1Of } from '../formats/bytes';
import { dictionaryOf, numbersOf, paintEntries, valueAt } from '../formats/entries';
import { BLACK, numberOf, paintOf, strokesOf } from '../model/fields';
import { boxAround } from '../model/geometry';
import type { SignatureShape } from '../shapes';
import { type Kind, PRIVATE } from './kind';

/** How pdf.js starts to draw a signature, which is how earlier releases saved one. */
const PDFJS_COMMANDS = /^([\d.]+) w 1 J 1 j\n0 [gG]\n/;
/** The point at which a move, a line or a curve ends. */
const PATH_STEP = /^(?:.* )?(\S+) (\S+) ([mlc])$/gm;

/** A picture of a signature. It is a stamp, and only its appearance has its strokes. */
export const signature: Kind<SignatureShape> = {
  subtypes: { signature: 'Stamp' },

  check(fields, kind) {
    const strokes = strokesOf(fields['strokes']);
    return {
      kind,
      box: boxAround(strokes.flat()),
      strokes,
      ...paintOf(fields, BLACK),
      thickness: numberOf('thickness', fields['thickness'] ?? 1, 0, 200),
    };
  },

  read(reader) {
    const form = dictionaryOf(valueAt(reader.entries, 'AP', 'N'));
    const commands = form?.data ? latin1Of(form.data) : '';
    if (!form || !(reader.text(...PRIVATE, 'Kind') === 'Signature' || PDFJS_COMMANDS.test(commands)))
      return null;
    // Another program may have moved or resized it since.
    const from = numbersOf(form.entries['BBox']);
    const to = reader.space.rectOf(reader.box());
    const place = (value: string, axis: number) =>
      to[axis] +
      (((Number(value) - from[axis]) * (to[axis + 2] - to[axis])) / (from[axis + 2] - from[axis]) || 0);
    const lines: number[][] = [];
    for (const [, x, y, operator] of commands.matchAll(PATH_STEP)) {
      if (operator === 'm') lines.push([]);
      lines.at(-1)?.push(place(x, 0), place(y, 1));
    }
    const thickness = Number(/^([\d.]+) w /m.exec(commands)?.[1] ?? 0);
    const strokes = lines.map((line) => reader.points(line));
    return {
      kind: 'signature',
      strokes,
      thickness,
      altText: reader.text(...PRIVATE, 'Alt'),
      ...reader.paint(),
    };
  },

  write: (shape) => ({ ...paintEntries(shape), Name: { name: 'Signature' } }),
  privateEntries: ({ altText }) => ({ Kind: { name: 'Signature' }, Alt: altText }),

  draw({ strokes, color, thickness, opacity }, space) {
    const path = strokes.flatMap((stroke) => lineThrough(stroke.map(space.toView)));
    const paint = thickness
      ? ({ stroke: color, width: thickness, style: 'round' } as const)
      : { fill: color };
    return { opacity, parts: [{ type: 'path', path, ...paint }] };
  },
};
