import { frameIn, parsePath, transform } from '../drawing/drawing';
import { paintEntries } from '../formats/entries';
import { areaOf, paintOf, turnOf } from '../model/fields';
import { mapBox, multiply } from '../model/geometry';
import type { CaretShape } from '../shapes';
import type { Kind } from './kind';

/** In the unit square. */
const PATH = parsePath('M0 1C0.4 0.9 0.5 0.5 0.5 0C0.5 0.5 0.6 0.9 1 1Z');

/** The mark for text to insert, which its comment has. */
export const caret: Kind<CaretShape> = {
  subtypes: { caret: 'Caret' },
  hasFringe: true,
  check: (fields, kind) => ({
    kind,
    box: areaOf(fields['box']),
    ...paintOf(fields, '#1d5fd6'),
    ...turnOf(fields),
  }),
  read: (reader) => ({ kind: 'caret', box: reader.innerBox(), ...reader.paint(), ...reader.turn() }),
  write: (shape, space) => ({ ...paintEntries(shape), Rotate: space.angleOf(shape) || null }),

  draw(shape, space) {
    const { matrix, width, height } = frameIn(mapBox(shape.box, space.toView), shape);
    const part = { type: 'path', path: PATH, fill: shape.color, stroke: shape.color, width: 0.5 } as const;
    return {
      opacity: shape.opacity,
      parts: transform([part], multiply(matrix, [width, 0, 0, height, 0, 0])),
    };
  },
};
