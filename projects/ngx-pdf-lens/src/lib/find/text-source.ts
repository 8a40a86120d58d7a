import { InjectionToken, type Type } from '@angular/core';
import { mergeLineRects } from '../core/geometry';
import type { PdfFeature } from '../core/options';
import type { PageRect, TextRange } from '../core/types';

/** A word and its box, in the units of `PageRect`. */
export interface PdfWord extends Omit<PageRect, 'page'> {
  readonly text: string;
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

/** Makes find ask a class of the app's for each page's words. It is created in each viewer's injector. */
export function withTextSource(source: Type<PdfTextSource>): PdfFeature {
  return { providers: [{ provide: TEXT_SOURCE, useValue: source }] };
}

/** Supplied words as one text, with a way back to their boxes. */
export class WordLayout {
  readonly text: string;
  private readonly starts: number[] = [];

  constructor(
    private readonly page: number,
    private readonly words: readonly PdfWord[],
  ) {
    this.text = words.reduce((text, word, index) => {
      const last: PdfWord | undefined = words[index - 1];
      const middle = word.y + word.height / 2;
      const before = !last ? '' : middle > last.y && middle < last.y + last.height ? `${text} ` : `${text}\n`;
      this.starts.push(before.length);
      return before + word.text;
    }, '');
  }

  rectsOf({ start, end }: TextRange): PageRect[] {
    const rects = this.words.flatMap(({ text, x, y, width, height }, index) => {
      const from = Math.max(0, start - this.starts[index]) / text.length;
      const to = Math.min(text.length, end - this.starts[index]) / text.length;
      const left = /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(text) ? 1 - to : from;
      return to > from
        ? [{ page: this.page, x: x + left * width, y, width: (to - from) * width, height }]
        : [];
    });
    return mergeLineRects(rects);
  }
}
