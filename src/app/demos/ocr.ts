import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer, providePdfLens } from 'ngx-pdf-lens';
import { withOcr } from 'ngx-pdf-lens/ocr';

/**
 * These pages are only pictures. Search them for "lens", or
 * select a line. Drop a scanned PDF of your own on the viewer:
 * it is read in your browser, and sent nowhere.
 */
@Component({
  selector: 'app-ocr',
  imports: [PdfViewer],
  providers: [providePdfLens({}, withOcr({ languages: ['eng'] }))],
  template: `
    <pdf-viewer src="scanned.pdf" findbarOpen />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class OcrDemo {}
