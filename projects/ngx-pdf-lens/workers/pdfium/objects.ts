import { boundsOf, cornersOf, type PdfBox } from '../../src/lib/core/geometry';
import { boxOfCorners, contains, mapPoint } from '../redact/boxes';
import { type Pdfium, upTo } from './library';

const KINDS = [undefined, 'text', 'path', 'image', 'shading', 'form'] as const;
const BEZIER = 1;
const BYTES_PER_PIXEL = [0, 1, 3, 4, 4];

/** Something that a page draws, itself or through a form. */
export interface PageObject {
  readonly handle: number;
  readonly kind: (typeof KINDS)[number];
  /** The forms that it is in, from the inside. */
  readonly forms: readonly number[];
  /** From the space of its form to the page's. */
  readonly toPage: DOMMatrix;
  readonly bounds: PdfBox;
}

export const mapped = (matrix: DOMMatrix, box: PdfBox) =>
  boundsOf(cornersOf(box).map((corner) => mapPoint(matrix, corner)));

const matrixOf = (pdfium: Pdfium, handle: number) =>
  new DOMMatrix(pdfium.floats(6, (address) => pdfium.lib.FPDFPageObj_GetMatrix(handle, address)));

export function objectsOf(pdfium: Pdfium, page: number): PageObject[] {
  const { lib } = pdfium;
  const describe = (handle: number, forms: readonly number[], toPage: DOMMatrix): PageObject[] => {
    const kind = KINDS[lib.FPDFPageObj_GetType(handle)];
    if (kind === 'form') {
      const inner = toPage.multiply(matrixOf(pdfium, handle));
      return upTo(lib.FPDFFormObj_CountObjects(handle)).flatMap((index) =>
        describe(lib.FPDFFormObj_GetObject(handle, index), [handle, ...forms], inner),
      );
    }
    const own = boxOfCorners(pdfium.floats(4, (a, b, c, d) => lib.FPDFPageObj_GetBounds(handle, a, b, c, d)));
    return [{ handle, kind, forms, toPage, bounds: mapped(toPage, own) }];
  };
  return upTo(lib.FPDFPage_CountObjects(page)).flatMap((index) =>
    describe(lib.FPDFPage_GetObject(page, index), [], new DOMMatrix()),
  );
}

/** Whether a path, or the path that clips an object, has a point in one of the boxes. A straight line counts only in `areas`. */
export function hasPointsIn(
  pdfium: Pdfium,
  { handle, kind, toPage }: PageObject,
  boxes: readonly PdfBox[],
  areas: readonly PdfBox[],
): boolean {
  const { lib } = pdfium;
  const isIn = (matrix: DOMMatrix, forLines: readonly PdfBox[]) => (segment: number) => {
    const [x, y] = pdfium.floats(2, (a, b) => lib.FPDFPathSegment_GetPoint(segment, a, b));
    const point = mapPoint(matrix, [x, y]);
    return (lib.FPDFPathSegment_GetType(segment) === BEZIER ? boxes : forLines).some((box) =>
      contains(box, point),
    );
  };
  const own =
    kind === 'path'
      ? upTo(lib.FPDFPath_CountSegments(handle)).map((index) => lib.FPDFPath_GetPathSegment(handle, index))
      : [];
  const clip = lib.FPDFPageObj_GetClipPath(handle);
  const clipping = upTo(lib.FPDFClipPath_CountPaths(clip)).flatMap((path) =>
    upTo(lib.FPDFClipPath_CountPathSegments(clip, path)).map((index) =>
      lib.FPDFClipPath_GetPathSegment(clip, path, index),
    ),
  );
  return own.some(isIn(toPage.multiply(matrixOf(pdfium, handle)), areas)) || clipping.some(isIn(toPage, []));
}

/** Whether the stored pixels of an image are of one colour under each box. */
export function isBlankUnder(
  pdfium: Pdfium,
  { handle, toPage }: PageObject,
  boxes: readonly PdfBox[],
): boolean {
  const { lib } = pdfium;
  const bitmap = lib.FPDFImageObj_GetBitmap(handle);
  if (!bitmap) return false;
  const width = lib.FPDFBitmap_GetWidth(bitmap);
  const height = lib.FPDFBitmap_GetHeight(bitmap);
  const stride = lib.FPDFBitmap_GetStride(bitmap);
  const size = BYTES_PER_PIXEL[lib.FPDFBitmap_GetFormat(bitmap)];
  const pixels = pdfium.heap.HEAPU8.subarray(lib.FPDFBitmap_GetBuffer(bitmap));
  const toPixels = new DOMMatrix([width, 0, 0, -height, 0, height]).multiply(
    toPage.multiply(matrixOf(pdfium, handle)).inverse(),
  );
  const isBlank = (box: PdfBox) => {
    const own = mapped(toPixels, box);
    const left = Math.max(0, Math.round(own.x)) * size;
    const right = Math.min(width, Math.round(own.x + own.width)) * size;
    const top = Math.max(0, Math.round(own.y));
    for (let y = top; y < Math.min(height, Math.round(own.y + own.height)); y++)
      for (let at = left; at < right; at++)
        if (pixels[y * stride + at] !== pixels[top * stride + left + (at % size)]) return false;
    return true;
  };
  const result = boxes.every(isBlank);
  lib.FPDFBitmap_Destroy(bitmap);
  return result;
}
