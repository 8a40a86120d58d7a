import type * as Core from 'pdfjs-dist';
import type * as Web from 'pdfjs-dist/web/pdf_viewer.mjs';
import { messageOf, PdfError } from '../core/error';
import { runsModernBuild } from './modern-build';

export type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
export type { EventBus, PDFViewer } from 'pdfjs-dist/web/pdf_viewer.mjs';

/** pdf.js's own declaration types the page number as `null`. */
export type PDFPageView = Omit<Web.PDFPageView, 'id'> & { readonly id: number };

/** pdf.js's two modules. */
export interface Pdfjs {
  readonly core: typeof Core;
  readonly web: typeof Web;
}

/** zone.js replaces `Promise` with one that lacks `try`, which pdf.js calls for every message. */
function restorePromiseTry(): void {
  if ('try' in Promise) return;
  const value = (work: (...args: unknown[]) => unknown, ...args: unknown[]) =>
    new Promise((resolve) => resolve(work(...args)));
  Object.defineProperty(Promise, 'try', { value, configurable: true, writable: true });
}

async function importModules(): Promise<Pdfjs> {
  restorePromiseTry();
  return (await (runsModernBuild() ? import('./pdfjs-modern') : import('./pdfjs-legacy'))).pdfjs;
}

let loading: Promise<Pdfjs> | undefined;

export function loadPdfjs(): Promise<Pdfjs> {
  return (loading ??= importModules().catch((cause: unknown) => {
    loading = undefined;
    const remedy = 'Check that all the files of the build are deployed, then reload the page.';
    throw new PdfError(
      'assets-missing',
      `pdf.js could not be loaded (${messageOf(cause)}). ${remedy}`,
      cause,
    );
  }));
}
