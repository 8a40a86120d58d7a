import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * Your own content for when there is no document, while one
 * loads, and when it fails.
 */
@Component({
  selector: 'app-states',
  imports: [PDF_LENS],
  template: `
    <div class="controls">
      <button (click)="src.set(null)">Nothing</button>
      <button (click)="src.set('sample.pdf')">A good file</button>
      <button (click)="src.set('damaged.pdf')">A damaged file</button>
    </div>
    <pdf-viewer [src]="src()">
      <ng-template pdfEmptyState>
        <h2>Your desk is clear</h2>
        <button
          class="pdf-text-button pdf-primary"
          (click)="src.set('sample.pdf')"
        >
          Read the guide
        </button>
      </ng-template>
      <ng-template pdfLoadingState let-progress>
        <h2>Fetching your document</h2>
        {{ progress?.loaded ?? 0 }} bytes so far
      </ng-template>
      <ng-template pdfErrorState let-error>
        <h2 role="alert">That did not work ({{ error.code }})</h2>
        {{ error.message }}
      </ng-template>
    </pdf-viewer>
  `,
  styles: `
    h2 {
      margin: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class StatesDemo {
  readonly src = signal<string | null>('sample.pdf');
}
