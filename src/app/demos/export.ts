import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * The download has the changes of the reader: fill in the form
 * on the last page and see. Methods give the file as a Blob, and
 * a page as text or as a picture.
 */
@Component({
  selector: 'app-export',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      <button (click)="viewer.exporter.download('my-copy')">Save a copy</button>
      <button (click)="measure(viewer)">As a Blob</button>
      <button (click)="readText(viewer)">Page as text</button>
      <button (click)="savePicture(viewer)">Page as JPEG</button>
      <output>{{ result() }}</output>
    </div>
    <pdf-viewer #viewer src="sample.pdf" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ExportDemo {
  readonly result = signal('');

  async measure({ exporter }: PdfViewer) {
    const blob = await exporter.toBlob();
    this.result.set(`${blob.size} bytes of ${blob.type}`);
  }

  async readText({ exporter, pages }: PdfViewer) {
    const text = await exporter.pageText(pages.page());
    this.result.set(`${text.slice(0, 160)}…`);
  }

  async savePicture({ exporter, pages }: PdfViewer) {
    const page = pages.page();
    const picture = await exporter.pageImage(page, {
      width: 1200,
      format: 'jpeg',
      quality: 0.9,
    });
    exporter.downloadFile(picture, `page-${page}.jpg`);
  }
}
