import { DestroyRef, inject, Injectable, InjectionToken, Injector } from '@angular/core';
import {
  type PdfRotation,
  type PdfTextSource,
  type PdfTextSourceContext,
  type PdfWord,
  type ɵOpenDocument,
  ɵReadings,
  ɵuntilAborted,
  type ɵPageProxy,
} from 'ngx-pdf-lens';
import { recognizePage } from './recognize';
import { isScan } from './scan';
import { isStamp, ownWordsOf, withOwnWords } from './stamps';
import { Tesseract } from './tesseract';

export const OCR_LANGUAGES = new InjectionToken<readonly string[]>('OcrLanguages');

/** A page with more characters of its own is no scan with a stamp on it. */
const MOST_STAMPED = 300;
/** WebAssembly never gives memory back, so the worker ends after this many milliseconds without work. */
const IDLE_MS = 15_000;

/** Reads one page at a time, so that one picture is all that is in memory. */
@Injectable()
export class OcrSource implements PdfTextSource {
  private readonly languages = inject(OCR_LANGUAGES);
  private readonly injector = inject(Injector);
  private queue: Promise<unknown> = Promise.resolve();
  private running?: { readonly tesseract: Promise<Tesseract>; readonly lifetime: AbortController };
  private idleTimer: ReturnType<typeof setTimeout> | undefined;
  /** The pages of one scan are mostly turned alike. */
  private lastRotation: PdfRotation = 0;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  async words(page: number, { ownText, signal }: PdfTextSourceContext): Promise<readonly PdfWord[] | null> {
    const ownLength = ownText.replace(/\s/g, '').length;
    // `Readings` creates this source, so it cannot be injected any earlier.
    const { open, cache } = this.injector.get(ɵReadings).known(page);
    if (ownLength > MOST_STAMPED || open.proxy.isPureXfa) return null;
    const name = `ocr ${this.languages.join('+')} ${page}`;
    const read = async () => {
      const pdfPage = await open.proxy.getPage(page);
      try {
        const own = ownLength ? await ownWordsOf(pdfPage) : [];
        if (!isStamp(own)) return null;
        const cached = await cache?.loadExtra(name);
        if (Array.isArray(cached)) return withOwnWords(cached as PdfWord[], own);
        if (!(await isScan(open, pdfPage, ownLength > 0))) return null;
        const words = await this.recognize(open, pdfPage);
        cache?.saveExtra(name, words);
        return withOwnWords(words, own);
      } finally {
        if (!signal.aborted) pdfPage.cleanup();
      }
    };
    const reading = this.queue.then(() => (signal.aborted ? null : ɵuntilAborted(read(), signal)));
    this.queue = reading.catch(() => undefined);
    return reading;
  }

  private async recognize(open: ɵOpenDocument, page: ɵPageProxy): Promise<PdfWord[]> {
    const { signal, assets } = open;
    signal.throwIfAborted();
    clearTimeout(this.idleTimer);
    signal.addEventListener('abort', this.stop);
    if (!this.running) {
      const lifetime = new AbortController();
      this.running = { lifetime, tesseract: Tesseract.start(assets, this.languages, lifetime.signal) };
    }
    try {
      const words = await recognizePage(await this.running.tesseract, page, this.lastRotation, signal);
      this.lastRotation = words[0]?.rotation ?? this.lastRotation;
      this.idleTimer = setTimeout(this.stop, IDLE_MS);
      return words;
    } catch (error) {
      // The next try gets a new worker.
      if (!signal.aborted) this.stop();
      throw error;
    }
  }

  private readonly stop = (): void => {
    clearTimeout(this.idleTimer);
    this.running?.lifetime.abort();
    this.running = undefined;
  };
}
