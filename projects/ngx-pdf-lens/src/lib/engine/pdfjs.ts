import type * as Core from 'pdfjs-dist';
import type * as Web from 'pdfjs-dist/web/pdf_viewer.mjs';
import { lazy } from '../core/lazy';
import { runsModernBuild } from './modern-build';

export type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
export type { EventBus, PDFViewer } from 'pdfjs-dist/web/pdf_viewer.mjs';

/** pdf.js's own declaration types the page number as `null`. */
export type PDFPageView = Omit<Web.PDFPageView, 'id'> & { readonly id: number };

/** Where pdf.js looks for the elements that it has made. */
export interface PdfjsScope {
  /** The element around each viewer's pages. */
  readonly contents: Set<HTMLElement>;
  /** The one in which the latest event of a form took place. */
  current: HTMLElement | null;
  /** A class that pdf.js does not export. */
  RendererWorker?: unknown;
}

/** pdf.js's two modules. */
export interface Pdfjs {
  readonly core: typeof Core;
  readonly web: typeof Web;
  /** @internal */
  readonly scope: PdfjsScope;
}

const modules = lazy('pdf.js', () => (runsModernBuild() ? import('#pdfjs/modern') : import('#pdfjs/legacy')));

export const loadPdfjs = async (): Promise<Pdfjs> => (await modules.load()).pdfjs;
