import { InjectionToken, type Type } from '@angular/core';
import type { PdfFeature } from '../../core/options';
import type { PageRect, PdfRotation } from '../../core/types';

/** A word and its box, in the units of `PageRect`. */
export interface PdfWord extends Omit<PageRect, 'page'> {
  readonly text: string;
  /** How far clockwise it is turned on the page. Default 0. */
  readonly rotation?: PdfRotation;
}

/** What a text source knows about the page that it is asked for. */
export interface PdfTextSourceContext {
  /** The text that the PDF itself has there. It is empty for a scan. */
  readonly ownText: string;
  /** Aborts when the document closes. */
  readonly signal: AbortSignal;
}

/** Supplies the words of pages from elsewhere, such as OCR or a server. */
export abstract class PdfTextSource {
  /** A page's words in reading order, or `null` to keep the PDF's own text. */
  abstract words(
    page: number,
    context: PdfTextSourceContext,
  ): readonly PdfWord[] | null | Promise<readonly PdfWord[] | null>;
}

export const TEXT_SOURCE = new InjectionToken<Type<PdfTextSource>>('PdfTextSource');

/** Has a class of the app's supply the pages' words, to find and to select. It is created in each viewer's injector. */
export function withTextSource(source: Type<PdfTextSource>): PdfFeature {
  return { providers: [{ provide: TEXT_SOURCE, useValue: source }] };
}
