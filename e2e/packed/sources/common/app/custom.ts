import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  DefaultFindController,
  type FindMatch,
  type FindRequest,
  PDF_LENS,
  type PdfZoom,
  providePdfLens,
  withLocales,
} from 'ngx-pdf-lens';
import { de } from 'ngx-pdf-lens/locales';

class EvenPagesOnly extends DefaultFindController {
  protected override async matchPage(page: number, text: string, request: FindRequest): Promise<FindMatch[]> {
    return page % 2 ? [] : super.matchPage(page, text, request);
  }
}

@Component({
  selector: 'app-custom',
  imports: [PDF_LENS],
  providers: [providePdfLens({}, withLocales(de))],
  template: `
    <ng-template #toolbar>
      <pdf-next-page />
      <pdf-zoom-in />
      <button type="button" (click)="viewer.find.search('fox', { scroll: false })">Foxes</button>
    </ng-template>
    <p>Page {{ page() }} of {{ pageCount }}, {{ viewer.find.matches().length }} foxes</p>
    <pdf-viewer
      #viewer
      src="x.pdf"
      locale="de"
      sidebarOpen
      findbarOpen
      [customToolbar]="toolbar"
      [findController]="controller"
      [(page)]="page"
      [(zoom)]="zoom"
      (loaded)="pageCount = $event.pageCount"
    >
      <pdf-sidebar-tab name="notes" label="Notes"><p>No notes yet</p></pdf-sidebar-tab>
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Custom {
  protected readonly controller = EvenPagesOnly;
  protected readonly page = signal(1);
  protected readonly zoom = signal<PdfZoom>('page-fit');
  /** No signal, to show that an output alone refreshes the view. */
  protected pageCount = 0;
}
