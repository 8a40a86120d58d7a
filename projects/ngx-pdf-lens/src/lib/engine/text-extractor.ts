import { onAbort } from '../core/async';
import { readPageText } from './page-text';
import type { PDFDocumentProxy } from './pdfjs';
import { type PageReading, plainReading } from './reading';
import { startTextWorkers, type TextWorker, type TextWorkerSetup } from './text-workers';
import { lackingAssets, runJob, workers } from './worker-jobs';

export interface ExtractorSetup extends TextWorkerSetup {
  readonly proxy: PDFDocumentProxy;
  readonly signal: AbortSignal;
}

/** One document's place in a cache. No method fails. */
export interface CachedText {
  load(): Promise<readonly PageReading[] | null>;
  save(pages: readonly PageReading[]): void;
  /** For what was slow to find out about one page. */
  loadExtra(name: string): Promise<unknown>;
  saveExtra(name: string, value: unknown): void;
  /** Removes all that is kept of the document, in any of its rewritings. This one rejects if it cannot. */
  forget(): Promise<void>;
}

interface Prefetch {
  readonly pages: readonly number[];
  readonly signal: AbortSignal;
  next: number;
}

/** Under this many pages, starting workers takes longer than it saves. */
const WORTH_WORKERS = 100;
/** Neighbouring pages share fonts and objects, so a worker gets them in runs. */
const BATCH = 16;

/** Reads each page's text once: through the document's own worker, and for long jobs through workers of ours. */
export class TextExtractor {
  private readonly readings: (PageReading | undefined)[] = [];
  private readonly waiting = new Map<number, PromiseWithResolvers<PageReading>>();
  private readonly taken = new Set<number>();
  private prefetches: Prefetch[] = [];
  private helpers = 0;
  private hasHelp = false;
  private helpFailed = false;
  private isReading = false;
  private isPlain = false;

  private cacheState: 'unasked' | 'asking' | 'hit' | 'missed' = 'unasked';
  private readCount = 0;

  constructor(
    private readonly setup: ExtractorSetup,
    private readonly cache?: CachedText,
  ) {
    onAbort(setup.signal, () => this.waiting.forEach(({ reject }) => reject(setup.signal.reason)));
  }

  cached(page: number): PageReading | undefined {
    return this.readings[page];
  }

  read(page: number): PageReading | Promise<PageReading> {
    const known = this.readings[page];
    if (known !== undefined) return known;
    this.setup.signal.throwIfAborted();
    const wait = this.waiting.get(page) ?? Promise.withResolvers<PageReading>();
    this.waiting.set(page, wait);
    void this.readHere();
    return wait.promise;
  }

  /** Reads pages before they are asked for, until the signal aborts. The latest request goes first. */
  readAhead(pages: readonly number[], signal: AbortSignal): void {
    const missing = pages.filter((page) => this.readings[page] === undefined);
    if (!missing.length) return;
    // Asking the cache may take the whole file, which a search of a few pages does not.
    if (this.cache && this.cacheState === 'unasked' && pages.length > this.setup.proxy.numPages / 2) {
      return void this.askCache(this.cache).then(() => this.readAhead(pages, signal));
    }
    this.prefetches.unshift({ pages: missing, signal, next: 0 });
    const mayGetHelp =
      !this.hasHelp &&
      !this.helpFailed &&
      this.cacheState !== 'asking' &&
      !this.setup.proxy.isPureXfa &&
      workers.has(this.setup.proxy);
    if (missing.length >= WORTH_WORKERS && mayGetHelp) void this.startHelpers();
    void this.readHere();
  }

  private async askCache(cache: CachedText): Promise<void> {
    this.cacheState = 'asking';
    const pages = await cache.load();
    this.cacheState = pages ? 'hit' : 'missed';
    pages?.forEach((reading, index) => this.store(index + 1, reading));
    if (!pages) this.saveIfWhole();
  }

  private saveIfWhole(): void {
    const { proxy } = this.setup;
    if (this.cacheState !== 'missed' || this.readCount < proxy.numPages) return;
    const worker = workers.get(proxy);
    const isComplete = !this.isPlain && !(worker && lackingAssets.has(worker));
    if (isComplete) this.cache?.save(this.readings.slice(1) as PageReading[]);
  }

  /** Pages that someone waits for come before those that are only read ahead. */
  private take(count: number): number[] {
    const pages: number[] = [];
    const offer = (page: number) => {
      if (pages.length >= count || this.taken.has(page) || this.readings[page] !== undefined) return;
      this.taken.add(page);
      pages.push(page);
    };
    for (const page of this.waiting.keys()) offer(page);
    this.prefetches = this.prefetches.filter(
      (prefetch) => !prefetch.signal.aborted && prefetch.next < prefetch.pages.length,
    );
    for (const prefetch of this.prefetches) {
      while (pages.length < count && prefetch.next < prefetch.pages.length)
        offer(prefetch.pages[prefetch.next++]);
    }
    return this.setup.signal.aborted ? [] : pages;
  }

  private store(page: number, reading: PageReading): void {
    if (this.readings[page] === undefined) this.readCount++;
    this.readings[page] = reading;
    this.saveIfWhole();
    this.taken.delete(page);
    this.waiting.get(page)?.resolve(reading);
    this.waiting.delete(page);
  }

  /** One page at a time, and only while no helper runs, so that this worker stays free to paint. */
  private async readHere(): Promise<void> {
    if (this.isReading) return;
    this.isReading = true;
    while (!this.helpers) {
      const [page] = this.take(1);
      if (!page) break;
      const { proxy } = this.setup;
      const reading = proxy.isPureXfa ? null : await runJob(proxy, 'readPage', page).catch(() => null);
      this.store(page, reading ?? (await this.readPlainly(page)));
    }
    this.isReading = false;
  }

  /** For XFA, and for when the worker lacks its script for reading, which it reports. */
  private async readPlainly(page: number): Promise<PageReading> {
    this.isPlain = !this.setup.proxy.isPureXfa;
    // A page that cannot be read has no text; the others can still be searched.
    const { text } = await this.setup.proxy
      .getPage(page)
      .then(readPageText)
      .catch(() => ({ text: '' }));
    return plainReading(text);
  }

  private async startHelpers(): Promise<void> {
    this.hasHelp = true;
    const done = new AbortController();
    const helpers = startTextWorkers(this.setup, AbortSignal.any([this.setup.signal, done.signal]));
    // Two batches each, so that a worker never waits for a busy main thread.
    const outcomes = await Promise.allSettled(
      [...helpers, ...helpers].map(async (starting) => this.readWith(await starting)),
    );
    this.helpFailed = outcomes.every(({ status }) => status === 'rejected');
    this.hasHelp = false;
    done.abort();
  }

  private async readWith(worker: TextWorker): Promise<void> {
    this.helpers++;
    let pages: number[] = [];
    try {
      while ((pages = this.take(BATCH)).length) {
        (await worker.read(pages)).forEach((reading, index) => this.store(pages[index], reading));
      }
    } finally {
      // Whatever a failed helper held falls back to the others.
      for (const page of pages) this.taken.delete(page);
      this.helpers--;
      void this.readHere();
    }
  }
}
