/** A factor (1 is 100 %), or a size that follows the viewer's. */
export type PdfZoom = number | 'auto' | 'page-width' | 'page-fit' | 'page-actual';

/** Clockwise, in degrees. */
export type PdfRotation = 0 | 90 | 180 | 270;

/** How pages are laid out. In `'infinite'` the viewer grows and the host page scrolls. */
export type PdfScrollMode = 'vertical' | 'horizontal' | 'wrapped' | 'page' | 'book' | 'infinite';

/** Whether pages face each other, and which of them come first in a spread. */
export type PdfSpreadMode = 'none' | 'odd' | 'even';

/** What dragging the mouse over a page does. */
export type PdfCursorTool = 'select' | 'hand';

/** A point in fractions (0 to 1) of the page as it shows at rotation 0, from its top left. */
export interface PagePoint {
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

/** A box in fractions (0 to 1) of the page as it shows at rotation 0, from its top left. */
export interface PageRect extends PagePoint {
  readonly width: number;
  readonly height: number;
}

/** The shape of a page. */
export interface PageSize {
  readonly page: number;
  /** In points (1/72 inch), as the page shows at rotation 0. */
  readonly width: number;
  readonly height: number;
  /** The visible box in the PDF's own coordinates: left, bottom, right, top. */
  readonly box: readonly [number, number, number, number];
  /** The turn that the file itself gives the page. */
  readonly rotation: PdfRotation;
}

/** A stretch of text, in UTF-16 offsets. `end` is not included. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A place in the document, as a link gives it: a name, or pdf.js's explicit array. */
export type PdfDestination = string | readonly unknown[];

/** A range of one page's text. */
export type TextPart = TextRange & { readonly page: number };
