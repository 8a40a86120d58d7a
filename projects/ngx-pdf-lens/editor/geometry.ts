import {
  type PageSize,
  type PdfBox,
  type PdfRotation,
  rectFromPdfPoints,
  rectToPdfPoints,
} from 'ngx-pdf-lens';
import type { PdfStroke } from './types';

/** Left, bottom, right and top, in the PDF's own coordinates. */
export type PdfRect = readonly number[];

/** The side of a note's icon, in points. */
export const NOTE_SIZE = 22;

const round = (value: number, digits: number) => Number(value.toFixed(digits)) || 0;
/** Six digits of a page are under a hundredth of a point, on the largest page that PDF allows. */
const tidy = ({ x, y, width, height }: PdfBox): PdfBox => ({
  x: round(x, 6),
  y: round(y, 6),
  width: round(width, 6),
  height: round(height, 6),
});

export function groupsOf(values: ArrayLike<number>, length: number): number[][] {
  return Array.from({ length: Math.floor(values.length / length) }, (_, group) =>
    Array.from({ length }, (_, index) => values[group * length + index]),
  );
}

function around(points: readonly (readonly number[])[]): PdfBox {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const boxAroundStrokes = (strokes: readonly PdfStroke[]) => tidy(around(strokes.flat()));

export const boxAroundBoxes = (boxes: readonly PdfBox[]) =>
  tidy(
    around(
      boxes.flatMap(({ x, y, width, height }) => [
        [x, y],
        [x + width, y + height],
      ]),
    ),
  );

/** Takes a rectangle or a quadrilateral, with its corners in any order. */
export const boxFromPdf = (corners: ArrayLike<number>, size: PageSize) =>
  tidy(rectFromPdfPoints(around(groupsOf(corners, 2)), size));

export function boxToPdf(box: PdfBox, size: PageSize, margin = 0): PdfRect {
  const { x, y, width, height } = rectToPdfPoints({ page: size.page, ...box }, size);
  return [x - margin, y - margin, x + width + margin, y + height + margin].map((value) => round(value, 3));
}

/** In the order that Acrobat uses: the top corners first. */
export function quadsToPdf(boxes: readonly PdfBox[], size: PageSize): number[] {
  return boxes.flatMap((box) => {
    const [left, bottom, right, top] = boxToPdf(box, size);
    return [left, top, right, top, left, bottom, right, bottom];
  });
}

export const strokeFromPdf = (points: ArrayLike<number>, size: PageSize): PdfStroke =>
  groupsOf(points, 2).map((point) => {
    const { x, y } = boxFromPdf(point, size);
    return [x, y];
  });

export const strokeToPdf = (stroke: PdfStroke, size: PageSize): number[] =>
  stroke.flatMap(([x, y]) => boxToPdf({ x, y, width: 0, height: 0 }, size).slice(0, 2));

/** The PDF's turn of an annotation includes the page's own. */
export const rotationFromPdf = (degrees: number, size: PageSize) =>
  ((((degrees - size.rotation) % 360) + 360) % 360) as PdfRotation;

export const rotationToPdf = (rotation: number, size: PageSize) => (rotation + size.rotation) % 360;

/** Whether two shapes differ by no more than rounding. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-4;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  return (
    Object.keys(a).length === Object.keys(b).length &&
    Object.entries(a).every(([key, value]) => isAlike(value, (b as Record<string, unknown>)[key]))
  );
}
