import { computed, DestroyRef, effect, inject, NgZone, type Signal, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { firstValueFrom, filter } from 'rxjs';
import { untilAborted } from '../core/async';
import { asPdfError, type PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { firstIndex } from '../core/numbers';
import { pagesIn } from '../core/page-range';
import type { PageRect } from '../core/types';
import { Changes } from '../document/changes';
import { PdfDocument } from '../document/document';
import { DocumentState } from '../document/state';
import { PdfPages } from '../pages/pages';
import { Inserts } from './inserts';
import { indexOfMatch } from './matches';
import { FindModes } from './modes';
import { PdfText } from '../pages/text/text';
import { termsOf, textOf } from './query';
import { SearchRun } from './search-run';
import type {
  FindMatch,
  FindOptions,
  FindQuery,
  FindRequest,
  FindResult,
  FindStatus,
  FindTerm,
} from './types';

/** A search that stays painted. */
export interface FindPin {
  readonly name: string;
  readonly terms: readonly FindTerm[];
  readonly matches: readonly FindMatch[];
}

/** Searches run again once edits have paused for this many milliseconds. */
const EDIT_PAUSE_MS = 300;
const NONE: readonly never[] = [];

/**
 * A viewer's search. It keeps the state, the stepping and the pins; a subclass only has to find the matches.
 *
 * ```ts
 * class ServerFind extends PdfFindController {
 *   protected async findMatches({ terms, report }: FindRequest) { report(await askServer(terms)); }
 * }
 * ```
 */
export abstract class PdfFindController {
  // Truly private, so that a subclass is free to use any name.
  readonly #document = inject(PdfDocument);
  readonly #documentState = inject(DocumentState);
  readonly #pages = inject(PdfPages);
  readonly #events = inject(PdfEvents);
  readonly #modes = inject(FindModes);
  readonly #text = inject(PdfText);
  readonly #inserts = inject(Inserts);
  readonly #zone = inject(NgZone);
  readonly #run = signal<SearchRun | null>(null);
  readonly #pinned = signal<ReadonlyMap<string, { run: SearchRun; color: number }>>(new Map());
  readonly #current = signal<FindMatch | null>(null);
  readonly #wrapped = signal<'start' | 'end' | null>(null);
  readonly #highlightAll = signal(true);

  /** The query and options of the latest search. */
  readonly request: Signal<{ readonly query: FindQuery; readonly options: FindOptions } | null> =
    this.#run.asReadonly();
  /** Its terms, each with its colour. */
  readonly terms = computed<readonly FindTerm[]>(() => this.#run()?.terms() ?? NONE);
  /** Its matches so far, in document order. */
  readonly matches = computed<readonly FindMatch[]>(() => this.#run()?.matches() ?? NONE);
  /** How often each term was found, nested matches included. */
  readonly counts = computed<readonly number[]>(() => {
    const counts = this.terms().map(() => 0);
    for (const match of this.matches()) {
      counts[match.term]++;
      for (const inner of match.nested ?? NONE) counts[inner.term]++;
    }
    return counts;
  });
  /** The selected match. */
  readonly current = this.#current.asReadonly();
  /** Its index in `matches`, or -1. */
  readonly currentIndex = computed(() => {
    const current = this.current();
    return current ? indexOfMatch(this.matches(), current) : -1;
  });
  /** Where the search is. */
  readonly status = computed<FindStatus>(() => this.#run()?.status() ?? 'idle');
  /** The share of it (0 to 1) that is done. */
  readonly progress = computed(() => this.#run()?.progress() ?? 0);
  /** Why it failed. */
  readonly error = computed<PdfError | null>(() => this.#run()?.error() ?? null);
  /** `false` when the search found no text at all, as in a scan. */
  readonly hasText = computed(() => this.#run()?.hasText() ?? true);
  /** The end of the document at which the last step came round. */
  readonly wrapped = this.#wrapped.asReadonly();
  /** Whether all matches are painted, or only the selected one. */
  readonly highlightAll = this.#highlightAll.asReadonly();
  /** The pinned searches. */
  readonly pins = computed<readonly FindPin[]>(() =>
    Array.from(this.#pinned(), ([name, { run }]) => ({ name, terms: run.terms(), matches: run.matches() })),
  );

  constructor() {
    this.#events
      .on('closed')
      .pipe(takeUntilDestroyed())
      .subscribe(() => untracked(() => this.#documentClosed()));
    const { revision } = inject(Changes);
    let searched = revision();
    effect((cleanUp) => {
      if (revision() === searched) return;
      searched = revision();
      const timer = this.#zone.runOutsideAngular(() => setTimeout(() => this.#edited(), EDIT_PAUSE_MS));
      cleanUp(() => clearTimeout(timer));
    });
    inject(DestroyRef).onDestroy(() => {
      this.clear();
      for (const name of this.#pinned().keys()) this.unpin(name);
    });
  }

  /** Finds the matches of one search, and reports them as they come. Throwing fails that search only. */
  protected abstract findMatches(request: FindRequest): Promise<void>;

  /** Searches, in place of the last search. Without a document it waits for one. It never rejects. */
  async search(query: FindQuery, options: FindOptions = {}): Promise<FindResult> {
    untracked(() => this.#stop());
    const run: SearchRun = new SearchRun(query, options, () => {
      if (options.scroll !== false && this.#run() === run) this.select(this.#nearestIndex());
    });
    run.isReaders = true;
    this.#run.set(run);
    const result = await this.#execute(run, 0);
    const terms = result.terms.map(({ pattern }) => textOf(pattern));
    if (result.status === 'complete' || result.status === 'truncated') {
      this.#events.emit({
        type: 'search',
        terms,
        mode: options.mode ?? 'phrase',
        count: result.matches.length,
      });
    }
    return result;
  }

  /** Searches for the app's own use: nothing is painted, moved or cancelled. It never rejects. */
  locate(query: FindQuery, options: FindOptions = {}): Promise<FindResult> {
    const run = new SearchRun(query, options);
    const closing = this.#events.on('closed').subscribe({
      next: () => run.hasStarted && run.end('cancelled'),
      complete: () => run.end('cancelled'),
    });
    return this.#execute(run, 0).finally(() => closing.unsubscribe());
  }

  /** Keeps a search painted under a name, in this document and the next, until `unpin`. */
  pin(name: string, query: FindQuery, options: FindOptions = {}): Promise<FindResult> {
    const pinned = untracked(this.#pinned);
    pinned.get(name)?.run.end('cancelled');
    // The first colour is left to the reader's own search.
    const color =
      pinned.get(name)?.color ??
      Math.max(0, ...Array.from(pinned.values(), (pin) => pin.color + pin.run.terms().length - 1)) + 1;
    const run = new SearchRun(query, options);
    this.#pinned.set(new Map(pinned).set(name, { run, color }));
    return this.#execute(run, color);
  }

  /** Removes a pinned search. */
  unpin(name: string): void {
    const pinned = new Map(untracked(this.#pinned));
    pinned.get(name)?.run.end('cancelled');
    if (pinned.delete(name)) this.#pinned.set(pinned);
  }

  /** Selects the next match. */
  next(): void {
    untracked(() => this.#step(1));
  }

  /** Selects the previous match. */
  previous(): void {
    untracked(() => this.#step(-1));
  }

  /** Selects a match and brings it into view. An index that has none is ignored. */
  select(index: number): void {
    const match: FindMatch | undefined = untracked(this.matches)[index];
    if (!match) return;
    this.#current.set(match);
    this.#wrapped.set(null);
    void untracked(() => this.#reveal(match));
  }

  /** Ends the search and removes its marks. Pins stay. */
  clear(): void {
    untracked(() => this.#stop());
    this.#run.set(null);
  }

  /** Paints all matches, or only the selected one. */
  setHighlightAll(all: boolean): void {
    this.#highlightAll.set(all);
  }

  /** Where a match is on the page: one box per line. */
  async rectsOf(match: FindMatch): Promise<readonly PageRect[]> {
    if (match.rects) return match.rects;
    if (match.origin) return this.#inserts.rectsOf(match);
    const parts = match.parts ?? (match.continuation ? [match, match.continuation] : [match]);
    return (await Promise.all(parts.map((part) => this.#text.rectsOf(part.page, part)))).flat();
  }

  /** Says that a search is likely, so that slow groundwork can start. The findbar calls it on opening. */
  prepare(): void {
    // A controller that asks a server has none.
  }

  #stop(): void {
    this.#run()?.end('cancelled');
    this.#current.set(null);
    this.#wrapped.set(null);
  }

  #documentClosed(): void {
    if (this.#run()?.hasStarted) this.clear();
    const pins = [...this.#pinned()].filter(([, { run }]) => run.hasStarted);
    for (const [name, { run }] of pins) void this.pin(name, run.query, run.options);
  }

  /** What shows stays until the new matches are there, and nothing moves. */
  #edited(): void {
    const again = async (old: SearchRun | null, color: number) => {
      if (!old?.followsEdits) return null;
      old.successor?.end('cancelled');
      const run = new SearchRun(old.query, old.options);
      run.isReaders = old.isReaders;
      old.successor = run;
      // One that is still going on may have passed the edit already.
      if ((await old.result).status === 'cancelled') return null;
      const { status } = await this.#execute(run, color);
      return status === 'complete' && old.successor === run ? run : null;
    };
    void again(this.#run(), 0).then((run) => {
      if (!run) return;
      const old = this.current();
      const isOld = ({ page, start, origin }: FindMatch) =>
        page === old?.page &&
        start === old.start &&
        origin?.id === old.origin?.id &&
        origin?.start === old.origin?.start;
      this.#run.set(run);
      this.#current.set(run.matches().find(isOld) ?? null);
    });
    for (const [name, pin] of this.#pinned()) {
      void again(pin.run, pin.color).then(
        (run) => run && this.#pinned.set(new Map(this.#pinned()).set(name, { ...pin, run })),
      );
    }
  }

  #execute(run: SearchRun, firstColor: number): Promise<FindResult> {
    const work = async () => {
      run.terms.set(termsOf(run.query, this.#modes.find(run.options.mode), firstColor));
      // A document that is closing is still there until this turn ends.
      await Promise.resolve();
      if (!this.#documentState.current()) await untilAborted(this.#nextDocument(), run.signal);
      run.signal.throwIfAborted();
      run.hasStarted = true;
      const request = run.requestFor(this.#pagesToSearch(run.options));
      if (request.terms.some(({ pattern }) => pattern !== '')) await this.findMatches(request);
    };
    untracked(() => this.#zone.runOutsideAngular(work)).then(
      () => run.end('complete'),
      (error: unknown) => run.end('failed', asPdfError(error, 'find-failed')),
    );
    return run.result;
  }

  async #nextDocument(): Promise<void> {
    const isSettled = ({ type }: { type: string }) =>
      type === 'loaded' || this.#document.status() === 'failed';
    await firstValueFrom(this.#events.all.pipe(filter(isSettled)));
    if (!this.#documentState.current()) throw this.#document.error() ?? this.#documentState.require();
  }

  #pagesToSearch({ pages }: FindOptions): number[] {
    const start = this.#pages.page();
    if (pages === 'current') return [start];
    const named = new Set(pagesIn(pages, this.#document.pageCount()));
    const shown = this.#pages.availablePages().filter((page) => named.has(page));
    return [...shown.filter((page) => page >= start), ...shown.filter((page) => page < start)];
  }

  #nearestIndex(): number {
    const page = this.#pages.page();
    return firstIndex(this.matches(), (match) => match.page >= page) % this.matches().length;
  }

  #step(direction: 1 | -1): void {
    const count = this.matches().length;
    if (!count) return;
    const from = this.currentIndex();
    const to = from < 0 ? this.#nearestIndex() + Math.min(direction, 0) : from + direction;
    this.select((to + count) % count);
    if (from >= 0) this.#wrapped.set(to < 0 ? 'end' : to >= count ? 'start' : null);
  }

  async #reveal(match: FindMatch): Promise<void> {
    const firstRect = () =>
      this.rectsOf(match).then(
        ([rect]): PageRect | undefined => rect,
        () => undefined,
      );
    let rect = await firstRect();
    if (!rect && this.current() === match) {
      this.#pages.goTo(match.page);
      // An XFA page has no boxes until it is on screen.
      await this.#text.laidOut(match.page);
      rect = this.#pages.page() === match.page ? await firstRect() : undefined;
    }
    if (rect && this.current() === match) this.#pages.reveal(rect);
  }
}
