import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer, type PdfViewState } from 'ngx-pdf-lens';

/**
 * Scroll and zoom, then reload the page or swap the document:
 * the view stays. You can also keep a view yourself, and restore
 * it.
 */
@Component({
  selector: 'app-keep-place',
  imports: [PdfViewer],
  template: `
    @let view = saved();
    <div class="controls">
      <button (click)="swap()">Swap the document</button>
      <button (click)="saved.set(viewer.view.state())">Keep this view</button>
      @if (view) {
        <button (click)="viewer.view.restore(view)">
          Return to page {{ view.page }}
        </button>
      }
    </div>
    <pdf-viewer
      #viewer
      [src]="src()"
      [options]="{ rememberView: true, keepView: true }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class KeepPlaceDemo {
  readonly src = signal('sample.pdf');
  readonly saved = signal<PdfViewState | null>(null);

  swap() {
    this.src.update((src) =>
      src === 'sample.pdf' ? 'pages-30.pdf' : 'sample.pdf',
    );
  }
}
