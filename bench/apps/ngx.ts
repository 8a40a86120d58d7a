import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { NgxExtendedPdfViewerModule, NgxExtendedPdfViewerService } from 'ngx-extended-pdf-viewer';
import { file, painted, type PdfjsFind, probe, searchWithPdfjs } from './probe';

interface Internals {
  PDFViewerApplication: { findController: PdfjsFind; pagesCount: number };
}

@Component({
  selector: 'app-root',
  imports: [NgxExtendedPdfViewerModule],
  template: `@if (file()) {
    <ngx-extended-pdf-viewer
      [src]="file()"
      zoom="page-width"
      height="100vh"
      [textLayer]="true"
      [sidebarVisible]="false"
      (pageRendered)="painted()"
    />
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly file = file;
  protected readonly painted = painted;

  constructor() {
    const service = inject(NgxExtendedPdfViewerService);
    probe.search = (query) => {
      const { findController, pagesCount } = (service as unknown as Internals).PDFViewerApplication;
      return searchWithPdfjs(findController, pagesCount, () => service.find(query, { highlightAll: true }));
    };
  }
}

void bootstrapApplication(App);
