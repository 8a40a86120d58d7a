import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  type PdfBeforeDownloadEvent,
  type PdfBeforeOpenEvent,
  PdfViewer,
} from 'ngx-pdf-lens';

/**
 * The buttons and shortcuts stay, and the app does the work, as in
 * Capacitor or Electron. This one also refuses files over 1 MB.
 */
@Component({
  selector: 'app-own-actions',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      <output>{{ log() }}</output>
    </div>
    <pdf-viewer
      src="sample.pdf"
      (beforeDownload)="store($event)"
      (beforePrint)="
        $event.preventDefault();
        log.set($event.pages.length + ' pages to our printer.')
      "
      (beforeOpen)="check($event)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class OwnActionsDemo {
  readonly log = signal('Download, print or open a file.');

  async store(event: PdfBeforeDownloadEvent) {
    event.preventDefault();
    const { size } = await event.toBlob();
    this.log.set(`The app has ${event.fileName}, ${size} bytes.`);
  }

  check({ file, preventDefault }: PdfBeforeOpenEvent) {
    if (file.size > 1e6) preventDefault();
    this.log.set(`${file.name} ${file.size > 1e6 ? 'is too large' : 'opens'}.`);
  }
}
