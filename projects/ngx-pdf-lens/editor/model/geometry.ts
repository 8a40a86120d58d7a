import { type PageSize, type PdfBox, type PdfRotation, ɵturn } from 'ngx-pdf-lens';
import type { PdfPoint, PdfStroke } from '../shapes';

export type Matrix = readonly [number, number, number, number, number, number];

/** The side of a note's icon, in points. */
export const NOTE_SIZE = 22;

export const round = (value: number, digits: number) => Number(value.toFixed(digits)) || 0;
export const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max);

/** Six digits of a page are under a hundredth of a point, on the largest page that PDF allows. */
export const tidyPoint = ([x, y]: PdfPoint): PdfPoint => [round(x, 6), round(y, 6)];

export function groupsOf<T>(values: readonly T[], length: number): T[][] {
  const count = Math.floor(values.length / length);
  return Array.from({ length: count }, (_, group) => values.slice(group * length, (group + 1) * length));
}

export const pairsOf = (values: readonly number[]) => groupsOf(values, 2).map(([x, y]): PdfPoint => [x, y]);

export function boxAround(points: Iterable<PdfPoint>): PdfBox {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const [x, y] of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return {
    x: round(left, 6),
    y: round(top, 6),
    width: round(right - left, 6),
    height: round(bottom - top, 6),
  };
}

/** Clockwise from the top left. */
export const cornersOf = ({ x, y, width, height }: PdfBox): PdfPoint[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export const unionOf = (boxes: readonly PdfBox[]) => boxAround(boxes.flatMap(cornersOf));
export const mapBox = (box: PdfBox, map: (point: PdfPoint) => PdfPoint) => boxAround(cornersOf(box).map(map));
export const middleOf = ({ x, y, width, height }: PdfBox): PdfPoint => [x + width / 2, y + height / 2];

export const grow = ({ x, y, width, height }: PdfBox, by: number): PdfBox => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const contains = ({ x, y, width, height }: PdfBox, [px, py]: PdfPoint) =>
  px >= x && px <= x + width && py >= y && py <= y + height;

export const distance = (a: PdfPoint, b: PdfPoint) => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const between = (a: PdfPoint, b: PdfPoint, share: number): PdfPoint => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

export function distanceToLine(point: PdfPoint, line: PdfStroke): number {
  return line.reduce((least, b, index) => {
    const a = line[index - 1] ?? b;
    const along =
      ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2;
    return Math.min(least, distance(point, between(a, b, clamp(along || 0, 0, 1))));
  }, Infinity);
}

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: PdfPoint): PdfPoint => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The matrix that does `inner`, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  const [a, b, c, d, e, f] = inner;
  return [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(outer, [e, f])];
}

/** The matrix of a map that keeps lines straight. */
export function matrixOf(map: (point: PdfPoint) => PdfPoint): Matrix {
  const [e, f] = map([0, 0]);
  const [a, b] = map([1, 0]);
  const [c, d] = map([0, 1]);
  return [a - e, b - f, c - e, d - f, e, f];
}

/** Axes at `from` whose x points at `to`. */
export function axesAlong(from: PdfPoint, to: PdfPoint): Matrix {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), ...from];
}

/**
 * One page's three systems: the fractions of a `PageRect`, the view (the same in points, in which annotations are
 * drawn), and the PDF's own coordinates.
 */
export class PageSpace {
  readonly width: number;
  readonly height: number;

  constructor(readonly size: Pick<PageSize, 'page' | 'box' | 'rotation'>) {
    const [left, bottom, right, top] = size.box;
    const isSideways = size.rotation % 180 !== 0;
    this.width = isSideways ? top - bottom : right - left;
    this.height = isSideways ? right - left : top - bottom;
  }

  readonly toView = ([x, y]: PdfPoint): PdfPoint => [x * this.width, y * this.height];
  readonly fromView = ([x, y]: PdfPoint): PdfPoint => tidyPoint([x / this.width, y / this.height]);

  readonly toPdf = (point: PdfPoint): PdfPoint => {
    const [left, bottom, right, top] = this.size.box;
    const [x, y] = ɵturn(point, -this.size.rotation);
    return [left + x * (right - left), top - y * (top - bottom)];
  };

  readonly fromPdf = ([x, y]: PdfPoint): PdfPoint => {
    const [left, bottom, right, top] = this.size.box;
    return tidyPoint(ɵturn([(x - left) / (right - left), (top - y) / (top - bottom)], this.size.rotation));
  };

  get viewToPdf(): Matrix {
    return matrixOf(([x, y]) => this.toPdf([x / this.width, y / this.height]));
  }

  /** `x, y, x, y, …` in the PDF's coordinates. */
  numbersOf(points: PdfStroke): number[] {
    return points.flatMap(this.toPdf).map((value) => round(value, 3));
  }

  /** Left, bottom, right and top in the PDF's coordinates. */
  rectOf(box: PdfBox): number[] {
    const { x, y, width, height } = mapBox(box, this.toPdf);
    return [x, y, x + width, y + height].map((value) => round(value, 3));
  }

  /** PDF's `Rotate` of an annotation includes the page's own turn. */
  angleOf({ rotation, tilt = 0 }: { rotation: PdfRotation; tilt?: number }): number {
    return (rotation + tilt + this.size.rotation + 360) % 360;
  }
}

/** Whether two values differ by no more than rounding. A missing member equals an `undefined` one. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-5;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const one = a as Record<string, unknown>;
  const other = b as Record<string, unknown>;
  return Object.keys({ ...one, ...other }).every((key) => isAlike(one[key], other[key]));
}
