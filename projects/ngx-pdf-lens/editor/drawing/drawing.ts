// What an annotation looks like, in the points of its page's view. The screen, print and the file all paint this.
import type { PdfBox, PdfRotation } from 'ngx-pdf-lens';
import {
  apply,
  boxAround,
  cornersOf,
  grow,
  type Matrix,
  middleOf,
  multiply,
  pairsOf,
  unionOf,
} from '../model/geometry';
import type { PdfPoint, PdfStroke } from '../shapes';
import type { Font } from './fonts';

/** A move or a line to one point, a curve through three, or the closing of a figure. */
export interface Segment {
  readonly verb: 'M' | 'L' | 'C' | 'Z';
  readonly points: PdfStroke;
}

export interface PathPart {
  readonly type: 'path';
  readonly path: readonly Segment[];
  readonly fill?: string | null;
  readonly stroke?: string | null;
  readonly width?: number;
  readonly dashes?: readonly number[];
  /** Whether a line's ends are round, and whether its corners are sharp. Otherwise they are flat and round. */
  readonly style?: 'round' | 'sharp';
}

/** One line of text, whose baseline starts at the origin of `matrix`. */
export interface TextPart {
  readonly type: 'text';
  readonly text: string;
  readonly font: Font;
  readonly size: number;
  readonly width: number;
  readonly color: string;
  readonly matrix: Matrix;
}

/** A `data:` URL or another program's appearance, which fills the unit square of `matrix`. */
export interface PicturePart {
  readonly type: 'picture';
  readonly source: string;
  readonly matrix: Matrix;
}

export type Part = PathPart | TextPart | PicturePart;

export interface Drawing {
  readonly parts: readonly Part[];
  readonly opacity: number;
  /** Whether it tints the page as a marker pen does. */
  readonly multiplies?: boolean;
}

/** Axes in which something that is turned is upright, from its top left. */
export interface Frame {
  readonly matrix: Matrix;
  readonly width: number;
  readonly height: number;
}

/** How far the controls of a quarter circle's curve lie from its ends, in radii. */
const KAPPA = 0.5523;
export const CLOSE: Segment = { verb: 'Z', points: [] };

/** A single point gives a dot, if the line's ends are round. */
export const lineThrough = (points: PdfStroke): Segment[] =>
  (points.length > 1 ? points : [points[0], points[0]]).map((point, index) => ({
    verb: index ? 'L' : 'M',
    points: [point],
  }));

export const polygonOf = (points: PdfStroke) => [...lineThrough(points), CLOSE];

/** A box whose corners are quarter ellipses. With half its sides as the radii, it is an ellipse. */
export function roundedBox(box: PdfBox, radiusX: number, radiusY = radiusX): Segment[] {
  const directions = [
    [0, 1, 1, 0],
    [-1, 0, 0, 1],
    [0, -1, -1, 0],
    [1, 0, 0, -1],
  ];
  const segments = cornersOf(box).flatMap(([x, y], index): Segment[] => {
    const [fromX, fromY, toX, toY] = directions[index];
    const at = (dx: number, dy: number, share: number): PdfPoint => [
      x + dx * radiusX * share,
      y + dy * radiusY * share,
    ];
    return [
      { verb: index ? 'L' : 'M', points: [at(fromX, fromY, 1)] },
      { verb: 'C', points: [at(fromX, fromY, 1 - KAPPA), at(toX, toY, 1 - KAPPA), at(toX, toY, 1)] },
    ];
  });
  return [...segments, CLOSE];
}

export const ellipseIn = (box: PdfBox) => roundedBox(box, box.width / 2, box.height / 2);

/** Reads an SVG path that has only the four absolute commands. */
export const parsePath = (text: string): Segment[] =>
  [...text.matchAll(/([MLCZ])([^MLCZ]*)/g)].map(([, verb, numbers]) => ({
    verb: verb as Segment['verb'],
    points: pairsOf(numbers.trim().split(' ').map(Number)),
  }));

export const svgPathOf = (path: readonly Segment[]) =>
  path
    .map(({ verb, points }) => verb + points.flatMap(([x, y]) => [x.toFixed(2), y.toFixed(2)]).join(' '))
    .join('');

/** Moves parts from the axes of a matrix to those around it. Lines keep their width. */
export const transform = (parts: readonly Part[], matrix: Matrix): Part[] =>
  parts.map((part) =>
    part.type === 'path'
      ? {
          ...part,
          path: part.path.map(({ verb, points }) => ({
            verb,
            points: points.map((point) => apply(matrix, point)),
          })),
        }
      : { ...part, matrix: multiply(matrix, part.matrix) },
  );

/** The box around the paths, with the width of their lines. */
export function boundsOf(parts: readonly Part[], around: PdfBox): PdfBox {
  const boxes = parts.flatMap((part) => {
    if (part.type === 'text') {
      const line = { x: 0, y: -part.size * 0.75, width: part.width, height: part.size * 0.75 };
      return boxAround(cornersOf(line).map((corner) => apply(part.matrix, corner)));
    }
    if (part.type !== 'path' || !part.path.length) return [];
    return grow(
      boxAround(part.path.flatMap(({ points }) => points)),
      part.stroke ? (part.width ?? 1) / 2 : 0,
    );
  });
  return unionOf([around, ...boxes]);
}

/** The largest upright frame that stays inside a box once it is turned. */
export function frameIn(
  box: PdfBox,
  { rotation, tilt = 0 }: { rotation: PdfRotation; tilt?: number },
): Frame {
  const [across, down] = rotation % 180 ? [box.height, box.width] : [box.width, box.height];
  const [cos, sin] = [Math.cos, Math.sin].map((part) => Math.abs(part((tilt * Math.PI) / 180)));
  const determinant = cos ** 2 - sin ** 2;
  let width = (across * cos - down * sin) / determinant;
  let height = (down * cos - across * sin) / determinant;
  // Near 45° the box no longer tells the frame's proportions.
  if (determinant < 0.15 || width <= 0 || height <= 0) {
    height = Math.min(across / (2 * cos + sin), down / (2 * sin + cos));
    width = 2 * height;
  }
  const angle = (-(rotation + tilt) * Math.PI) / 180;
  const turned: Matrix = [
    Math.cos(angle),
    Math.sin(angle),
    -Math.sin(angle),
    Math.cos(angle),
    ...middleOf(box),
  ];
  return { matrix: multiply(turned, [1, 0, 0, 1, -width / 2, -height / 2]), width, height };
}
