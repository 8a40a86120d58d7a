import { signal, untracked } from '@angular/core';
import type { PdfError } from '../core/error';
import { inDocumentOrder } from './matches';
import { FIND_LIMITS } from './query';
import type {
  FindMatch,
  FindOptions,
  FindQuery,
  FindRequest,
  FindResult,
  FindStatus,
  FindTerm,
} from './types';

/** Matches are shown in batches this far apart, so that a quick search ends before anything has to be drawn. */
const PUBLISH_EVERY_MS = 100;
/** In a long search they come this far apart, since drawing takes cores from reading. */
const LONGEST_PAUSE_MS = 500;

const runs = new WeakMap<AbortSignal, SearchRun>();

/** By its request's signal, which a subclass keeps when it changes the request. */
export const runOf = (signal: AbortSignal) => runs.get(signal);

/** One search from its start to its end, and what it has found so far. */
export class SearchRun {
  readonly terms = signal<readonly FindTerm[]>([]);
  readonly matches = signal<readonly FindMatch[]>([]);
  readonly status = signal<FindStatus>('searching');
  readonly progress = signal(0);
  readonly error = signal<PdfError | null>(null);
  readonly hasText = signal(true);
  readonly ignoredSpaces = signal(false);
  readonly result: Promise<FindResult>;
  /** Whether it has a document, and so has to end with that. */
  hasStarted = false;
  /** Whether it is the reader's, and neither a pin nor the app's own. */
  isReaders = false;
  /** Whether it looks at what the reader can change, and so runs again after an edit. */
  followsEdits = false;
  /** The search that is to take its place after an edit. Cancelling this one cancels that. */
  successor?: SearchRun;

  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly byPage: FindMatch[][] = [];
  private readonly unsorted = new Set<FindMatch[]>();
  private count = 0;
  private done = 0;
  private pause = PUBLISH_EVERY_MS;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private resolve!: (result: FindResult) => void;

  constructor(
    readonly query: FindQuery,
    readonly options: FindOptions,
    private readonly onFirstMatches?: () => void,
  ) {
    this.result = new Promise((resolve) => (this.resolve = resolve));
    runs.set(this.signal, this);
  }

  requestFor(pages: readonly number[]): FindRequest {
    const wanted = new Set(pages);
    return {
      terms: this.terms(),
      options: this.options,
      pages,
      signal: this.signal,
      report: (matches, progress) =>
        this.add(
          matches.filter(({ page }) => wanted.has(page)),
          progress,
        ),
      reportNoText: () => this.hasText.set(false),
    };
  }

  /** Only the first call counts. */
  end(status: FindResult['status'], error?: PdfError): void {
    if (status === 'cancelled') {
      this.successor?.end(status);
      this.successor = undefined;
    }
    if (this.signal.aborted) return;
    this.lifetime.abort();
    if (status === 'complete') this.done = 1;
    this.publish(status !== 'cancelled');
    this.status.set(status);
    this.error.set(error ?? null);
    this.resolve({
      status,
      matches: this.matches(),
      terms: this.terms(),
      ...(this.ignoredSpaces() && { ignoredSpaces: true }),
      ...(error && { error }),
    });
  }

  private add(matches: readonly FindMatch[], progress = this.done): void {
    if (this.signal.aborted) return;

    const room = FIND_LIMITS.matches - this.count;
    for (const match of matches.slice(0, room)) {
      const onPage = (this.byPage[match.page] ??= []);
      onPage.push(match);
      this.unsorted.add(onPage);
      this.count++;
    }
    this.done = progress;

    if (matches.length > room) this.end('truncated');
    else this.timer ??= setTimeout(() => this.publish(), this.pause);
  }

  private publish(mayMove = true): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.progress.set(this.done);
    if (!this.unsorted.size) return;
    for (const onPage of this.unsorted) onPage.sort(inDocumentOrder);
    this.unsorted.clear();
    this.pause = Math.min(this.pause + PUBLISH_EVERY_MS, LONGEST_PAUSE_MS);
    const isFirst = !untracked(this.matches).length;
    this.matches.set(([] as FindMatch[]).concat(...this.byPage.filter(Boolean)));
    if (isFirst && mayMove) untracked(() => this.onFirstMatches?.());
  }
}
