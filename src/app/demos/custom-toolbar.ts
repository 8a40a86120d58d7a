import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customToolbar replaces the toolbar. Our controls work in it
 * with no ids and no wiring, and still give way when it is full.
 */
@Component({
  selector: 'app-custom-toolbar',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer #viewer src="sample.pdf" [customToolbar]="toolbar" />

    <ng-template #toolbar>
      <pdf-toolbar>
        <strong>{{ viewer.document.metadata()?.title }}</strong>
        <pdf-paging-area />
        <pdf-find-button />
        <pdf-download />
      </pdf-toolbar>
    </ng-template>
  `,
  styles: `
    strong {
      flex: 1;
      min-width: 80px;
      overflow: hidden;
      padding-inline: 8px;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomToolbarDemo {}
