import type { PdfBox } from 'ngx-pdf-lens';
import type { Segment } from '../drawing/drawing';
import { drawingOf } from '../kinds';
import { contains, distanceToLine, grow, mapBox, type PageSpace } from '../model/geometry';
import type { PdfPoint } from '../shapes';
import type { Annotation } from '../types';

/** A curve counts as the line through its controls, which is near enough for a pointer. */
function linesOf(path: readonly Segment[]): PdfPoint[][] {
  const lines: PdfPoint[][] = [];
  for (const { verb, points } of path) {
    if (verb === 'M') lines.push([]);
    const line = lines[lines.length - 1];
    line.push(...(verb === 'Z' ? [line[0]] : points));
  }
  return lines;
}

/** By the number of edges that a ray from the point crosses. */
function encloses(line: readonly PdfPoint[], [x, y]: PdfPoint): boolean {
  const crossed = line.filter(([x1, y1], index) => {
    const [x2, y2] = line[(index + 1) % line.length];
    return y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
  });
  return crossed.length % 2 === 1;
}

/** Whether a point of the view is on an annotation. Lines and empty shapes count only within `reach` of their ink. */
export function isHit(annotation: Annotation, point: PdfPoint, space: PageSpace, reach: number): boolean {
  const isIn = (box: PdfBox, margin: number) => contains(grow(mapBox(box, space.toView), margin), point);
  if ('boxes' in annotation) return annotation.boxes.some((box) => isIn(box, 0));
  const isLineArt =
    annotation.kind === 'ink' ||
    'points' in annotation ||
    annotation.kind === 'rectangle' ||
    annotation.kind === 'ellipse';
  if (!isLineArt && isIn(annotation.box, reach)) return true;
  if (!isLineArt && annotation.kind !== 'freeText') return false;
  return drawingOf(annotation, space).parts.some(
    (part) =>
      part.type === 'path' &&
      linesOf(part.path).some(
        (line) =>
          distanceToLine(point, line) <= reach + (part.width ?? 0) / 2 ||
          (!!part.fill && encloses(line, point)),
      ),
  );
}
