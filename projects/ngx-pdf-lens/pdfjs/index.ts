// The viewer's own copy of pdf.js. It is bundled ahead of the library, so no app's bundler can split or share it.
// In this order: the viewer module reads what the core module has put in `globals`.
import * as core from 'pdfjs-dist';
import * as web from 'pdfjs-dist/web/pdf_viewer.mjs';
import { scope } from './scope';

export const pdfjs = { core, web, scope };
