import { between, distance, distanceToLine, type PageSpace } from '../model/geometry';
import type { PdfPoint, PdfStroke } from '../shapes';

/** In points: how finely a stroke is cut. */
const STEP = 1;

/** What is left of a stroke, once an eraser of that radius has gone along `path` in the view. `null` if it is untouched. */
export function erased(
  stroke: PdfStroke,
  path: PdfStroke,
  radius: number,
  space: PageSpace,
): PdfStroke[] | null {
  const pieces: PdfPoint[][] = [[]];
  /** The last point outside the eraser, if it is none of the stroke's own. */
  let edge: PdfPoint | undefined;
  let isTouched = false;
  const visit = (point: PdfPoint, isOwn: boolean) => {
    const piece = pieces[pieces.length - 1];
    if (distanceToLine(space.toView(point), path) > radius) {
      const isKept = isOwn || !piece.length;
      if (isKept) piece.push(point);
      edge = isKept ? undefined : point;
      return;
    }
    isTouched = true;
    if (edge) piece.push(edge);
    edge = undefined;
    if (piece.length) pieces.push([]);
  };
  for (const [index, point] of stroke.entries()) {
    const previous = stroke[index - 1] ?? point;
    const count = Math.ceil(distance(space.toView(previous), space.toView(point)) / STEP);
    for (let step = 1; step < count; step++)
      visit(space.fromView(space.toView(between(previous, point, step / count))), false);
    visit(point, true);
  }
  return isTouched ? pieces.filter((piece) => piece.length > 1) : null;
}
