import { ChangeDetectionStrategy, Component } from '@angular/core';
import { type FindMatch, PDF_LENS } from 'ngx-pdf-lens';

/**
 * customThumbnail replaces each thumbnail. These say how often
 * the search term is on their page.
 */
@Component({
  selector: 'app-custom-thumbnail',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer
      #viewer
      src="sample.pdf"
      sidebarOpen
      findbarOpen
      [customThumbnail]="thumbnail"
      (loaded)="viewer.find.search('light')"
    />

    <ng-template #thumbnail let-page let-label="label" let-current="current">
      <pdf-thumbnail [page]="page" />
      <span [class.current]="current">
        Page {{ label }} · {{ countOn(page, viewer.find.matches()) }} found
      </span>
    </ng-template>
  `,
  styles: `
    .current {
      color: var(--pdf-theme-accent);
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomThumbnailDemo {
  countOn(page: number, matches: readonly FindMatch[]) {
    return matches.filter((match) => match.page === page).length;
  }
}
