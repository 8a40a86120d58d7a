import { afterNextRender, ChangeDetectionStrategy, Component, ElementRef, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { file, findEvent, painted, probe, searchWithPdfjs } from './probe';

async function show(container: HTMLDivElement): Promise<void> {
  // By path, since the pdfjs-dist that resolves from here is ng2-pdf-viewer's.
  const core = await import('../../node_modules/pdfjs-dist');
  core.GlobalWorkerOptions.workerSrc = 'pdfjs/build/pdf.worker.min.mjs';

  const loading = core.getDocument({
    url: file,
    cMapUrl: 'pdfjs/cmaps/',
    standardFontDataUrl: 'pdfjs/standard_fonts/',
    wasmUrl: 'pdfjs/wasm/',
    iccUrl: 'pdfjs/iccs/',
  });
  const web = await import('../../node_modules/pdfjs-dist/web/pdf_viewer.mjs');
  const eventBus = new web.EventBus();
  const linkService = new web.PDFLinkService({ eventBus });
  const findController = new web.PDFFindController({ eventBus, linkService });
  const viewer = new web.PDFViewer({ container, eventBus, linkService, findController });
  linkService.setViewer(viewer);
  eventBus.on('pagesinit', () => (viewer.currentScaleValue = 'page-width'));
  eventBus.on('pagerendered', painted);
  const proxy = await loading.promise;
  viewer.setDocument(proxy);
  linkService.setDocument(proxy);
  probe.search = (query) =>
    searchWithPdfjs(findController, proxy.numPages, () => eventBus.dispatch('find', findEvent(query)));
}

@Component({
  selector: 'app-root',
  template: `<div style="position: absolute; inset: 0; overflow: auto"><div class="pdfViewer"></div></div>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    afterNextRender(() => void show(host.firstElementChild as HTMLDivElement));
  }
}

void bootstrapApplication(App);
