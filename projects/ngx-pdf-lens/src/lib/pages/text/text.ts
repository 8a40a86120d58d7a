import { computed, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import { untilAborted } from '../../core/async';
import { covers } from '../../core/selection';
import type { PageRect, TextPart, TextRange } from '../../core/types';
import { DocumentState } from '../../document/state';
import { PdfEngine } from '../../engine/engine';
import { plainReading } from '../../engine/reading';
import { offsetsOf, xfaRectsOf } from '../../engine/text-nodes';
import { PdfPages } from '../pages';
import { Readings } from '../../document/text/readings';

/** A larger file on a server is fetched for a search, but not for an open findbar. */
const MAX_PREPARED_DOWNLOAD = 16 * 2 ** 20;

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
  private readonly readings = inject(Readings);

  /**
   * Changes when an XFA page or a page's fields have been laid out, which is when their text first has boxes.
   * @internal
   */
  readonly layouts = computed(() => this.layoutCounter()());
  private readonly layoutCounter = computed(() => {
    const count = signal(0);
    for (const name of ['xfalayerrendered', 'annotationlayerrendered'])
      this.engine.eventBus()?.on(name, () => count.update((value) => value + 1));
    return count;
  });

  /** A page's characters as the file has them, with `\n` at line ends, or the words of the text source. */
  async of(page: number): Promise<string> {
    return (await this.readings.of(page)).text;
  }

  /** Where a range of that text is: one box per line. */
  async rectsOf(page: number, range: TextRange): Promise<PageRect[]> {
    const known = this.readings.known(page);
    const { proxy, signal } = known.open;
    const supplied = this.readings.source && (await this.readings.of(page)).layout;
    if (supplied) return supplied.rectsOf(range);
    if (!proxy.isPureXfa)
      return untilAborted(
        this.zone.runOutsideAngular(() => known.rectsOf(page, range)),
        signal,
      );
    const text = await this.of(page);
    return xfaRectsOf(this.pages.elementOf(page), page, text, range, this.pages.rotation());
  }

  /** The text that a DOM range in the pages covers, such as the reader's selection: one stretch per page. */
  async rangesOf(range: Range): Promise<(TextRange & { readonly page: number })[]> {
    const pages = this.touchedBy(range).map(({ page }) => page);
    const open = untracked(this.documentState.current);
    if (open && pages.length > 1) this.readAhead(pages, open.signal);
    const texts = new Map(await Promise.all(pages.map(async (page) => [page, await this.of(page)] as const)));
    return this.rangesIn(range, (page) => texts.get(page) ?? '');
  }

  /**
   * As `rangesOf`, if the pages have been read.
   * @internal
   */
  rangesIfRead(range: Range): TextPart[] | undefined {
    const { readings } = this;
    if (!this.touchedBy(range).every(({ page }) => readings.ifRead(page))) return undefined;
    return this.rangesIn(range, (page) => readings.ifRead(page)?.text ?? '');
  }

  /**
   * Whether all the text that a range covers is in the DOM.
   * @internal
   */
  isPainted(range: Range): boolean {
    return this.touchedBy(range).every(
      ({ element }) => element.isConnected && element.querySelector('.endOfContent, .xfaLayer'),
    );
  }

  /**
   * Whether stretches of pages that have been read show something other than their characters.
   * @internal
   */
  differs(ranges: readonly TextPart[]): boolean {
    return ranges.some(({ page, start, end }) =>
      this.readings.ifRead(page)?.edits.some((edit) => edit.start < end && start < edit.end),
    );
  }

  /**
   * Such stretches as they show.
   * @internal
   */
  copyOf(ranges: readonly TextPart[]): string {
    const { readings } = this;
    return ranges
      .map((range) => readings.copyOf(readings.ifRead(range.page) ?? plainReading(''), range))
      .join('\n');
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
    return this.readings.ifRead(page)?.text.length;
  }

  /** @internal */
  readAhead(pages: readonly number[], signal: AbortSignal): void {
    this.zone.runOutsideAngular(() => this.readings.known().extractor.readAhead(pages, signal));
  }

  /** @internal */
  prepare(): void {
    const open = untracked(this.documentState.current);
    if (open && (open.file.isWhole || open.size <= MAX_PREPARED_DOWNLOAD))
      this.readAhead(untracked(this.pages.availablePages), open.signal);
  }

  private rangesIn(range: Range, textOf: (page: number) => string): TextPart[] {
    return this.touchedBy(range).flatMap(({ page, element, isWhole }) => {
      const text = textOf(page);
      const offsets = isWhole ? { start: 0, end: text.length } : offsetsOf(element, text, range);
      return offsets?.end ? { page, ...offsets } : [];
    });
  }

  /** A page that is selected whole need not be painted. Where all are selected, it need not even be in the DOM. */
  private touchedBy(range: Range): { page: number; element: HTMLElement; isWhole: boolean }[] {
    const all = untracked(this.engine.viewer)?.viewer;
    const isAll = !!all && covers(range, all);
    return untracked(this.pages.availablePages).flatMap((page) => {
      const element = this.pages.elementOf(page);
      if (!element || !(isAll || range.intersectsNode(element))) return [];
      const holdsAnEnd = element.contains(range.startContainer) || element.contains(range.endContainer);
      return { page, element, isWhole: isAll || !holdsAnEnd };
    });
  }
}
