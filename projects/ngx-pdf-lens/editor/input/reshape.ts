// How an annotation's place changes when the reader drags it or one of its handles.
import type { PdfBox } from 'ngx-pdf-lens';
import { mapPlace, stretch } from '../model/annotation';
import type { Fields } from '../model/fields';
import { between, boxAround, clamp, cornersOf, distance, type PageSpace } from '../model/geometry';
import type { PdfPoint, PdfStroke } from '../shapes';
import type { Annotation } from '../types';

export interface Handle {
  /** In the fractions of the page. */
  readonly at: PdfPoint;
  /** For one on the box: where, from 0 to 1 across and down. */
  readonly side?: PdfPoint;
  /** The fields that change when it goes to a point. */
  moved(to: PdfPoint): Fields;
}

const CORNERS: PdfStroke = [
  [1, 1],
  [0, 1],
  [0, 0],
  [1, 0],
];
const EDGES: PdfStroke = [
  [1, 0.5],
  [0.5, 1],
  [0, 0.5],
  [0.5, 0],
];
const KEEPS_PROPORTIONS = ['image', 'signature', 'stamp', 'note', 'attachment'];
/** In points. */
const SMALLEST_SIDE = 4;
const MAX_VERTEX_HANDLES = 50;

/** A callout from its tip to the middle of the nearest side of its box. */
export function calloutTo(tip: PdfPoint, box: PdfBox, space: PageSpace): PdfStroke {
  const middles = cornersOf(box).map((corner, index, corners) =>
    between(corner, corners[(index + 1) % 4], 0.5),
  );
  const farness = (point: PdfPoint) => distance(space.toView(point), space.toView(tip));
  return [tip, middles.reduce((best, one) => (farness(one) < farness(best) ? one : best))];
}

/** The place of an annotation with each point mapped. A callout goes on pointing at the same thing. */
export function placed(annotation: Annotation, map: (point: PdfPoint) => PdfPoint, space: PageSpace): Fields {
  const place = mapPlace(annotation, map);
  if (annotation.kind !== 'freeText' || !annotation.callout || annotation.page !== space.size.page)
    return place;
  const [tip, ...rest] = annotation.callout;
  return {
    ...place,
    callout: rest.length > 1 ? [tip, ...rest.map(map)] : calloutTo(tip, place['box'] as PdfBox, space),
  };
}

/** The most of a shift that leaves a box on its page, or no further off it than it is. */
export const shiftWithin = ({ x, y, width, height }: PdfBox, [across, down]: PdfPoint): PdfPoint => [
  clamp(across, Math.min(0, -x), Math.max(0, 1 - x - width)),
  clamp(down, Math.min(0, -y), Math.max(0, 1 - y - height)),
];

function resized(
  box: PdfBox,
  side: PdfPoint,
  to: PdfPoint,
  least: PdfPoint,
  keepsProportions: boolean,
): PdfBox {
  const start = [box.x, box.y];
  const size = [box.width, box.height];
  const anchor = [0, 1].map((axis) => start[axis] + (side[axis] ? 0 : size[axis]));
  const sign = side.map((share) => (share ? 1 : -1));
  let wanted = [0, 1].map((axis) =>
    side[axis] === 0.5 ? size[axis] : Math.max(least[axis], (to[axis] - anchor[axis]) * sign[axis]),
  );
  if (keepsProportions && size[0] && size[1]) {
    const factor = (wanted[0] / size[0] + wanted[1] / size[1]) / 2;
    const room = [0, 1].map((axis) => (sign[axis] > 0 ? 1 - anchor[axis] : anchor[axis]) / size[axis]);
    wanted = size.map((length) => length * Math.min(factor, Math.max(1, Math.min(...room))));
  }
  return boxAround([
    [anchor[0], anchor[1]],
    [anchor[0] + wanted[0] * sign[0], anchor[1] + wanted[1] * sign[1]],
  ]);
}

export function handlesOf(annotation: Annotation, space: PageSpace): Handle[] {
  const { box, kind } = annotation;
  if ('points' in annotation && annotation.points.length <= MAX_VERTEX_HANDLES) {
    const { points } = annotation;
    return points.map((at, index) => ({ at, moved: (to) => ({ points: points.with(index, to) }) }));
  }
  const keepsProportions = KEEPS_PROPORTIONS.includes(kind);
  const least = space.fromView([SMALLEST_SIDE, SMALLEST_SIDE]);
  const sides =
    keepsProportions || kind === 'caret'
      ? CORNERS
      : 'boxes' in annotation
        ? [EDGES[0], EDGES[2]]
        : [...CORNERS, ...EDGES];
  const onBox = sides.map((side): Handle => ({
    side,
    at: [box.x + side[0] * box.width, box.y + side[1] * box.height],
    moved: (to) => placed(annotation, stretch(box, resized(box, side, to, least, keepsProportions)), space),
  }));
  const callout = kind === 'freeText' && annotation.callout;
  if (!callout) return onBox;
  return [
    ...onBox,
    {
      at: callout[0],
      moved: (to) => ({ callout: callout.length > 2 ? callout.with(0, to) : calloutTo(to, box, space) }),
    },
  ];
}
