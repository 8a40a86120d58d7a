import { boundsOf, cornersOf, type PdfBox } from '../../src/lib/core/geometry';

export type Point = readonly [x: number, y: number];

/** From a flat list of x and y. */
export const boxOfCorners = (values: readonly number[]) =>
  boundsOf(values.flatMap((x, index) => (index % 2 ? [] : [[x, values[index + 1]] as const])));

export const mapPoint = (matrix: DOMMatrix, [x, y]: Point): Point => [
  matrix.a * x + matrix.c * y + matrix.e,
  matrix.b * x + matrix.d * y + matrix.f,
];

export const unionOf = (boxes: readonly PdfBox[]) => boundsOf(boxes.flatMap(cornersOf));

export const middleOf = ({ x, y, width, height }: PdfBox): Point => [x + width / 2, y + height / 2];

export const grown = ({ x, y, width, height }: PdfBox, across: number, down = across): PdfBox => ({
  x: x - across,
  y: y - down,
  width: width + 2 * across,
  height: height + 2 * down,
});

export const contains = (box: PdfBox, [x, y]: Point) =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

export const encloses = (outer: PdfBox, inner: PdfBox) =>
  cornersOf(inner).every((corner) => contains(outer, corner));

/** Whether two boxes reach further than `depth` into each other, both ways. */
export const overlaps = (a: PdfBox, b: PdfBox, depth = 0) =>
  a.x + a.width - b.x > depth &&
  b.x + b.width - a.x > depth &&
  a.y + a.height - b.y > depth &&
  b.y + b.height - a.y > depth;
