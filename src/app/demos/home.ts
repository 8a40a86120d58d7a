import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * A complete PDF viewer for Angular in one tag. Reshape any
 * control with a template, and search by phrase, regular
 * expression or similar spelling. To start, run
 * ng add ngx-pdf-lens.
 */
@Component({
  selector: 'app-home',
  imports: [PdfViewer],
  template: `
    <pdf-viewer src="sample.pdf" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class HomeDemo {}
