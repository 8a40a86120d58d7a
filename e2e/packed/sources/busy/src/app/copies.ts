import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewerModule } from 'ng2-pdf-viewer';
import * as pdfjs from 'pdfjs-dist';
import { Report } from './report';

/** Shows three copies of pdf.js at once: the app's own, ng2-pdf-viewer's and ours. */
@Component({
  selector: 'app-copies',
  imports: [PdfViewerModule, Report],
  template: `<pdf-viewer id="ng2" src="sample.pdf" style="display: block; height: 200px" /><app-report />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Copies {
  constructor() {
    Object.assign(globalThis, { pdfWorkerSrc: 'old-pdfjs.worker.js', openOwn: () => this.open() });
  }

  private async open(): Promise<string[]> {
    Object.assign(globalThis, { pdfjsLib: pdfjs });
    const { EventBus } = await import('pdfjs-dist/web/pdf_viewer.mjs');
    pdfjs.GlobalWorkerOptions.workerSrc = 'pdfjs-dist.worker.js';
    const { numPages } = await pdfjs.getDocument({ url: 'pages-30.pdf' }).promise;
    return [typeof EventBus, String(numPages)];
  }
}
