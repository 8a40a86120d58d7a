import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customFreeFloatingBar floats over the pages. Here it takes the
 * place of the toolbar.
 */
@Component({
  selector: 'app-custom-floating-bar',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer
      src="sample.pdf"
      [controls]="{ toolbar: 'hidden' }"
      [customFreeFloatingBar]="bar"
    />

    <ng-template #bar>
      <div class="pill">
        <pdf-previous-page />
        <pdf-page-number />
        <pdf-next-page />
        <pdf-zoom-out />
        <pdf-zoom-in />
      </div>
    </ng-template>
  `,
  styles: `
    .pill {
      display: flex;
      padding: 4px 12px;
      border-radius: 99px;
      background: var(--pdf-theme-surface);
      box-shadow: var(--pdf-theme-shadow);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomFloatingBarDemo {}
