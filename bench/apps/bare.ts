import { ChangeDetectionStrategy, Component, effect, type ElementRef, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
// By path, since the pdfjs-dist that resolves from here is ng2-pdf-viewer's.
import type { PDFDocumentLoadingTask } from '../../node_modules/pdfjs-dist';
import { file, findEvent, painted, probe, searchWithPdfjs } from './probe';

async function createViewer(container: HTMLDivElement) {
  const web = await import('../../node_modules/pdfjs-dist/web/pdf_viewer.mjs');
  const eventBus = new web.EventBus();
  const linkService = new web.PDFLinkService({ eventBus });
  const findController = new web.PDFFindController({ eventBus, linkService });
  const viewer = new web.PDFViewer({ container, eventBus, linkService, findController });
  linkService.setViewer(viewer);
  eventBus.on('pagesinit', () => (viewer.currentScaleValue = 'page-width'));
  eventBus.on('pagerendered', painted);
  probe.search = (query) =>
    searchWithPdfjs(findController, viewer.pagesCount, () => eventBus.dispatch('find', findEvent(query)));
  return { container, viewer, linkService };
}

let loading: PDFDocumentLoadingTask | undefined;
let parts: Awaited<ReturnType<typeof createViewer>> | undefined;

async function show(url: string, container: HTMLDivElement): Promise<void> {
  const core = await import('../../node_modules/pdfjs-dist');
  core.GlobalWorkerOptions.workerSrc = 'pdfjs/build/pdf.worker.min.mjs';
  loading = core.getDocument({
    url,
    cMapUrl: 'pdfjs/cmaps/',
    standardFontDataUrl: 'pdfjs/standard_fonts/',
    wasmUrl: 'pdfjs/wasm/',
    iccUrl: 'pdfjs/iccs/',
  });
  if (parts?.container !== container) parts = await createViewer(container);
  const proxy = await loading.promise;
  parts.viewer.setDocument(proxy);
  parts.linkService.setDocument(proxy);
}

@Component({
  selector: 'app-root',
  template: `@if (file()) {
    <div #container style="position: absolute; inset: 0; overflow: auto"><div class="pdfViewer"></div></div>
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly file = file;
  private readonly container = viewChild<ElementRef<HTMLDivElement>>('container');

  constructor() {
    effect((onCleanup) => {
      const container = this.container()?.nativeElement;
      if (!container || !file()) return;
      void show(file(), container);
      onCleanup(() => void loading?.destroy());
    });
  }
}

void bootstrapApplication(App);
