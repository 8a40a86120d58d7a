import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { type PdfSourceInput, PdfViewer } from 'ngx-pdf-lens';

const SOURCES = {
  URL: () => 'sample.pdf',
  Blob: async () => (await fetch('scan.pdf')).blob(),
  Bytes: async () => (await fetch('pages-30.pdf')).arrayBuffer(),
  Response: () => fetch('sample.pdf'),
  Headers: () => ({ url: 'sample.pdf', headers: { 'X-Tenant': 'demo' } }),
  'Locked (password: secret)': () => 'locked.pdf',
  Missing: () => 'missing.pdf',
  Damaged: () => 'damaged.pdf',
  'Login page': () => new Blob(['<!doctype html><title>Sign in</title>']),
};

/**
 * The src is a URL, a file, bytes or a request with headers, or a
 * promise, Observable or Resource of one. Each failure has a code,
 * and the next src works after any of them.
 */
@Component({
  selector: 'app-sources',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      @for (choice of choices; track choice) {
        <button (click)="src.set(choice[1]())">{{ choice[0] }}</button>
      }
      <output>{{ outcome() }}</output>
    </div>
    <pdf-viewer
      [src]="src()"
      (loaded)="outcome.set($event.pageCount + ' pages')"
      (failed)="outcome.set('Failed: ' + $event.code)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SourcesDemo {
  readonly choices = Object.entries(SOURCES);
  readonly src = signal<PdfSourceInput>('sample.pdf');
  readonly outcome = signal('');
}
