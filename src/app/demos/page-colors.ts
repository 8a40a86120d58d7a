import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * Dark or sepia pages for reading at night. Photographs keep their
 * colours, and printing is unaffected. The control is opt-in.
 */
@Component({
  selector: 'app-page-colors',
  imports: [PdfViewer],
  template: `
    <pdf-viewer
      src="sample.pdf"
      theme="dark"
      [options]="{ pageColors: 'dark' }"
      [controls]="{ pageColors: { show: 'auto', priority: 80 } }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PageColorsDemo {}
