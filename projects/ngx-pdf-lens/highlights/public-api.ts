export { PdfHighlights } from './highlights';
export type { PdfHighlightMessages } from './messages';
export type {
  PdfHighlight,
  PdfHighlightContext,
  PdfHighlightImport,
  PdfHighlightRect,
  PdfHighlightStyle,
  PdfQuote,
  PdfSelection,
  PdfSelectionContext,
  PdfUnplacedHighlight,
} from './types';
