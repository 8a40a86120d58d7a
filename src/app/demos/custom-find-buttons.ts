import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customFindbarButtons replaces the options of the findbar.
 * These three are always in sight, and the rest are gone.
 */
@Component({
  selector: 'app-custom-find-buttons',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer src="sample.pdf" findbarOpen [customFindbarButtons]="buttons" />

    <ng-template #buttons>
      <pdf-find-mode />
      <pdf-find-match-case />
      <pdf-find-entire-word />
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomFindButtonsDemo {}
