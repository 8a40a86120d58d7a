import type { PageSize, PdfRotation } from '../core/types';
import type { PDFPageProxy } from './pdfjs';

/** CSS pixels per point, at a zoom of 1. */
export const CSS_UNITS = 96 / 72;

export function sizeOf(page: PDFPageProxy): PageSize {
  const { width, height } = page.getViewport({ scale: 1 });
  const [left, bottom, right, top] = page.view;
  return {
    page: page.pageNumber,
    width,
    height,
    box: [left, bottom, right, top],
    rotation: page.rotate as PdfRotation,
  };
}
