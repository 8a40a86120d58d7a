import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS, type PdfControls } from 'ngx-pdf-lens';

/**
 * The content of a control replaces its icon. The controls map
 * takes an icon and a label too.
 */
@Component({
  selector: 'app-icons',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer src="sample.pdf" [customToolbar]="bar" [controls]="controls" />

    <ng-template #bar>
      <pdf-toolbar>
        <pdf-paging-area />
        <pdf-print label="Print a copy">
          <svg viewBox="0 0 20 20" fill="currentColor">
            <path d="M6 2h8v4H6ZM2 7h16v7h-3v-3H5v3H2ZM6 12h8v6H6Z" />
          </svg>
        </pdf-print>
        <pdf-download />
        <pdf-rotate-page-cw />
      </pdf-toolbar>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class IconsDemo {
  readonly controls: PdfControls = {
    download: {
      label: 'Keep',
      icon: { path: 'M9 3h6v8h5l-8 8-8-8h5ZM4 20h16v2H4Z' },
    },
    rotateCw: { icon: '↻' },
  };
}
