export type { PdfRedactionMessages } from './messages';
export type { PdfRedactionPattern } from './patterns';
export { PdfRedaction } from './redaction';
export type { PdfRedactionMark, PdfRedactionOptions, PdfRedactionReport, PdfRedactionTarget } from './types';
