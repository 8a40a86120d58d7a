// What several kinds draw alike: outlines, the ends of lines, and clouds.
import { axesAlong, between, cornersOf, distance } from '../model/geometry';
import type { LineShape, PdfLineEnding, PdfPoint, PdfStroke } from '../shapes';
import {
  CLOSE,
  ellipseIn,
  lineThrough,
  type Part,
  type PathPart,
  polygonOf,
  type Segment,
  transform,
} from './drawing';

type Outline = Pick<LineShape, 'color' | 'thickness' | 'dashes' | 'fill'>;

/** Past this, the bumps of one edge grow instead. */
const MAX_BUMPS = 500;

export const outlined = (
  path: readonly Segment[],
  { color, thickness, dashes, fill }: Outline,
): PathPart => ({
  type: 'path',
  path,
  fill,
  stroke: thickness ? color : null,
  width: thickness,
  dashes,
});

/** Each at the origin, with its line along the x axis. `unit` grows with the line's thickness. */
function endingPath(ending: PdfLineEnding, unit: number): Segment[] {
  const at = (...points: PdfPoint[]) => points.map(([x, y]): PdfPoint => [x * unit, y * unit]);
  const arrow = (sign: number) => at([7.8 * sign, -4.5], [0, 0], [7.8 * sign, 4.5]);
  const box = { x: -3 * unit, y: -3 * unit, width: 6 * unit, height: 6 * unit };
  const paths = {
    none: [],
    openArrow: lineThrough(arrow(1)),
    closedArrow: polygonOf(arrow(1)),
    rOpenArrow: lineThrough(arrow(-1)),
    rClosedArrow: polygonOf(arrow(-1)),
    square: polygonOf(cornersOf(box)),
    circle: ellipseIn(box),
    diamond: polygonOf(at([-3, 0], [0, -3], [3, 0], [0, 3])),
    butt: lineThrough(at([0, -3], [0, 3])),
    slash: lineThrough(at([-2.25, 3.9], [2.25, -3.9])),
  };
  return paths[ending];
}

/** An open line with its ends. The fill is that of the ends. */
export function lineWithEndings(
  points: PdfStroke,
  endings: readonly PdfLineEnding[],
  outline: Outline,
): Part[] {
  const unit = Math.max(outline.thickness, 1);
  const line = [...points];
  const ends = [0, points.length - 1].flatMap((index, end) => {
    const tip = points[index];
    const next = points[end ? index - 1 : 1];
    const path = endingPath(endings[end], unit);
    const isClosed = path.at(-1) === CLOSE;
    // The line stops at a hollow end, and does not show through it.
    const depth = endings[end] === 'closedArrow' ? 7.8 : isClosed && endings[end] !== 'rClosedArrow' ? 3 : 0;
    line[index] = between(tip, next, Math.min(0.5, (depth * unit) / distance(tip, next) || 0));
    const part = outlined(path, { ...outline, dashes: [], fill: isClosed ? outline.fill : null });
    return path.length ? transform([part], axesAlong(tip, next)) : [];
  });
  return [outlined(lineThrough(line), { ...outline, fill: null }), ...ends];
}

export const bumpWidth = (cloud: number, thickness: number) => 7 * cloud + thickness + 2;

/** Bumps along the outside of a polygon. */
export function cloudAround(corners: PdfStroke, width: number): Segment[] {
  const edges = corners.map((from, index) => [from, corners[(index + 1) % corners.length]]);
  const isClockwise = edges.reduce((area, [a, b]) => area + a[0] * b[1] - b[0] * a[1], 0) > 0;
  const bumps = edges.flatMap(([from, to]) => {
    const count = Math.min(MAX_BUMPS, Math.ceil(distance(from, to) / width - 0.25));
    return Array.from({ length: Math.max(count, 0) }, (_, index): Segment => {
      const a = between(from, to, index / count);
      const b = between(from, to, (index + 1) / count);
      const reach = isClockwise ? 0.6 : -0.6;
      const raised = ([x, y]: PdfPoint): PdfPoint => [x + (b[1] - a[1]) * reach, y - (b[0] - a[0]) * reach];
      return { verb: 'C', points: [raised(a), raised(b), b] };
    });
  });
  return [{ verb: 'M', points: [corners[0]] }, ...bumps, CLOSE];
}
