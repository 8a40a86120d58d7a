import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * Fill in the form on the last page. A new token keeps your place
 * and your entries. Another file does not, so the app takes a draft
 * in the closing event. The browser asks before you leave.
 */
@Component({
  selector: 'app-unsaved',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      <button (click)="token.set(token() + 1)">New token</button>
      <button (click)="url.set('pages-30.pdf')">Another file</button>
      <button [disabled]="!draft()" (click)="viewer.document.open(draft())">
        Open the draft
      </button>
      <output>
        Token {{ token() }}. {{ viewer.dirty() ? 'Unsaved changes.' : '' }}
      </output>
    </div>
    <pdf-viewer
      #viewer
      page="8"
      [src]="{ url: url(), headers: { 'X-Token': 'token-' + token() } }"
      [options]="{ warnOnLeave: true }"
      (closing)="keepDraft(viewer)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class UnsavedDemo {
  readonly url = signal('sample.pdf');
  readonly token = signal(1);
  readonly draft = signal<Blob | null>(null);

  async keepDraft({ dirty, exporter }: PdfViewer) {
    if (dirty()) this.draft.set(await exporter.toBlob());
  }
}
