import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * Show a subset. Thumbnails, find and print follow it, and page
 * numbers stay those of the file.
 */
@Component({
  selector: 'app-some-pages',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      @for (subset of subsets; track subset) {
        <button
          [attr.aria-pressed]="subset === chosen()"
          (click)="chosen.set(subset)"
        >
          {{ subset ?? 'All' }}
        </button>
      }
    </div>
    <pdf-viewer
      src="sample.pdf"
      sidebarOpen
      [options]="{ pageSubset: chosen() }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SomePagesDemo {
  readonly subsets = [[1, 3, 5], '6-', null];
  readonly chosen = signal(this.subsets[0]);
}
