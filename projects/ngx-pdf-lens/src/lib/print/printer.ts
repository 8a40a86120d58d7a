import { ElementRef, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import { asPdfError, PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import { pagesIn, type PdfPageRange } from '../core/page-range';
import { Changes } from '../document/changes';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { DocumentState } from '../document/state';
import { PdfPages } from '../pages/pages';

/** What to print. */
export interface PdfPrintOptions {
  /** Default: all that the viewer shows. */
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
 * Prints from a frame of its own, so the host's printing is never touched.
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
    const open = this.documentState.require('print');
    const { pages, resolution } = untracked(() => this.plan(options));
    this.cancel();
    const job = (this.job = new AbortController());
    open.signal.addEventListener('abort', () => this.cancel(), { signal: job.signal });
    const progress = (done: number) => this.prepared.set({ done, total: pages.length });
    progress(0);
    try {
      await this.zone.runOutsideAngular(async () => {
        const { prepareSheets } = await import('./sheets');
        await open.interruptions.guard(Promise.resolve(this.changes.held));
        job.signal.throwIfAborted();
        const layers = this.contents.changedLayers()?.config;
        const title = this.document.fileName().replace(/\.pdf$/i, '');
        const frame = await open.interruptions.guard(
          prepareSheets({
            ...open,
            host: this.host,
            signal: job.signal,
            pages,
            resolution,
            layers,
            title,
            progress,
          }),
        );
        this.prepared.set(null);
        this.events.emit({ type: 'print', pages });
        // Some browsers return from print() at once, and still need the sheets. Removing the frame inside its own
        // event would cut the printing short.
        frame.addEventListener('afterprint', () => setTimeout(() => job.abort()));
        frame.print();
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

  private plan({ pages, resolution = this.settings.get('printResolution') }: PdfPrintOptions) {
    if (!(resolution >= 10 && resolution <= 2400)) {
      throw new PdfError(
        'invalid-argument',
        `${resolution} is not a print resolution. Use 10 to 2400 dots per inch.`,
      );
    }
    return {
      resolution,
      pages: pages ? pagesIn(pages, this.document.pageCount()) : this.pages.availablePages(),
    };
  }
}
