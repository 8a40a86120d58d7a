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
  | { readonly type: 'print'; readonly pages: readonly number[] };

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

  /** @internal */
  end(): void {
    this.subject.complete();
  }
}
