// Cuts a path of straight lines at the edge of an area. The lines outside the area keep their places.
import type { PdfBox } from '../../src/lib/core/geometry';
import { contains, mapPoint, type Point } from './boxes';
import type { Operation } from './operations';

export interface Subpath {
  readonly points: Point[];
  isClosed: boolean;
}

/** An area, and the matrix from a path's space to the area's. */
export interface Cut {
  readonly area: PdfBox;
  readonly toPage: DOMMatrix;
}

const OPERAND_COUNTS: Readonly<Record<string, number>> = { m: 2, l: 2, re: 4, h: 0 };

/** `undefined` if the path has a curve, clips, goes on from a closed subpath, or has wrong operands. */
export function subpathsOf(operations: readonly Operation[]): Subpath[] | undefined {
  const subpaths: Subpath[] = [];
  for (const { operator, operands } of operations) {
    const numbers = operands.map(Number);
    if (OPERAND_COUNTS[operator] !== numbers.length || numbers.some(Number.isNaN)) return undefined;
    const [x, y, width, height] = numbers;
    const last = subpaths.at(-1);
    if (operator === 'm') subpaths.push({ points: [[x, y]], isClosed: false });
    else if (operator === 're') subpaths.push({ points: rectangle(x, y, width, height), isClosed: true });
    else if (operator === 'h' && last) last.isClosed = true;
    else if (last && !last.isClosed) last.points.push([x, y]);
    else return undefined;
  }
  return subpaths;
}

const rectangle = (x: number, y: number, width: number, height: number): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export function writeSubpath({ points, isClosed }: Subpath): string {
  const steps = points.map(([x, y], index) => `${x.toFixed(6)} ${y.toFixed(6)} ${index ? 'l' : 'm'}`);
  return steps.join(' ') + (isClosed ? ' h' : '');
}

const isInside = (point: Point, { area, toPage }: Cut) => contains(area, mapPoint(toPage, point));

/** Whether it has points both in the area and outside. PDFium removes one that lies wholly inside. */
export const crosses = ({ points }: Subpath, cut: Cut) =>
  points.some((point) => isInside(point, cut)) && !points.every((point) => isInside(point, cut));

/** Where the line from a point in the area to one outside leaves the area. */
function exitOf(inner: Point, outer: Point, { area, toPage }: Cut): Point {
  const [x, y] = mapPoint(toPage, inner);
  const [toX, toY] = mapPoint(toPage, outer);
  const shareOf = (from: number, to: number, low: number, size: number) =>
    to < low ? (low - from) / (to - from) : to > low + size ? (low + size - from) / (to - from) : 1;
  const share = Math.min(shareOf(x, toX, area.x, area.width), shareOf(y, toY, area.y, area.height));
  return [inner[0] + share * (outer[0] - inner[0]), inner[1] + share * (outer[1] - inner[1])];
}

/** The runs of a subpath's points outside the area, each with the points at which it meets the area's edge. */
function runsOutside({ points, isClosed }: Subpath, cut: Cut): Point[][] {
  const first = points.findIndex((point) => isInside(point, cut));
  const line = isClosed ? [...points.slice(first), ...points.slice(0, first + 1)] : points;
  const runs: Point[][] = [];
  for (const [index, point] of line.entries()) {
    if (isInside(point, cut)) continue;
    const before = line[index - 1];
    const after = line[index + 1];
    if (!before) runs.push([]);
    else if (isInside(before, cut)) runs.push([exitOf(before, point, cut)]);
    const run = runs[runs.length - 1];
    run.push(point);
    if (after && isInside(after, cut)) run.push(exitOf(after, point, cut));
  }
  return runs;
}

/** A stroke breaks off at the area's edge. */
export function cutStroke(subpath: Subpath, cut: Cut): Subpath[] {
  if (!crosses(subpath, cut)) return [subpath];
  return runsOutside(subpath, cut).map((points) => ({ points, isClosed: false }));
}

/** A fill's outline goes straight through the area, which changes no winding number outside it. */
export function cutFill(subpath: Subpath, cut: Cut): Subpath[] {
  if (!crosses(subpath, cut)) return [subpath];
  return [{ points: runsOutside({ ...subpath, isClosed: true }, cut).flat(), isClosed: true }];
}
