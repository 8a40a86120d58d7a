import type { PdfAnalyticsEvent, PdfReadingSummary } from './types';

type WithoutFile<Event> = Event extends unknown ? Omit<Event, 'fileName'> : never;
export type Report = WithoutFile<PdfAnalyticsEvent>;

const DEPTHS = [25, 50, 75, 100] as const;

/** The reading of one document. It is told what happens and when, and knows nothing of the browser. */
export class ReadingSession {
  private readonly perPage = new Map<number, number>();
  /** Since when time has been running uncounted, or `null` while it stands still. */
  private since: number | null = null;
  private visit = 0;
  private stretch = 0;
  private depth = 0;

  constructor(
    private page: number,
    private readonly pageCount: number,
    private readonly report: (event: Report) => void,
  ) {
    this.perPage.set(page, 0);
  }

  get isRunning(): boolean {
    return this.since !== null;
  }

  resume(now: number): void {
    this.since ??= now;
  }

  pause(now: number, reason: 'hidden' | 'idle' | 'end'): void {
    if (!this.isRunning) return;
    this.count(now);
    this.since = null;
    this.report({ type: 'readingTime', duration: Math.round(this.stretch), reason });
    this.stretch = 0;
  }

  turnTo(page: number, now: number): void {
    if (page === this.page) return;
    this.count(now);
    this.endVisit();
    this.page = page;
    this.perPage.set(page, this.perPage.get(page) ?? 0);
  }

  reach(percent: number): void {
    for (const depth of DEPTHS.filter((one) => one > this.depth && one <= percent)) {
      this.report({ type: 'scrollDepth', percent: (this.depth = depth) });
    }
  }

  /** A page that comes back from the browser's cache goes on with the same session. */
  end(now: number, reason: 'close' | 'pagehide'): void {
    this.pause(now, 'end');
    this.endVisit();
    this.report({ type: 'summary', reason, ...this.summary(now) });
  }

  summary(now: number): PdfReadingSummary {
    this.count(now);
    const times = Array.from(this.perPage, ([page, time]) => [page, Math.round(time)] as const);
    return {
      readingTime: times.reduce((sum, [, time]) => sum + time, 0),
      pageCount: this.pageCount,
      pagesViewed: times.length,
      scrollDepth: this.depth,
      timePerPage: Object.fromEntries(times),
    };
  }

  private count(now: number): void {
    if (this.since === null) return;
    const passed = Math.max(0, now - this.since);
    this.since = now;
    this.visit += passed;
    this.stretch += passed;
    this.perPage.set(this.page, (this.perPage.get(this.page) ?? 0) + passed);
  }

  private endVisit(): void {
    this.report({ type: 'pageView', page: this.page, dwellTime: Math.round(this.visit) });
    this.visit = 0;
  }
}
