import type { PdfBox, PdfRotation } from 'ngx-pdf-lens';
import { lineThrough, type Part, polygonOf } from '../drawing/drawing';
import { numbersOf, paintEntries } from '../formats/entries';
import { areaOf, filledListOf, listOf, paintOf, pointsOf, RED, YELLOW } from '../model/fields';
import { between, boxAround, cornersOf, distance, groupsOf, isAlike, unionOf } from '../model/geometry';
import type { MarkupShape, PdfPoint, PdfStroke } from '../shapes';
import type { Kind } from './kind';

const SUBTYPES = {
  highlight: 'Highlight',
  underline: 'Underline',
  strikeOut: 'StrikeOut',
  squiggly: 'Squiggly',
};
const MAX_WAVES = 2000;

/** The corners of a box of text that is upright at a rotation of the viewer, in the order that Acrobat uses. */
export function quadOf(box: PdfBox, rotation: PdfRotation = 0): PdfStroke {
  const corners = cornersOf(box);
  return [0, 1, 3, 2].map((index) => corners[(index + 4 - rotation / 90) % 4]);
}

const quadsOf = ({ boxes, quads }: MarkupShape) => quads ?? boxes.map((box) => quadOf(box));

/** The standard has the corners go round from the start of the baseline, and few programs do. */
function inAcrobatOrder([a, b, c, d]: PdfStroke): PdfStroke {
  const goesRound = (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]) < 0;
  return goesRound ? [d, c, a, b] : [a, b, c, d];
}

function lineOf({ kind, color }: MarkupShape, [topStart, topEnd, start, end]: PdfStroke): Part {
  const height = distance(start, topStart);
  const at = (along: number, up: number): PdfPoint =>
    between(between(start, end, along), between(topStart, topEnd, along), up);
  const line = { type: 'path', stroke: color, width: Math.max(0.6, height / 16) } as const;
  if (kind !== 'squiggly') {
    const up = kind === 'underline' ? 0.13 : 0.43;
    return { ...line, path: lineThrough([at(0, up), at(1, up)]) };
  }
  const count = Math.min(MAX_WAVES, Math.ceil(distance(start, end) / (height / 7))) || 1;
  return {
    ...line,
    path: lineThrough(
      Array.from({ length: count + 1 }, (_, index) => at(index / count, index % 2 ? 0.16 : 0.04)),
    ),
  };
}

export const textMarkup: Kind<MarkupShape> = {
  subtypes: SUBTYPES,

  check(fields, kind) {
    const boxes = filledListOf('boxes', fields['boxes']).map(areaOf);
    const quads = listOf('quads', fields['quads'] ?? []).map((quad) => pointsOf('quads', quad, 4, 4));
    // Corners that belong to other boxes are out of date, and those of upright text say nothing.
    const needsQuads =
      isAlike(quads.map(boxAround), boxes) &&
      !isAlike(
        quads,
        boxes.map((box) => quadOf(box)),
      );
    return {
      kind,
      box: unionOf(boxes),
      boxes,
      ...(needsQuads && { quads }),
      ...paintOf(fields, kind === 'highlight' ? YELLOW : RED),
    };
  },

  read(reader) {
    const quads = groupsOf(numbersOf(reader.entries['QuadPoints']), 8)
      .map((numbers) => reader.points(numbers))
      .filter((quad) => quad.length === 4 && boxAround(quad).width && boxAround(quad).height)
      .map(inAcrobatOrder);
    if (!quads.length && !reader.entries['Rect']) reader.refuse('QuadPoints', 'numbers in groups of 8');
    const kind = Object.entries(SUBTYPES).find(([, subtype]) => subtype === reader.subtype)?.[0];
    return { kind, quads, boxes: quads.length ? quads.map(boxAround) : [reader.box()], ...reader.paint() };
  },

  write: (shape, space) => ({ ...paintEntries(shape), QuadPoints: space.numbersOf(quadsOf(shape).flat()) }),

  draw(shape, space) {
    const { kind, color, opacity } = shape;
    const quads = quadsOf(shape).map((quad) => quad.map(space.toView));
    if (kind !== 'highlight') return { opacity, parts: quads.map((quad) => lineOf(shape, quad)) };
    // One path, so that boxes that overlap are no darker there.
    const path = quads.flatMap(([a, b, c, d]) => polygonOf([a, b, d, c]));
    return { opacity, multiplies: true, parts: [{ type: 'path', path, fill: color }] };
  },
};
