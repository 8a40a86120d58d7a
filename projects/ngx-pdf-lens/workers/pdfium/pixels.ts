import type { PdfBox } from '../../src/lib/core/geometry';
import { grown } from '../redact/boxes';
import type { Pdfium } from './library';
import { mapped } from './objects';

/** The longer side of a page's picture. */
const SIZE = 900;
/** Of 255. */
const NOTICEABLE = 48;
/** In pixels. Smoothing and scaled images reach this far out of a box. */
const SPILL = 2;
const MAX_STRAY_PIXELS = 4;

export interface Painting {
  readonly width: number;
  readonly height: number;
  /** Four bytes each. */
  readonly pixels: Uint8Array;
  readonly fromPage: DOMMatrix;
}

/** A page without its annotations, and without its turn. */
export function paint(pdfium: Pdfium, page: number): Painting {
  const { lib } = pdfium;
  const view = pdfium.viewOf(page);
  const scale = SIZE / Math.max(view.width, view.height);
  const [width, height] = [view.width, view.height].map((side) => Math.max(1, Math.round(side * scale)));
  const bitmap = lib.FPDFBitmap_Create(width, height, 0);
  lib.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
  lib.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, -lib.FPDFPage_GetRotation(page) & 3, 0);
  const start = lib.FPDFBitmap_GetBuffer(bitmap);
  const pixels = pdfium.heap.HEAPU8.slice(start, start + width * height * 4);
  lib.FPDFBitmap_Destroy(bitmap);
  const fromPage = new DOMMatrix([width / view.width, 0, 0, -height / view.height, 0, height]).translate(
    -view.x,
    -view.y,
  );
  return { width, height, pixels, fromPage };
}

/** A rounding error can move a glyph by a pixel, so a value counts as kept if the other picture has it nearby. */
function isLikeNeighbours(one: Painting, { pixels, width }: Painting, at: number): boolean {
  const near = [-width, 0, width].flatMap((row) =>
    [-1, 0, 1].map((column) => pixels[at + 4 * (row + column)] ?? pixels[at]),
  );
  const value = one.pixels[at];
  return value >= Math.min(...near) - NOTICEABLE && value <= Math.max(...near) + NOTICEABLE;
}

export function looksAlikeOutside(before: Painting, after: Painting, boxes: readonly PdfBox[]): boolean {
  const { width, height, fromPage } = before;
  const isExempt = new Uint8Array(width * height);
  for (const box of boxes.map((one) => grown(mapped(fromPage, one), SPILL))) {
    const left = Math.max(0, Math.floor(box.x));
    const right = Math.max(left, Math.min(width, Math.ceil(box.x + box.width)));
    for (let y = Math.max(0, Math.floor(box.y)); y < Math.min(height, box.y + box.height); y++)
      isExempt.fill(1, y * width + left, y * width + right);
  }
  const differs = (at: number) =>
    Math.abs(before.pixels[at] - after.pixels[at]) > NOTICEABLE &&
    !(isLikeNeighbours(before, after, at) && isLikeNeighbours(after, before, at));
  let strays = 0;
  for (let pixel = 0; pixel < isExempt.length; pixel++)
    if (!isExempt[pixel] && (differs(4 * pixel) || differs(4 * pixel + 1) || differs(4 * pixel + 2)))
      strays++;
  return strays <= MAX_STRAY_PIXELS;
}
