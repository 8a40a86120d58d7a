import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  DefaultFindController,
  type FindRequest,
  PdfViewer,
} from 'ngx-pdf-lens';

class OncePerPage extends DefaultFindController {
  protected override async matchPage(
    page: number,
    text: string,
    request: FindRequest,
  ) {
    const matches = await super.matchPage(page, text, request);
    return matches.sort((a, b) => a.start - b.start).slice(0, 1);
  }
}

/**
 * Extend the default controller and override one step. The
 * second viewer keeps only the first match of each page; the
 * first is untouched.
 */
@Component({
  selector: 'app-find-subclass',
  imports: [PdfViewer],
  template: `
    <div class="side-by-side">
      <pdf-viewer
        #stock
        src="sample.pdf"
        findbarOpen
        (loaded)="stock.find.search('lens')"
      />
      <pdf-viewer
        #own
        src="sample.pdf"
        findbarOpen
        [findController]="controller"
        (loaded)="own.find.search('lens')"
      />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FindSubclassDemo {
  readonly controller = OncePerPage;
}
