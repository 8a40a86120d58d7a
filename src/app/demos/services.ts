import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import {
  PdfContents,
  PdfDocument,
  PdfFindController,
  PdfLinks,
  PdfPageArea,
  PdfPages,
  PdfViewer,
} from 'ngx-pdf-lens';

@Component({
  selector: 'app-reader-bar',
  template: `
    <div class="controls">
      <button [disabled]="!pages.hasPrevious()" (click)="pages.previous()">
        Back
      </button>
      <output>{{ pages.page() }} / {{ document.pageCount() }}</output>
      <button [disabled]="!pages.hasNext()" (click)="pages.next()">On</button>
      <select
        #chapter
        aria-label="Chapter"
        (change)="openChapter(chapter.selectedIndex)"
      >
        @for (item of outline(); track item) {
          <option>{{ item.title }}</option>
        }
      </select>
      <input
        #size
        type="range"
        aria-label="Size"
        min="0.25"
        max="3"
        step="0.05"
        [value]="pages.scale()"
        (input)="pages.setZoom(size.valueAsNumber)"
      />
      <input
        #query
        type="search"
        aria-label="Search"
        placeholder="Search"
        (input)="find.search(query.value)"
        (keydown.enter)="find.next()"
      />
      @if (find.matches().length; as count) {
        <output>Hit {{ find.currentIndex() + 1 }} of {{ count }}</output>
      }
    </div>
  `,
  styles: `
    .controls {
      padding: 10px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ReaderBar {
  readonly document = inject(PdfDocument);
  readonly pages = inject(PdfPages);
  readonly find = inject(PdfFindController);
  readonly outline = inject(PdfContents).outline;
  private readonly links = inject(PdfLinks);

  openChapter(index: number) {
    const destination = this.outline()?.[index].destination;
    if (destination) void this.links.goTo(destination);
  }
}

/**
 * None of our controls: a component injects the services of the
 * viewer, reads their signals and calls their methods.
 */
@Component({
  selector: 'app-services',
  imports: [PdfPageArea, PdfViewer, ReaderBar],
  template: `
    <pdf-viewer src="sample.pdf" [customPdfViewer]="layout" />
    <ng-template #layout>
      <app-reader-bar />
      <pdf-page-area />
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ServicesDemo {}
