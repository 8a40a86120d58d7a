import { computed, inject, Injectable, signal } from '@angular/core';
import {
  type FindMatch,
  matchPhrase,
  type PageRect,
  type PageSize,
  PdfDocument,
  PdfFindController,
  PdfPages,
  PdfText,
  rectFromPdfPoints,
  rectFromPercent,
  rectFromPixels,
  ɵReadings,
} from 'ngx-pdf-lens';
import type { PdfHighlight, PdfHighlightRect, PdfQuote } from './types';
import { problemOf } from './validation';

/** Where a highlight is: one list of boxes per occurrence. If none, `reason` says why. */
export interface Placement {
  readonly occurrences: readonly (readonly PageRect[])[];
  readonly reason?: string;
}

const nowhere = (reason: string): Placement => ({ occurrences: [], reason });

/** Results are shown in batches this far apart, since each showing goes through all highlights. */
const PUBLISH_EVERY_MS = 100;

function toPageRect(rect: PdfHighlightRect, size: PageSize | undefined): PageRect {
  const { page, x, y, width, height } = rect;
  if (rect.unit === 'pixels') return rectFromPixels(page, rect, rect.source);
  if (rect.unit === 'points' && size) return rectFromPdfPoints(rect, size);
  return rect.unit === 'percent' ? rectFromPercent(page, rect) : { page, x, y, width, height };
}

/** Works out where highlights are. Those in points or by a quote take a moment, and are `undefined` until then. */
@Injectable()
export class Placements {
  private readonly document = inject(PdfDocument);
  private readonly pages = inject(PdfPages);
  private readonly find = inject(PdfFindController);
  private readonly text = inject(PdfText);
  private readonly readings = inject(ɵReadings);
  private readonly revision = signal(0);
  private timer: ReturnType<typeof setTimeout> | undefined;

  private readonly known = computed(() => {
    this.document.metadata();
    // A quote is looked for on the pages that are shown.
    this.pages.availablePages();
    return {
      pending: new WeakMap<object, Promise<Placement>>(),
      settled: new WeakMap<object, Placement>(),
      // What has been read stays at hand, so that an edited highlight does not blink.
      quotes: new Map<string, Placement | Promise<Placement>>(),
      sizes: new Map<number, PageSize>(),
      queue: Promise.resolve() as Promise<unknown>,
    };
  });

  of(highlight: PdfHighlight): Placement | undefined {
    this.revision();
    const { settled } = this.known();
    if (!settled.has(highlight)) void this.resolve(highlight);
    return settled.get(highlight);
  }

  resolve(highlight: PdfHighlight): Promise<Placement> {
    const { pending, settled } = this.known();
    const existing = pending.get(highlight);
    if (existing) return existing;
    const placing = this.place(highlight);
    if (!(placing instanceof Promise)) settled.set(highlight, placing);
    const placed = Promise.resolve(placing).catch((error: Error) => nowhere(error.message));
    pending.set(highlight, placed);
    if (placing instanceof Promise) {
      void placed.then((placement) => {
        settled.set(highlight, placement);
        this.timer ??= setTimeout(() => {
          this.timer = undefined;
          this.revision.update((count) => count + 1);
        }, PUBLISH_EVERY_MS);
      });
    }
    return placed;
  }

  private place(highlight: PdfHighlight): Placement | Promise<Placement> {
    const problem = problemOf(highlight);
    if (problem) return nowhere(problem);
    const { rects = [], quote } = highlight;
    if (quote && !rects?.length) return this.locate(quote);
    const beyond = rects.find(({ page }) => page > this.document.pageCount());
    if (beyond)
      return nowhere(`It is on page ${beyond.page}, and the document has ${this.document.pageCount()}.`);
    const { sizes } = this.known();
    const convert = (): Placement => {
      const converted = rects.map((rect) => toPageRect(rect, sizes.get(rect.page)));
      return { occurrences: [...Map.groupBy(converted, ({ page }) => page).values()] };
    };
    const unmeasured = rects.filter(({ unit, page }) => unit === 'points' && !sizes.has(page));
    if (!unmeasured.length) return convert();
    return Promise.all(
      unmeasured.map(async ({ page }) => sizes.set(page, await this.document.pageSize(page))),
    ).then(convert);
  }

  /** One search at a time, so that a thousand quotes do not crowd out the painting. */
  private locate(quote: PdfQuote): Placement | Promise<Placement> {
    const known = this.known();
    const key = JSON.stringify([quote.text, quote.page, quote.before, quote.after]);
    let search = known.quotes.get(key);
    if (!search) {
      search = known.queue.then(() =>
        known === this.known() ? this.search(quote) : nowhere('The document was closed.'),
      );
      known.quotes.set(key, search);
      known.queue = search.then(
        (placement) => known.quotes.set(key, placement),
        () => known.quotes.delete(key),
      );
    }
    return search;
  }

  private async search(quote: PdfQuote): Promise<Placement> {
    const { page } = quote;
    const { matches, error } = await this.find.locate(quote.text.trim(), {
      pages: page ? [page, page + 1] : undefined,
      sources: ['page'],
    });
    if (error) return nowhere(error.message);
    const found = matches.filter((match) => !page || match.page === page);
    const candidates = found.length ? found : this.inOwnCharacters(quote);
    const fits = await Promise.all(candidates.map((match) => this.fitsContext(match, quote)));
    // Context only tells occurrences apart, so a sole one does not need it.
    const chosen = candidates.filter((_, index) => fits[index] || candidates.length === 1);
    const occurrences = (await Promise.all(chosen.map((match) => this.find.rectsOf(match)))).filter(
      (rects) => rects.length,
    );
    if (occurrences.length) return { occurrences };
    const where = page ? `on page ${page}` : 'in the document';
    return nowhere(
      `The quote ${JSON.stringify(quote.text)} is not ${where}${candidates.length ? ' with that context' : ''}.`,
    );
  }

  /** A quote that was taken from pdf.js's string of a page may have a letter twice, where the page shows it once. */
  private inOwnCharacters({ text, page: only }: PdfQuote): FindMatch[] {
    const matches: FindMatch[] = [];
    for (const page of this.pages.availablePages()) {
      const reading = (!only || page === only) && this.readings.ifRead(page);
      const ranges = reading && reading.edits.length ? matchPhrase(reading.text, text.trim()) : [];
      matches.push(...ranges.map((range) => ({ ...range, page, text, term: 0, before: '', after: '' })));
    }
    return matches;
  }

  private async fitsContext(match: FindMatch, { before, after }: PdfQuote): Promise<boolean> {
    const last = match.parts?.at(-1) ?? match.continuation ?? match;
    const lead = before?.trim() && (await this.text.of(match.page)).slice(0, match.start);
    const rest = after?.trim() && (await this.text.of(last.page)).slice(last.end);
    const endsWith = (text: string, end: string) =>
      matchPhrase(text, end.trim()).some((range) => !text.slice(range.end).trim());
    const startsWith = (text: string, start: string) =>
      matchPhrase(text, start.trim()).some((range) => !text.slice(0, range.start).trim());
    return (
      (!before?.trim() || endsWith(lead ?? '', before)) && (!after?.trim() || startsWith(rest ?? '', after))
    );
  }
}
