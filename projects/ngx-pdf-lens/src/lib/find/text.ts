import { computed, inject, Injectable, Injector, NgZone, signal, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import { asPdfError, messageOf, PdfError } from '../core/error';
import type { PageRect, TextRange } from '../core/types';
import type { OpenDocument } from '../document/load';
import { DocumentState } from '../document/state';
import { PdfEngine } from '../engine/engine';
import { type CachedText, TextExtractor } from '../engine/text-extractor';
import { TextGeometry } from '../engine/text-geometry';
import { offsetsOf, xfaRectsOf } from '../engine/text-nodes';
import { PdfPages } from '../pages/pages';
import { createIn } from './create-in';
import { TEXT_CACHE } from './text-cache';
import { TEXT_SOURCE, WordLayout } from './text-source';

/** A larger file on a server is fetched for a search, but not for an open findbar. */
const MAX_PREPARED_DOWNLOAD = 16 * 2 ** 20;

/** All that is known about the text of one document. */
class DocumentText {
  readonly extractor: TextExtractor;
  readonly geometry: TextGeometry;
  readonly supplied = new Map<number, Promise<WordLayout | null>>();

  constructor(
    readonly open: OpenDocument,
    cache: CachedText | undefined,
  ) {
    this.extractor = new TextExtractor(open, cache);
    this.geometry = new TextGeometry(open.pdfjs, open.proxy);
  }
}

/**
 * The text that find works on, and where it is on the pages.
 *
 * ```ts
 * const text = inject(PdfText);
 * const rects = await text.rectsOf(3, { start: 0, end: (await text.of(3)).indexOf('\n') });
 * ```
 */
@Injectable()
export class PdfText {
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly engine = inject(PdfEngine);
  private readonly zone = inject(NgZone);
  private readonly sourceType = inject(TEXT_SOURCE, { optional: true });
  private readonly source = this.sourceType && createIn(inject(Injector), this.sourceType).instance;
  private readonly cacheFor = inject(TEXT_CACHE, { optional: true });
  private readonly texts = new WeakMap<OpenDocument, DocumentText>();

  /**
   * Changes when an XFA page has been laid out, which is when it first has boxes.
   * @internal
   */
  readonly xfaLayouts = computed(() => this.xfaCounter()());
  private readonly xfaCounter = computed(() => {
    const count = signal(0);
    this.engine.eventBus()?.on('xfalayerrendered', () => count.update((value) => value + 1));
    return count;
  });

  /** A page's characters as the file has them, with `\n` at line ends, or the words of the text source. */
  async of(page: number): Promise<string> {
    const known = this.known(page);
    const reading = known.extractor.read(page);
    const own = typeof reading === 'string' ? reading : await known.open.interruptions.guard(reading);
    return this.source ? ((await this.suppliedWords(known, page))?.text ?? own) : own;
  }

  /** Where a range of that text is: one box per line. */
  async rectsOf(page: number, range: TextRange): Promise<PageRect[]> {
    const known = this.known(page);
    const { proxy, signal } = known.open;
    const supplied = this.source && (await this.suppliedWords(known, page));
    if (supplied) return supplied.rectsOf(range);
    if (!proxy.isPureXfa)
      return untilAborted(
        this.zone.runOutsideAngular(() => known.geometry.rectsOf(page, range)),
        signal,
      );
    const text = await known.extractor.read(page);
    return xfaRectsOf(this.pages.elementOf(page), page, text, range, this.pages.rotation());
  }

  /** The text that a DOM range in the pages covers, such as the reader's selection: one stretch per page. */
  async rangesOf(range: Range): Promise<(TextRange & { readonly page: number })[]> {
    const touched = untracked(this.pages.availablePages).flatMap((page) => {
      const element = this.pages.elementOf(page);
      return element?.isConnected && range.intersectsNode(element) ? { page, element } : [];
    });
    const parts = touched.map(async ({ page, element }, index) => {
      const text = await this.known(page).extractor.read(page);
      // A page in the middle is selected whole, though it may have left the DOM meanwhile.
      const offsets =
        index > 0 && index < touched.length - 1
          ? { start: 0, end: text.length }
          : offsetsOf(element, text, range);
      return offsets?.end ? [{ page, ...offsets }] : [];
    });
    return (await Promise.all(parts)).flat();
  }

  /**
   * Resolves when a page has its boxes.
   * @internal
   */
  laidOut(page: number): Promise<void> {
    const bus = this.engine.eventBus();
    if (!bus || !this.documentState.current()?.proxy.isPureXfa) return Promise.resolve();
    return new Promise((resolve) => {
      const listener = ({ pageNumber }: { pageNumber: number }) => {
        if (pageNumber !== page) return;
        bus.off('xfalayerrendered', listener);
        resolve();
      };
      bus.on('xfalayerrendered', listener);
    });
  }

  /** @internal */
  searchablePages(): number {
    return this.pages.availablePages().length;
  }

  /**
   * The length of a page's text, if that has been read.
   * @internal
   */
  lengthOf(page: number): number | undefined {
    const open = untracked(this.documentState.current);
    return open ? this.texts.get(open)?.extractor.cached(page)?.length : undefined;
  }

  /** @internal */
  readAhead(pages: readonly number[], signal: AbortSignal): void {
    this.zone.runOutsideAngular(() => this.known(1).extractor.readAhead(pages, signal));
  }

  /** @internal */
  prepare(): void {
    const open = untracked(this.documentState.current);
    if (open && (open.file.isWhole || open.size <= MAX_PREPARED_DOWNLOAD))
      this.readAhead(untracked(this.pages.availablePages), open.signal);
  }

  private known(page: number): DocumentText {
    const open = this.documentState.requirePage(page);
    let known = this.texts.get(open);
    if (!known) this.texts.set(open, (known = new DocumentText(open, this.cacheFor?.(open))));
    return known;
  }

  private suppliedWords(
    { supplied, extractor, open: { signal } }: DocumentText,
    page: number,
  ): Promise<WordLayout | null> {
    const ask = async () => {
      const ownText = await extractor.read(page);
      try {
        const words = await untilAborted(this.source?.words(page, { ownText, signal }), signal);
        return words ? new WordLayout(page, words) : null;
      } catch (cause) {
        // The next search asks again.
        supplied.delete(page);
        if (signal.aborted) throw asPdfError(cause);
        throw new PdfError(
          'find-failed',
          `The text source failed on page ${page}: ${messageOf(cause)}`,
          cause,
        );
      }
    };
    const words = supplied.get(page) ?? ask();
    supplied.set(page, words);
    return words;
  }
}
