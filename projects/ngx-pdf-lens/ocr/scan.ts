import type { ɵOpenDocument, ɵPageProxy } from 'ngx-pdf-lens';

/** The share of a page that pictures have to cover, with and without text of its own. */
const COVER = { stamped: 0.5, bare: 0.02 };
/** A page with no text and this many paths has its letters as outlines. */
const OUTLINED = 100;

/** Whether a page with little or no text shows words in some other way. */
export async function isScan({ pdfjs }: ɵOpenDocument, page: ɵPageProxy, hasText: boolean): Promise<boolean> {
  const { OPS, AnnotationMode } = pdfjs.core;
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const pictures = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject];
  const groups = [OPS.paintImageMaskXObjectGroup, OPS.paintInlineImageXObjectGroup];
  const areaOf = (matrix: ArrayLike<number> | null) =>
    matrix ? Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]) : 1;
  // A picture fills the unit square, so the area of that is all that matters of a transform.
  const saved: number[] = [];
  let area = 1;
  let covered = 0;
  let shapes = 0;
  fnArray.forEach((command, index) => {
    if (command === OPS.save || command === OPS.paintFormXObjectBegin) saved.push(area);
    if (command === OPS.transform) area *= areaOf(argsArray[index]);
    else if (command === OPS.paintFormXObjectBegin) area *= areaOf(argsArray[index][0]);
    else if (command === OPS.restore || command === OPS.paintFormXObjectEnd) area = saved.pop() ?? area;
    else if (pictures.includes(command)) covered += area;
    else if (groups.includes(command)) shapes += OUTLINED;
    else if (command === OPS.constructPath) shapes++;
  });
  const [left, bottom, right, top] = page.view;
  const share = covered / ((right - left) * (top - bottom));
  return hasText ? share >= COVER.stamped : share >= COVER.bare || shapes >= OUTLINED;
}
