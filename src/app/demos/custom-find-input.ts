import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customFindbarInputArea replaces the field, the count, previous
 * and next. Here the reader picks from a list.
 */
@Component({
  selector: 'app-custom-find-input',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer
      #viewer
      src="sample.pdf"
      findbarOpen
      [customFindbarInputArea]="area"
    />

    <ng-template #area>
      <select
        #topic
        class="pdf-field"
        aria-label="Topic"
        (change)="viewer.find.search(topic.value)"
      >
        <option value="">Choose a topic…</option>
        <option>aperture</option>
        <option>focal length</option>
        <option>refraction</option>
      </select>
      <pdf-find-previous />
      <pdf-find-next />
      <pdf-find-results-count />
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomFindInputDemo {}
