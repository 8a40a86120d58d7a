import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * All pages or a range, at the resolution that you choose, with
 * form values. It works from inside a dialog, and leaves the
 * printing of the app alone.
 */
@Component({
  selector: 'app-print',
  imports: [FormsModule, PdfViewer],
  template: `
    <div class="controls">
      <label>
        Range
        <input size="8" [(ngModel)]="pages" />
      </label>
      <label>
        Dots per inch
        <input type="number" [(ngModel)]="resolution" />
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="asFile" />
        Print the file itself
      </label>
      <button (click)="print(viewer)">Print the range</button>
      <button (click)="previewing.set(true); dialog.showModal()">
        Open in a dialog
      </button>
      <output>{{ problem() }}</output>
    </div>
    <pdf-viewer
      #viewer
      src="sample.pdf"
      [options]="{ printMode: asFile() ? 'file' : 'pictures' }"
    />

    <dialog
      #dialog
      aria-label="Preview"
      closedby="any"
      (close)="previewing.set(false)"
    >
      @if (previewing()) {
        <pdf-viewer src="sample.pdf" [options]="{ pageSubset: '3-5' }" />
      }
    </dialog>
  `,
  styles: `
    dialog {
      width: 800px;
      height: 76dvh;
      padding: 0;
      border: 0;
      background: none;
    }

    dialog::backdrop {
      background: rgb(0 0 0 / 50%);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PrintDemo {
  readonly pages = signal('1-3');
  readonly resolution = signal(150);
  readonly asFile = signal(false);
  readonly previewing = signal(false);
  readonly problem = signal('');

  print({ printer }: PdfViewer) {
    this.problem.set('');
    printer
      .print({ pages: this.pages(), resolution: this.resolution() })
      .catch((error: Error) => this.problem.set(error.message));
  }
}
