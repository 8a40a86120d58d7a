export { PdfFindbar } from '../lib/findbar/findbar';
export { PdfFindInputArea } from '../lib/findbar/input-area';
export { PdfSearchInputField } from '../lib/findbar/input-field';
export { PdfFindRecent } from '../lib/findbar/recent';
export { PdfFindMode, PdfFindPageRange } from '../lib/findbar/scope-fields';
export { PdfFindbarMessageContainer, PdfFindResultsCount, PdfFindTerms } from '../lib/findbar/status';
export { PdfFindNext, PdfFindPrevious } from '../lib/findbar/step-buttons';
export {
  PdfFindComments,
  PdfFindCurrentPage,
  PdfFindEntireWord,
  PdfFindHighlightAll,
  PdfFindIgnoreWhitespace,
  PdfFindMatchCase,
  PdfMatchDiacritics,
} from '../lib/findbar/switches';
