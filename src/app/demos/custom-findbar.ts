import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customFindbar replaces the findbar. Build it from our parts,
 * your own, or both.
 */
@Component({
  selector: 'app-custom-findbar',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer
      #viewer
      src="sample.pdf"
      findbarOpen
      [customFindbar]="findbar"
    />

    <ng-template #findbar>
      <div class="bar">
        <pdf-search-input-field />
        @for (topic of ['aperture', 'refraction']; track topic) {
          <button class="pdf-text-button" (click)="viewer.find.search(topic)">
            {{ topic }}
          </button>
        }
        <pdf-find-next />
        <pdf-find-results-count />
        <pdf-findbar-message-container />
      </div>
    </ng-template>
  `,
  styles: `
    .bar {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 6px;
      padding: 8px;
      background: var(--pdf-theme-selected);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomFindbarDemo {}
