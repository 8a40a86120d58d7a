import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * Each viewer has its own document, search, theme and keys.
 * Nothing is global.
 */
@Component({
  selector: 'app-three-viewers',
  imports: [PdfViewer],
  template: `
    <div class="side-by-side">
      <pdf-viewer src="sample.pdf" />
      <pdf-viewer src="sample.pdf" page="4" theme="dark" />
      <pdf-viewer src="pages-30.pdf" page="12" />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ThreeViewersDemo {}
