import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customPdfViewer replaces the whole layout. Put the page area
 * and the parts that you want wherever you like.
 */
@Component({
  selector: 'app-custom-layout',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer src="sample.pdf" [customPdfViewer]="layout" />

    <ng-template #layout>
      <div class="row">
        <pdf-page-area />
        <pdf-thumbnails />
      </div>
      <pdf-findbar />
      <pdf-toolbar>
        <pdf-find-button />
        <pdf-paging-area />
        <pdf-zoom-toolbar />
      </pdf-toolbar>
    </ng-template>
  `,
  styles: `
    .row {
      display: flex;
      flex: 1;
      min-height: 0;
    }

    pdf-thumbnails {
      flex: 0 0 190px;

      @container (width < 560px) {
        display: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomLayoutDemo {}
