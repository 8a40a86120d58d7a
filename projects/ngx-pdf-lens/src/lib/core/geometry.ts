import type { PagePoint, PageRect, PageSize } from './types';

/** A box in any unit. */
export interface PdfBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The picture of a page that pixel boxes refer to. */
export interface PdfPixelSpace {
  readonly width: number;
  readonly height: number;
  /** The corner that `x` and `y` count from. `'top-left'` unless given. */
  readonly origin?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';
}

type Point = readonly [x: number, y: number];

/** Where a point of the unit square lands when the square turns clockwise. */
export function turn([x, y]: Point, degrees: number): Point {
  const quarter = (((degrees / 90) % 4) + 4) % 4;
  return quarter === 1 ? [1 - y, x] : quarter === 2 ? [1 - x, 1 - y] : quarter === 3 ? [y, 1 - x] : [x, y];
}

export function boundsOf(points: readonly Point[]): PdfBox {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export const cornersOf = ({ x, y, width, height }: PdfBox): Point[] => [
  [x, y],
  [x + width, y],
  [x, y + height],
  [x + width, y + height],
];

export const mapBox = ({ x, y, width, height }: PdfBox, map: (point: Point) => Point) =>
  boundsOf([map([x, y]), map([x + width, y + height])]);

export function fromPdfPoint([x, y]: Point, { box: [left, bottom, right, top], rotation }: PageSize): Point {
  return turn([(x - left) / (right - left), (top - y) / (top - bottom)], rotation);
}

/** Converts a box in the PDF's own coordinates, where `y` is its bottom edge. */
export function rectFromPdfPoints(box: PdfBox, size: PageSize): PageRect {
  return { page: size.page, ...mapBox(box, (point) => fromPdfPoint(point, size)) };
}

/** Converts to the PDF's own coordinates, where `y` is the bottom edge. */
export function rectToPdfPoints(rect: PageRect, size: PageSize): PdfBox {
  const [left, bottom, right, top] = size.box;
  return mapBox(rect, (point) => {
    const [x, y] = turn(point, -size.rotation);
    return [left + x * (right - left), top - y * (top - bottom)];
  });
}

function fromCorner([x, y]: Point, { origin }: PdfPixelSpace): Point {
  return [origin?.endsWith('right') ? 1 - x : x, origin?.startsWith('bottom') ? 1 - y : y];
}

/** Converts a box on a picture of the page. */
export function rectFromPixels(page: number, box: PdfBox, space: PdfPixelSpace): PageRect {
  return { page, ...mapBox(box, ([x, y]) => fromCorner([x / space.width, y / space.height], space)) };
}

/** Converts to a box on a picture of the page. */
export function rectToPixels(rect: PageRect, space: PdfPixelSpace): PdfBox {
  return mapBox(rect, (point) => {
    const [x, y] = fromCorner(point, space);
    return [x * space.width, y * space.height];
  });
}

const PERCENT = { width: 100, height: 100 };

/** Converts a box in percent of the page, from its top left. */
export const rectFromPercent = (page: number, box: PdfBox): PageRect => rectFromPixels(page, box, PERCENT);

/** Converts to percent of the page, from its top left. */
export const rectToPercent = (rect: PageRect): PdfBox => rectToPixels(rect, PERCENT);

/** The point under a position on screen, given where the turned page is on screen. */
export function pointOnPage(page: number, onScreen: PdfBox, rotation: number, [x, y]: Point): PagePoint {
  const point = turn([(x - onScreen.x) / onScreen.width, (y - onScreen.y) / onScreen.height], -rotation);
  return { page, x: point[0], y: point[1] };
}

/** Joins neighbouring boxes of one line, so that a run of words is one mark. */
export function mergeLineRects(rects: readonly PageRect[]): PageRect[] {
  const lines: PageRect[] = [];
  for (const rect of rects) {
    const last = lines.at(-1);
    if (!last || !continuesLine(last, rect)) {
      lines.push(rect);
      continue;
    }
    const corners = [last, rect].flatMap(({ x, y, width, height }): Point[] => [
      [x, y],
      [x + width, y + height],
    ]);
    lines[lines.length - 1] = { page: rect.page, ...boundsOf(corners) };
  }
  return lines;
}

function continuesLine(a: PageRect, b: PageRect): boolean {
  const overlapX = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const overlapY = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  const height = Math.max(a.height, b.height);
  return a.page === b.page && overlapY > 0.6 * height && overlapX > -height;
}

/** Whether a box has the middle of another one in it. */
export const holdsMiddle = (box: PdfBox, { x, y, width, height }: PdfBox) =>
  Math.abs(x + width / 2 - box.x - box.width / 2) < box.width / 2 &&
  Math.abs(y + height / 2 - box.y - box.height / 2) < box.height / 2;
