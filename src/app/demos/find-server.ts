import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
} from '@angular/core';
import {
  type FindRequest,
  PdfFindController,
  PdfViewer,
  type PdfWord,
  providePdfLens,
  withFindController,
} from 'ngx-pdf-lens';

/** Stands in for your search API. */
@Injectable({ providedIn: 'root' })
class SearchApi {
  async hits(query: string | RegExp, signal: AbortSignal) {
    const response = await fetch('scan-words.json', { signal });
    const index: PdfWord[] = await response.json();
    const isHit = (text: string) =>
      typeof query === 'string'
        ? text.startsWith(query.toUpperCase())
        : text.search(query) >= 0;
    return index
      .map(({ text, ...box }, position) => ({
        text,
        position,
        box: { page: 1, ...box },
        next: index[position + 1]?.text ?? '',
      }))
      .filter(({ text }) => isHit(text));
  }
}

class ServerFind extends PdfFindController {
  private readonly api = inject(SearchApi);

  protected async findMatches({ terms, signal, report }: FindRequest) {
    for (const [term, { pattern }] of terms.entries()) {
      const hits = await this.api.hits(pattern, signal);
      report(
        hits.map(({ text, position, box, next }) => ({
          page: box.page,
          // With rects given, the offsets only put the matches in order.
          start: position,
          end: position + 1,
          rects: [box],
          term,
          text,
          before: '',
          after: ` ${next}`,
        })),
      );
    }
  }
}

/**
 * A controller written from the abstract class takes its matches
 * from a service, and the stock findbar, list and marks follow.
 * This file is only a picture, so every match comes from the
 * index. Try “total”.
 */
@Component({
  selector: 'app-find-server',
  imports: [PdfViewer],
  providers: [providePdfLens({}, withFindController(ServerFind))],
  template: `
    <pdf-viewer
      #viewer
      src="scan.pdf"
      findbarOpen
      sidebarOpen
      sidebarView="findResults"
      (loaded)="viewer.find.search('lens')"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FindServerDemo {}
