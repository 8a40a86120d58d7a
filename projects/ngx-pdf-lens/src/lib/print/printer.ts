import { ElementRef, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import { asPdfError, PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import { pagesIn, type PdfPageRange } from '../core/page-range';
import { Changes } from '../document/changes';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { PdfExporter } from '../document/exporter';
import type { OpenDocument } from '../document/load';
import { DocumentState } from '../document/state';
import { Watermarks } from '../document/watermarks';
import { PdfPages } from '../pages/pages';

/** What to print. */
export interface PdfPrintOptions {
  /** Default: the `printPages` option, else all that the viewer shows. */
  readonly pages?: PdfPageRange;
  /** Dots per inch. Default: the `printResolution` option. */
  readonly resolution?: number;
}

/** How many of the sheets are ready. */
export interface PdfPrintProgress {
  readonly done: number;
  readonly total: number;
}

/**
 * Prints the document, and nothing of the app around it.
 *
 * ```ts
 * await viewer.printer.print({ pages: '2-4', resolution: 300 });
 * ```
 */
@Injectable()
export class PdfPrinter {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly document = inject(PdfDocument);
  private readonly documentState = inject(DocumentState);
  private readonly changes = inject(Changes);
  private readonly contents = inject(PdfContents);
  private readonly exporter = inject(PdfExporter);
  private readonly watermarks = inject(Watermarks);
  private readonly pages = inject(PdfPages);
  private readonly events = inject(PdfEvents);
  private readonly settings = inject(Settings);
  private readonly zone = inject(NgZone);
  private readonly prepared = signal<PdfPrintProgress | null>(null);
  private job?: AbortController;

  /** Set while sheets are being prepared. */
  readonly progress = this.prepared.asReadonly();

  /** Opens the browser's print dialog. It resolves to `false` if cancelled before that. */
  async print(options: PdfPrintOptions = {}): Promise<boolean> {
    this.documentState.require('print');
    const answer = this.documentState.mayGiveOut();
    if (answer !== true && !(await answer)) return false;
    const open = this.documentState.require('print');
    const { pages, resolution, mode } = untracked(() => this.plan(options));
    if (!this.events.ask({ type: 'beforePrint', pages })) return false;
    this.cancel();
    const job = (this.job = new AbortController());
    open.signal.addEventListener('abort', () => this.cancel(), { signal: job.signal });
    const progress = (done: number) => this.prepared.set({ done, total: pages.length });
    progress(0);
    try {
      await this.zone.runOutsideAngular(async () => {
        const { runPrintJob } = await import('./print-job');
        await open.interruptions.guard(Promise.resolve(this.changes.held));
        job.signal.throwIfAborted();
        const layers = this.contents.changedLayers()?.config;
        const printing = runPrintJob({
          ...open,
          host: this.host,
          signal: job.signal,
          pages,
          resolution,
          layers,
          title: this.documentState.fileName().replace(/\.pdf$/i, ''),
          watermarks: this.watermarks,
          file:
            mode === 'file' && !layers && this.fileShowsAll(open, pages)
              ? () => this.exporter.toBlob()
              : null,
          progress,
          started: () => {
            this.prepared.set(null);
            this.events.emit({ type: 'print', pages });
          },
          ended: () => this.zone.run(() => this.events.emit({ type: 'afterPrint', pages })),
          release: () => job.abort(),
        });
        await open.interruptions.guard(printing);
      });
      return true;
    } catch (error) {
      if (job.signal.aborted) return false;
      this.cancel();
      throw asPdfError(error);
    }
  }

  /** Stops preparing. */
  cancel(): void {
    this.job?.abort();
    this.prepared.set(null);
  }

  /** Whether the file itself prints as the pictures would, and with no question about its password. */
  private fileShowsAll({ proxy, password, permissions }: OpenDocument, pages: readonly number[]): boolean {
    const isWhole = pages.length === proxy.numPages && pages.every((page, index) => page === index + 1);
    // The browser's viewer obeys the file's own ban.
    const isPrintable = permissions.print && !proxy.isPureXfa && !password;
    return isWhole && isPrintable && !pages.some((page) => this.watermarks.of(page));
  }

  private plan({
    pages = this.settings.get('printPages') ?? undefined,
    resolution = this.settings.get('printResolution'),
  }: PdfPrintOptions) {
    if (!(resolution >= 10 && resolution <= 2400)) {
      throw new PdfError(
        'invalid-argument',
        `${resolution} is not a print resolution. Use 10 to 2400 dots per inch.`,
      );
    }
    return {
      resolution,
      mode: this.settings.get('printMode'),
      pages: pages ? pagesIn(pages, this.document.pageCount()) : this.pages.availablePages(),
    };
  }
}
