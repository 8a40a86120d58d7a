import { onAbort } from '../../core/async';
import type { PdfScrollMode, PdfSpreadMode } from '../../core/types';
import { containFormWidgets } from './form-widgets';
import { scopeLookups } from './lookups';
import { keepSelectedPages } from './selected-pages';
import { createLinkService, type LinkHandlers } from '../link-service';
import type { EventBus, PDFDocumentProxy, Pdfjs, PDFPageView, PDFViewer } from '../pdfjs';

type ViewerOptions = ConstructorParameters<Pdfjs['web']['PDFViewer']>[0];

interface VisiblePages {
  readonly views: readonly { readonly id: number }[];
}

/** What there is just before pdf.js's viewer is built for a document. */
export interface PdfEngineContext {
  /** The `pdfjs-dist` module. */
  readonly pdfjs: Pdfjs['core'];
  /** The `pdfjs-dist/web/pdf_viewer.mjs` module. */
  readonly pdfjsViewer: Pdfjs['web'];
  readonly document: PDFDocumentProxy;
  readonly eventBus: EventBus;
  /** The absolute URL of the assets, ending in a slash. */
  readonly assetsUrl: string;
  /** Aborts when that viewer ends. */
  readonly signal: AbortSignal;
}

/** Gives options for the constructor of pdf.js's `PDFViewer`. */
export type PdfEngineExtension = (context: PdfEngineContext) => Readonly<Record<string, unknown>>;

export interface PageViewerSetup {
  readonly extensions: readonly PdfEngineExtension[];
  readonly pdfjs: Pdfjs;
  readonly proxy: PDFDocumentProxy;
  readonly signal: AbortSignal;
  readonly assets: string;
  readonly scroller: HTMLDivElement;
  readonly content: HTMLDivElement;
  readonly maxCanvasPixels: number;
  readonly enforcePermissions: boolean;
  readonly links: LinkHandlers;
  /** While true, pdf.js neither scrolls nor starts painting. */
  isHeld(): boolean;
  isExcluded(page: number): boolean;
  saveAttachment(content: Uint8Array<ArrayBuffer>, name: string): void;
}

/** We translate the pages ourselves, so pdf.js's localiser has nothing to do. */
const IDLE_L10N = {
  getLanguage: () => 'en-us',
  getDirection: () => 'ltr',
  get: () => Promise.resolve(''),
  translate: () => Promise.resolve(),
  translateOnce: () => Promise.resolve(),
  pause: () => undefined,
  resume: () => undefined,
};

function defineViewer({ pdfjs, isHeld, isExcluded }: PageViewerSetup) {
  return class extends pdfjs.web.PDFViewer {
    override update(): void {
      if (!isHeld()) super.update();
    }

    override scrollPageIntoView(target: Parameters<PDFViewer['scrollPageIntoView']>[0]): void {
      if (!isHeld()) super.scrollPageIntoView(target);
    }

    override _getVisiblePages() {
      const views = (super._getVisiblePages() as VisiblePages).views.filter(({ id }) => !isExcluded(id));
      const inOrder = views.toSorted((a, b) => a.id - b.id);
      return { views, first: inOrder[0], last: inOrder.at(-1), ids: new Set(inOrder.map(({ id }) => id)) };
    }
  };
}

/** A `PDFViewer` that stays inside its element, and that lets go of the document when the signal aborts. */
export function createPageViewer(setup: PageViewerSetup): PDFViewer {
  const { pdfjs, proxy, signal, scroller } = setup;
  const eventBus = new pdfjs.web.EventBus();
  const linkService = createLinkService(pdfjs, eventBus, setup.links);
  const context = {
    pdfjs: pdfjs.core,
    pdfjsViewer: pdfjs.web,
    document: proxy,
    eventBus,
    assetsUrl: setup.assets,
    signal,
  };
  const viewer = new (defineViewer(setup))({
    // pdf.js writes the height of the container that it is built with on <html>. This one never has any.
    container: document.createElement('div'),
    viewer: setup.content,
    eventBus,
    linkService,
    downloadManager: {
      openOrDownloadData: setup.saveAttachment,
    } as unknown as ViewerOptions['downloadManager'],
    l10n: IDLE_L10N as unknown as ViewerOptions['l10n'],
    annotationEditorMode: pdfjs.core.AnnotationEditorType.DISABLE,
    imageResourcesPath: `${setup.assets}images/`,
    maxCanvasPixels: setup.maxCanvasPixels,
    enablePermissions: setup.enforcePermissions,
    ...Object.assign({}, ...setup.extensions.map((extend) => extend(context))),
  });
  viewer.container = scroller;
  // With nothing to scroll, pdf.js would climb the offset parents and scroll the host page.
  Object.defineProperty(scroller, 'offsetParent', { value: null, configurable: true });

  const queue = viewer.renderingQueue as NonNullable<PDFViewer['renderingQueue']>;
  const { isViewFinished, renderView } = queue;
  queue.isViewFinished = (view) =>
    setup.isExcluded((view as unknown as PDFPageView).id) || isViewFinished.call(queue, view);
  queue.renderView = (view) => !signal.aborted && renderView.call(queue, view);

  // With this element selected, pdf.js would put its whole document on the clipboard, whatever else is selected.
  eventBus.on('pagesinit', () => scroller.querySelector('#hiddenCopyElement')?.remove(), { signal });
  keepSelectedPages(viewer, signal);
  scopeLookups(pdfjs, setup.content, signal);
  containFormWidgets(setup.content, proxy, eventBus, signal);
  linkService.setViewer(viewer);
  linkService.setDocument(proxy);
  viewer.setDocument(proxy);
  onAbort(signal, () => {
    // Resetting frees the canvases now, and not at some later garbage collection.
    for (const view of viewer.getCachedPageViews() as Set<PDFPageView>) view.reset();
    viewer.setDocument(null as unknown as PDFDocumentProxy);
    linkService.setDocument(null);
  });
  return viewer;
}

/** Makes a page the current one, where the public setter would also scroll to it. */
export function markCurrentPage(viewer: PDFViewer, page: number): void {
  (viewer as unknown as { _setCurrentPageNumber(page: number): void })._setCurrentPageNumber(page);
}

export function setModes(
  { web }: Pdfjs,
  viewer: PDFViewer,
  scroll: PdfScrollMode,
  spread: PdfSpreadMode,
): void {
  const { VERTICAL, HORIZONTAL, WRAPPED, PAGE } = web.ScrollMode;
  const { NONE, ODD, EVEN } = web.SpreadMode;
  const scrollModes = { vertical: VERTICAL, infinite: VERTICAL, horizontal: HORIZONTAL, wrapped: WRAPPED };
  viewer.scrollMode = { ...scrollModes, page: PAGE, book: PAGE }[scroll];
  viewer.spreadMode = { none: NONE, odd: ODD, even: EVEN }[spread];
}
