import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PDF_LENS, type PdfViewer } from 'ngx-pdf-lens';

/**
 * Controls and the findbar’s parts work in the app’s own header.
 * This one serves whichever viewer you last clicked in.
 */
@Component({
  selector: 'app-outside',
  imports: [PDF_LENS],
  template: `
    @let current = active() ?? first;
    <header [pdfControlsFor]="current">
      <pdf-toolbar>
        <pdf-paging-area />
        <pdf-zoom-toolbar />
        <pdf-download />
      </pdf-toolbar>
      <pdf-find-input-area />
    </header>
    <div class="pair">
      <pdf-viewer
        #first
        src="sample.pdf"
        [class.active]="current === first"
        [controls]="{ toolbar: 'hidden' }"
        (focusin)="active.set(first)"
      />
      <pdf-viewer
        #second
        src="pages-30.pdf"
        [class.active]="current === second"
        [controls]="{ toolbar: 'hidden' }"
        (focusin)="active.set(second)"
      />
    </div>
  `,
  styles: `
    header,
    .pair {
      display: flex;
      gap: 8px;
    }

    header {
      flex-wrap: wrap;
    }

    pdf-toolbar {
      flex: 2 1 300px;
      border: 0;
      background: none;
    }

    .pair {
      flex: 1;
      min-height: 0;
    }

    .active {
      outline: 2px solid var(--accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class OutsideDemo {
  readonly active = signal<PdfViewer | null>(null);
}
