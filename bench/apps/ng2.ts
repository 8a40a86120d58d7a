import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { PdfViewerComponent, PdfViewerModule } from 'ng2-pdf-viewer';
import { file, findEvent, painted, probe, searchWithPdfjs } from './probe';

Object.assign(window, { pdfWorkerSrc: 'pdfjs/legacy/build/pdf.worker.min.mjs' });

@Component({
  selector: 'app-root',
  imports: [PdfViewerModule],
  template: `@if (file()) {
    <pdf-viewer
      style="display: block; height: 100%"
      c-maps-url="pdfjs/cmaps/"
      [src]="file()"
      [original-size]="false"
      (page-rendered)="painted()"
    />
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly file = file;
  protected readonly painted = painted;
  private readonly viewer = viewChild.required(PdfViewerComponent);

  constructor() {
    probe.search = (query) => {
      const { pdfFindController, pdfViewer, eventBus } = this.viewer();
      return searchWithPdfjs(pdfFindController, pdfViewer.pagesCount, () =>
        eventBus.dispatch('find', findEvent(query)),
      );
    };
  }
}

void bootstrapApplication(App);
