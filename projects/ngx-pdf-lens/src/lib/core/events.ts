import { Injectable } from '@angular/core';
import { filter, Observable, Subject } from 'rxjs';
import type { PdfError } from './error';

/** A document has opened. */
export interface PdfLoadedEvent {
  readonly pageCount: number;
  readonly fileName: string;
  /** The file's own id. Two different files can share one. */
  readonly fingerprint: string;
}

/** Bytes received so far. `total` is `null` when the server does not say. */
export interface PdfProgressEvent {
  readonly loaded: number;
  readonly total: number | null;
}

/** A page has been painted. */
export interface PdfPageRenderedEvent {
  readonly page: number;
  readonly scale: number;
}

/** The reader chose a link, which leads either to a `url` or to a `page`. */
export interface PdfLinkClickEvent {
  readonly url: string | null;
  readonly page: number | null;
  /** Keeps the viewer from following the link. */
  preventDefault(): void;
}

/** A file is about to go to the browser's downloads. */
export interface PdfBeforeDownloadEvent {
  /** `'export'` is any other file, such as pages that the organizer has extracted. */
  readonly kind: 'document' | 'attachment' | 'export';
  readonly fileName: string;
  /** The content. For the document, pass it to `markSaved` once it is stored. */
  toBlob(): Promise<Blob>;
  /** Leaves the download to the app. Call it before any `await`. */
  preventDefault(): void;
}

/** Printing is about to be prepared. */
export interface PdfBeforePrintEvent {
  readonly pages: readonly number[];
  /** Leaves the printing to the app. Call it before any `await`. */
  preventDefault(): void;
}

/** The reader has chosen or dropped a file, which is about to take the place of the document. */
export interface PdfBeforeOpenEvent {
  readonly file: File;
  /** Keeps the document. Call it before any `await`. */
  preventDefault(): void;
}

type Question =
  | ({ readonly type: 'beforeDownload' } & Omit<PdfBeforeDownloadEvent, 'preventDefault'>)
  | ({ readonly type: 'beforePrint' } & Omit<PdfBeforePrintEvent, 'preventDefault'>)
  | ({ readonly type: 'beforeOpen' } & Omit<PdfBeforeOpenEvent, 'preventDefault'>);

/** Anything that happens in a viewer. Later releases may add types. */
export type PdfEvent =
  | ({ readonly type: 'loaded' } & PdfLoadedEvent)
  | { readonly type: 'closing' }
  | {
      readonly type: 'closed';
      /** Set if a changed copy of the same document takes its place at once. */
      readonly isRewritten?: true;
    }
  | { readonly type: 'failed'; readonly error: PdfError }
  | ({ readonly type: 'progress' } & PdfProgressEvent)
  | ({ readonly type: 'pageRendered' } & PdfPageRenderedEvent)
  | ({ readonly type: 'linkClick' } & PdfLinkClickEvent)
  | {
      readonly type: 'search';
      readonly terms: readonly string[];
      readonly mode: string;
      readonly count: number;
    }
  | { readonly type: 'download'; readonly fileName: string }
  | { readonly type: 'print'; readonly pages: readonly number[] }
  | ({ readonly type: 'beforeDownload' } & PdfBeforeDownloadEvent)
  | ({ readonly type: 'beforePrint' } & PdfBeforePrintEvent)
  | { readonly type: 'afterPrint'; readonly pages: readonly number[] }
  | ({ readonly type: 'beforeOpen' } & PdfBeforeOpenEvent);

/**
 * One viewer's events.
 *
 * ```ts
 * inject(PdfEvents).on('loaded').subscribe(({ pageCount }) => …);
 * ```
 */
@Injectable()
export class PdfEvents {
  private readonly subject = new Subject<PdfEvent>();
  private readonly asking = new Set<Question['type']>();

  /** Every event. It completes when the viewer is destroyed. */
  readonly all: Observable<PdfEvent> = this.subject.asObservable();

  /** The events of one type. */
  on<T extends PdfEvent['type']>(type: T): Observable<Extract<PdfEvent, { type: T }>> {
    return this.all.pipe(filter((event): event is Extract<PdfEvent, { type: T }> => event.type === type));
  }

  /** @internal */
  emit(event: PdfEvent): void {
    this.subject.next(event);
  }

  /**
   * Emits an event that can be cancelled, and says whether to go on. A listener that starts the same action itself, as
   * with other pages or another name, is not asked again.
   * @internal
   */
  ask(question: Question): boolean {
    if (this.asking.has(question.type)) return true;
    let isPrevented = false;
    this.asking.add(question.type);
    this.emit({ ...question, preventDefault: () => (isPrevented = true) });
    this.asking.delete(question.type);
    return !isPrevented;
  }

  /** @internal */
  end(): void {
    this.subject.complete();
  }
}
