// One chunk for both, in this order: the viewer module reads a global that the core module sets.
import * as core from 'pdfjs-dist';
import * as web from 'pdfjs-dist/web/pdf_viewer.mjs';

export const pdfjs = { core, web };
