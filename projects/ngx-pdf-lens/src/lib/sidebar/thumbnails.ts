import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Hooks } from '../controls/hooks';
import { PdfPanels } from '../controls/panels';
import { PdfDocument } from '../document/document';
import { PdfTranslator } from '../i18n/translator';
import { PdfPages } from '../pages/pages';
import { PdfThumbnail } from './thumbnail';
import { VirtualList } from './virtual-list';
import { useSidebarStyles } from './styled';

/** The list of thumbnails. It fills its parent's height. */
@Component({
  selector: 'pdf-thumbnails',
  imports: [NgTemplateOutlet, PdfThumbnail, VirtualList],
  template: `
    <pdf-virtual-list
      [items]="pages.availablePages()"
      [row]="row"
      [rowHeight]="184"
      [label]="t('thumbnails')"
      [selected]="selected()"
      (moved)="pages.goTo(pages.availablePages()[$event])"
      (chosen)="panels.placeChosen()"
    />
    <ng-template #row let-page>
      @let label = document.labelOf(page);
      @if (hooks.thumbnail(); as custom) {
        <ng-container
          *ngTemplateOutlet="
            custom;
            context: { $implicit: page, label, current: page === pages.page() };
            injector: hooks.injector
          "
        />
      } @else {
        <pdf-thumbnail [page]="page" />
        <span class="pdf-thumbnail-label">{{ label }}</span>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfThumbnails {
  protected readonly document = inject(PdfDocument);
  protected readonly pages = inject(PdfPages);
  protected readonly panels = inject(PdfPanels);
  protected readonly hooks = inject(Hooks);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly selected = computed(() => this.pages.availablePages().indexOf(this.pages.page()));

  constructor() {
    useSidebarStyles();
  }
}
