import { ApplicationRef, inject, Injectable, type Injector, type Provider } from '@angular/core';
import {
  type FindOptions,
  type FindQuery,
  type FindResult,
  PdfDocument,
  PdfError,
  type PdfErrorCode,
  PdfEvents,
  PdfFindController,
  PdfPages,
  type PdfReadySource,
  type PdfViewer,
  ɵDocumentState,
  ɵPLAYER,
} from 'ngx-pdf-lens';
import { filter, firstValueFrom } from 'rxjs';
import { type PdfTestDocument, textsOf } from './played-document';
import { DEFAULT_DOCUMENT, type DocumentRequest, Player } from './player';

/**
 * Plays the server, the file and the reader in a spec. Each method resolves once the app has rendered the outcome. Its
 * last parameter picks one of several viewers.
 *
 * ```ts
 * const pdf = TestBed.inject(PdfTestingController);
 * await pdf.load({ pages: 12 });
 * await pdf.goTo(3);
 * ```
 */
@Injectable()
export class PdfTestingController {
  private readonly player = inject(Player);
  private readonly app = inject(ApplicationRef);

  /** The source that the viewer has asked for last. */
  async source(viewer?: PdfViewer): Promise<PdfReadySource> {
    return (await this.requestOf(viewer)).source;
  }

  /** Opens a document in the viewer that is waiting for one. */
  async load(document: PdfTestDocument = {}, viewer?: PdfViewer): Promise<void> {
    if (!textsOf(document).length) throw new Error('A played document needs at least one page.');
    await this.answer(viewer, ({ answer }) => answer.resolve(document));
  }

  /** Fails the document that the viewer is waiting for. */
  async fail(code: PdfErrorCode = 'not-found', viewer?: PdfViewer): Promise<void> {
    await this.answer(viewer, ({ answer }) =>
      answer.reject(new PdfError(code, `The spec has played "${code}".`)),
    );
  }

  /** Turns to a page, as the reader would. */
  async goTo(page: number, viewer?: PdfViewer): Promise<void> {
    const services = await this.opened(viewer);
    const pages = services.get(PdfPages);
    pages.goTo(page);
    services.get(ɵDocumentState).notePainted(pages.page(), pages.scale());
    await this.render();
  }

  /** Searches the played pages' text with the viewer's own find controller, as the reader would. */
  async search(query: FindQuery, options?: FindOptions, viewer?: PdfViewer): Promise<FindResult> {
    const result = await (await this.opened(viewer)).get(PdfFindController).search(query, options);
    await this.render();
    return result;
  }

  private async answer(
    viewer: PdfViewer | undefined,
    give: (request: DocumentRequest) => void,
  ): Promise<void> {
    const isWaiting = (request: DocumentRequest) => request.viewer.get(PdfDocument).status() === 'loading';
    const request = await this.requestOf(viewer, isWaiting, 'is waiting for a document');
    const events = request.viewer.get(PdfEvents).all;
    const settled = firstValueFrom(events.pipe(filter(({ type }) => type === 'loaded' || type === 'failed')));
    give(request);
    await settled;
    await this.render();
  }

  private async opened(viewer: PdfViewer | undefined): Promise<Injector> {
    const isOpen = (request: DocumentRequest) => request.viewer.get(PdfDocument).status() === 'ready';
    return (await this.requestOf(viewer, isOpen, 'has a document open')).viewer;
  }

  private async requestOf(
    viewer: PdfViewer | undefined,
    fits: (request: DocumentRequest) => boolean = () => true,
    condition = 'has asked for a document',
  ): Promise<DocumentRequest> {
    await this.render();
    const request = [...this.player.requests.values()].find(
      (one) =>
        !one.signal.aborted && (!viewer || one.viewer.get(PdfDocument) === viewer.document) && fits(one),
    );
    if (request) return request;
    throw new Error(
      `No <pdf-viewer> ${condition}. Check that the fixture has rendered one, and that its src has a value.`,
    );
  }

  private async render(): Promise<void> {
    this.app.tick();
    await this.app.whenStable();
  }
}

/** The viewer uses this built-in, which Node has from version 22 on. */
function addWithResolvers(): void {
  Promise.withResolvers ??= <T>() => {
    const settle = {} as Omit<PromiseWithResolvers<T>, 'promise'>;
    const promise = new Promise<T>((resolve, reject) => Object.assign(settle, { resolve, reject }));
    return { promise, ...settle };
  };
}

/**
 * Lets a spec play documents through `PdfTestingController`, with no request and no pdf.js. Given a `document`, every
 * viewer with a `src` opens that one by itself.
 */
export function providePdfLensTesting(document?: PdfTestDocument): Provider[] {
  addWithResolvers();
  return [
    Player,
    PdfTestingController,
    { provide: DEFAULT_DOCUMENT, useValue: document ?? null },
    { provide: ɵPLAYER, useExisting: Player },
  ];
}
