import * as core from 'pdfjs-dist/legacy/build/pdf.mjs';
import * as web from 'pdfjs-dist/legacy/web/pdf_viewer.mjs';

export const pdfjs = { core, web };
