import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer, type PdfWatermarks } from 'ngx-pdf-lens';

/**
 * Text or a picture, once or tiled, and different on each page if
 * you like. It shows on screen, in thumbnails, in print and in
 * pictures of pages.
 */
@Component({
  selector: 'app-watermark',
  imports: [PdfViewer],
  template: `
    <pdf-viewer
      src="sample.pdf"
      sidebarOpen
      sidebarView="thumbnails"
      [options]="{ watermark }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class WatermarkDemo {
  readonly watermark: PdfWatermarks = (page) =>
    page === 1
      ? { text: 'DRAFT', color: '#d92d20' }
      : { text: `Review copy\npage ${page}`, tiled: true };
}
