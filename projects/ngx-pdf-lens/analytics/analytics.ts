import {
  afterRenderEffect,
  booleanAttribute,
  Directive,
  ElementRef,
  inject,
  input,
  NgZone,
  numberAttribute,
  type OnDestroy,
  output,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { PdfDocument, type PdfEvent, PdfEvents, PdfPages, PdfScreen, PdfViewMemory } from 'ngx-pdf-lens';
import { ReadingSession, type Report } from './reading-session';
import type { PdfAnalyticsEvent, PdfReadingSummary } from './types';

const TICK_MS = 500;
/** Typing and pinching come in bursts, of which only the outcome is reported. */
const BURST_MS = 1000;
const SIGNS_OF_LIFE = ['pointermove', 'pointerdown', 'keydown', 'wheel', 'touchmove'];

/**
 * Tells the app how a document is read. It sends nothing anywhere.
 *
 * ```html
 * <pdf-viewer src="report.pdf"><pdf-analytics (activity)="track($event)" /></pdf-viewer>
 * ```
 */
@Directive({ selector: 'pdf-analytics', exportAs: 'pdfAnalytics' })
export class PdfAnalytics implements OnDestroy {
  /** Whether search events carry what was typed. */
  readonly includeQuery = input(false, { transform: booleanAttribute });
  /** Milliseconds without input in the viewer after which the reader counts as away. */
  readonly idleAfter = input(60_000, { transform: numberAttribute });
  /** Each event. */
  readonly activity = output<PdfAnalyticsEvent>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly document = inject(PdfDocument);
  private readonly pages = inject(PdfPages);
  private readonly screen = inject(PdfScreen);
  private readonly live = signal<PdfReadingSummary | null>(null);
  private readonly bursts = new Map<string, { report: Report; due: number }>();
  private open?: {
    session: ReadingSession;
    fileName: string;
    listeners: AbortController;
    zoom: unknown;
    hasEnded: boolean;
  };
  private lastActive = 0;

  /** The totals so far, twice a second. */
  readonly summary = this.live.asReadonly();

  constructor() {
    const zone = inject(NgZone);
    const view = inject(PdfViewMemory);
    inject(PdfEvents)
      .all.pipe(takeUntilDestroyed())
      .subscribe((event) => untracked(() => this.heard(event)));
    afterRenderEffect(() => {
      view.state();
      // Reading starts when a page is on screen, at the place where the document really opens.
      if (!this.pages.visiblePages().length) return;
      untracked(() => {
        if (!this.open) zone.runOutsideAngular(() => this.start());
        this.viewChanged();
      });
    });
  }

  /** Not `DestroyRef`, whose callbacks run when the app's listener is gone already. */
  ngOnDestroy(): void {
    this.close();
  }

  private start(): void {
    const pageCount = this.document.pageCount();
    const session = new ReadingSession(this.pages.page(), pageCount, (report) => this.emit(report));
    const listeners = new AbortController();
    const { signal } = listeners;
    this.open = {
      session,
      listeners,
      fileName: this.document.fileName(),
      zoom: this.pages.zoom(),
      hasEnded: false,
    };
    this.emit({ type: 'loaded', pageCount });

    const viewer = this.element.closest('pdf-viewer');
    for (const type of SIGNS_OF_LIFE)
      viewer?.addEventListener(type, () => this.wake(), { capture: true, passive: true, signal });
    document.addEventListener(
      'visibilitychange',
      () => (document.hidden ? session.pause(this.now(), 'hidden') : this.wake()),
      { signal },
    );
    window.addEventListener('pagehide', () => this.end('pagehide'), { signal });
    const ticks = setInterval(() => this.tick(session), TICK_MS);
    signal.addEventListener('abort', () => clearInterval(ticks));
  }

  /** Never past the moment at which the reader became idle, however late a timer comes. */
  private now(): number {
    return Math.min(performance.now(), this.lastActive + this.idleAfter());
  }

  private wake(): void {
    const { open } = this;
    if (!open || document.hidden) return;
    if (this.now() < performance.now() - 1) open.session.pause(this.now(), 'idle');
    this.lastActive = performance.now();
    open.hasEnded = false;
    open.session.resume(this.lastActive);
  }

  private tick(session: ReadingSession): void {
    this.flush(performance.now());
    if (!session.isRunning) return;
    if (performance.now() >= this.lastActive + this.idleAfter()) session.pause(this.now(), 'idle');
    else if (!this.screen.element()?.checkVisibility()) session.pause(this.now(), 'hidden');
    this.live.set(session.summary(this.now()));
  }

  private viewChanged(): void {
    const { open, pages } = this;
    if (!open) return;
    this.wake();
    open.session.turnTo(pages.page(), this.now());
    open.session.reach(this.depth());
    if (pages.zoom() !== open.zoom)
      this.hold({ type: 'zoom', zoom: (open.zoom = pages.zoom()), scale: pages.scale() });
    this.live.set(open.session.summary(this.now()));
  }

  /** How far into the shown pages the far edge of the view is, in percent. */
  private depth(): number {
    const shown = this.pages.availablePages();
    const last = Math.max(...this.pages.visiblePages());
    const page = this.pages.elementOf(last)?.getBoundingClientRect();
    const view = this.screen.element()?.getBoundingClientRect();
    if (!page?.height || !view) return 0;
    const down = (Math.min(view.bottom, innerHeight) + 1 - page.top) / page.height;
    const across =
      (Math.min(view.right, page.right) + 1 - Math.max(view.left, page.left)) /
      Math.min(page.width, view.width - 40);
    return (100 * (shown.indexOf(last) + Math.max(0, Math.min(1, down, across)))) / shown.length;
  }

  private heard(event: PdfEvent): void {
    if (event.type === 'closed') this.close();
    else if (event.type === 'linkClick') this.emit({ type: 'link', url: event.url, page: event.page });
    else if (event.type === 'download') this.emit({ type: 'download' });
    else if (event.type === 'print') this.emit({ type: 'print', pageCount: event.pages.length });
    else if (event.type === 'search') {
      this.hold({
        type: 'search',
        mode: event.mode,
        count: event.count,
        ...(this.includeQuery() && { query: event.terms.join(' ') }),
      });
    }
  }

  private hold(report: Report): void {
    this.bursts.set(report.type, { report, due: performance.now() + BURST_MS });
  }

  private flush(now: number): void {
    for (const [type, { report, due }] of this.bursts) {
      if (due > now) continue;
      this.bursts.delete(type);
      this.emit(report);
    }
  }

  private end(reason: 'close' | 'pagehide'): void {
    if (!this.open || this.open.hasEnded) return;
    this.open.hasEnded = true;
    this.flush(Infinity);
    this.open.session.end(this.now(), reason);
  }

  private close(): void {
    this.end('close');
    this.open?.listeners.abort();
    this.open = undefined;
    this.live.set(null);
  }

  private emit(report: Report): void {
    if (this.open) this.activity.emit({ ...report, fileName: this.open.fileName });
  }
}
