import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  type FindOptions,
  type FindQuery,
  type PdfFindController,
  PdfViewer,
} from 'ngx-pdf-lens';

interface Search {
  label: string;
  query: FindQuery;
  options?: FindOptions;
}

/**
 * Many terms with their colours, regular expressions, similar
 * spellings and page ranges. A pinned search stays painted
 * whatever the reader looks for.
 */
@Component({
  selector: 'app-find',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      @for (search of searches; track search) {
        <button (click)="viewer.find.search(search.query, search.options)">
          {{ search.label }}
        </button>
      }
      <button
        [attr.aria-pressed]="viewer.find.pins().length > 0"
        (click)="togglePin(viewer.find)"
      >
        Pin “glass”
      </button>
    </div>
    <pdf-viewer
      #viewer
      src="sample.pdf"
      findbarOpen
      (loaded)="viewer.find.search(searches[0].query)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FindDemo {
  readonly searches: Search[] = [
    {
      label: 'Three terms',
      query: ['lens', 'light', { pattern: 'focal length', color: 'hotpink' }],
    },
    { label: 'Measurements', query: /\d[\d.]*\s[mn]m\b/ },
    { label: 'Misspelt', query: 'consonents', options: { mode: 'fuzzy' } },
    { label: 'Pages 6 to 7', query: 'aperture', options: { pages: '6-7' } },
  ];

  togglePin(find: PdfFindController) {
    if (find.pins().length) find.unpin('materials');
    else void find.pin('materials', { pattern: 'glass', color: 'turquoise' });
  }
}
