// What the worker that runs PDFium is asked. Boxes are in PDF points, and `y` is their bottom edge.
import type { PdfBox, ɵFileData, ɵPlacedWord, ɵRedactedTerm } from 'ngx-pdf-lens';

export interface Target {
  /** Roughly where a text is, one box for each line. For an area, exactly. */
  readonly boxes: readonly PdfBox[];
  readonly text?: string;
  readonly label?: string;
}

export const areasOf = (targets: readonly Target[]) =>
  targets.flatMap(({ text, boxes }) => (text === undefined ? boxes : []));

export interface PageToClean {
  readonly page: number;
  readonly targets: readonly Target[];
  /** Whether it is known already that the page has to become a picture. */
  readonly isOpaque: boolean;
  /** Whether a drawing may show text or images through a pattern or a soft mask, which PDFium does not list. */
  readonly isPatterned: boolean;
}

export interface CleanedPage {
  readonly page: number;
  readonly boxes: readonly (PdfBox & { readonly label?: string })[];
  readonly contentIds: readonly number[];
  readonly isScan: boolean;
  /** Set if the page could not be cleaned exactly: the words that are to stay searchable on its picture. */
  readonly words?: readonly ɵPlacedWord[];
}

export interface PdfiumJobs {
  /** Loads PDFium from a folder. */
  start(folder: string): void;
  /** Finds the terms where a page is cropped, since pdf.js reads no text there. */
  findCropped(request: {
    file: ɵFileData;
    terms: readonly ɵRedactedTerm[];
  }): { page: number; boxes: PdfBox[] }[];
  /** Gives the pages that have an image near a target. */
  findImages(request: { file: ɵFileData; pages: readonly Pick<PageToClean, 'page' | 'targets'>[] }): number[];
  /** `uncut` is the file as it was before its lines were cut at the edges of areas, if there are any. */
  clean(request: { file: ɵFileData; uncut?: ɵFileData; pages: readonly PageToClean[] }): {
    bytes: Uint8Array<ArrayBuffer>;
    pages: CleanedPage[];
  };
  /** Gives the pages that have any text but the labels under their boxes. */
  findLeftovers(request: {
    file: ɵFileData;
    pages: readonly Pick<CleanedPage, 'page' | 'boxes'>[];
  }): number[];
}

export type PdfiumReply =
  { readonly result: unknown } | { readonly failure: string } | { readonly progress: number };
