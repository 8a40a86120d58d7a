import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customSecondaryToolbar replaces the content of the menu at the
 * end of the toolbar. Buttons that have left the toolbar come
 * first, then yours.
 */
@Component({
  selector: 'app-custom-menu',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer
      #viewer
      src="sample.pdf"
      [customToolbar]="toolbar"
      [customSecondaryToolbar]="menu"
    />

    <ng-template #toolbar>
      <pdf-toolbar>
        <pdf-paging-area />
        <pdf-zoom-toolbar />
      </pdf-toolbar>
    </ng-template>

    <ng-template #menu>
      <pdf-secondary-toolbar>
        <pdf-shy-button
          label="Go to the order form"
          (action)="viewer.links.goTo('order')"
        />
        <pdf-rotate-page-cw />
        <pdf-document-properties />
      </pdf-secondary-toolbar>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomMenuDemo {}
