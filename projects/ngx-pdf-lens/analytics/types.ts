import type { PdfZoom } from 'ngx-pdf-lens';

/** How a document has been read so far. Times are active milliseconds. */
export interface PdfReadingSummary {
  readonly readingTime: number;
  readonly pageCount: number;
  readonly pagesViewed: number;
  /** The deepest of 0, 25, 50, 75 and 100 that was reached. */
  readonly scrollDepth: number;
  readonly timePerPage: Readonly<Record<number, number>>;
}

/** Something that the reader did. Later releases may add types. */
export type PdfAnalyticsEvent = { readonly fileName: string } & (
  | { readonly type: 'loaded'; readonly pageCount: number }
  | { readonly type: 'pageView'; readonly page: number; readonly dwellTime: number }
  | { readonly type: 'zoom'; readonly zoom: PdfZoom; readonly scale: number }
  | { readonly type: 'scrollDepth'; readonly percent: 25 | 50 | 75 | 100 }
  | { readonly type: 'search'; readonly mode: string; readonly count: number; readonly query?: string }
  | { readonly type: 'link'; readonly url: string | null; readonly page: number | null }
  | { readonly type: 'download' }
  | { readonly type: 'print'; readonly pageCount: number }
  | { readonly type: 'readingTime'; readonly duration: number; readonly reason: 'hidden' | 'idle' | 'end' }
  | ({ readonly type: 'summary'; readonly reason: 'close' | 'pagehide' } & PdfReadingSummary)
);
