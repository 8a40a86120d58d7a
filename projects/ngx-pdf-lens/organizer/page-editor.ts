import { computed, inject, Injectable, signal, untracked } from '@angular/core';
import {
  PdfDocument,
  PdfEngine,
  PdfError,
  PdfEvents,
  PdfExporter,
  PdfRewriter,
  type PdfSource,
  PdfViewMemory,
  ɵDocumentState,
} from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { assemble, type Donor, requirePages } from './engine/assemble';
import { checkedPages, inverse, type Layout, merged, moved, pagesUpTo, removed } from './layout';

/** What to take from another PDF, and where to put it. */
export interface PdfMergeOptions {
  /** The number that its first page gets. Default: after the last page. */
  readonly at?: number;
  /** Its pages, in the order wanted. Default: all. */
  readonly pages?: readonly number[];
  readonly password?: string;
}

/** The pages have changed. */
export interface PdfOrganizerChange {
  /** For each page, the number that it had before, or `null` if it is new. */
  readonly previous: readonly (number | null)[];
}

/** A way back from a change, or forward again. */
interface Step {
  readonly layout: Layout;
  /** The file that the step leads to, if nothing else has changed since `from`. */
  readonly to: Blob;
  readonly from: Blob;
}

/** Each step holds a copy of the file. */
const MAX_STEPS = 30;

const closed = () => new PdfError('no-document', 'No document is open, or it was closed meanwhile.');

/** Changes the pages by writing a new file and showing that, so all that works on a file works on the result. */
@Injectable()
export class PageEditor {
  private readonly document = inject(PdfDocument);
  private readonly rules = inject(ɵDocumentState);
  private readonly engine = inject(PdfEngine);
  private readonly exporter = inject(PdfExporter);
  private readonly rewriter = inject(PdfRewriter);
  private readonly view = inject(PdfViewMemory);
  private readonly waiting = signal(0);
  private queue: Promise<unknown> = Promise.resolve();
  /** Counts the documents that others have opened. */
  private era = 0;
  private shown?: Blob;
  private isReplacing = false;

  readonly steps = { undo: signal<readonly Step[]>([]), redo: signal<readonly Step[]>([]) };
  readonly changes = new Subject<PdfOrganizerChange>();
  readonly busy = computed(() => this.waiting() > 0);
  readonly allowed = computed(() => this.document.allows('modify') && !this.engine.document()?.isPureXfa);

  constructor() {
    inject(PdfEvents)
      .on('closed')
      .subscribe(({ isRewritten }) => (isRewritten && this.isReplacing) || this.forget());
  }

  move(pages: number | readonly number[], to: number): Promise<void> {
    return this.enqueue((count) => this.change(moved(checkedPages(pages, count), to, count)));
  }

  delete(pages: number | readonly number[]): Promise<void> {
    return this.enqueue((count) => this.change(removed(checkedPages(pages, count), count)));
  }

  merge(source: PdfSource, { at, pages, password }: PdfMergeOptions): Promise<void> {
    return this.enqueue(async (count) => {
      const read = async (file: Parameters<typeof assemble>[0], password: string | undefined) => {
        requirePages(file);
        const taken = checkedPages(pages ?? pagesUpTo(file.numPages), file.numPages);
        return { taken, bytes: await file.getData(), password };
      };
      const { taken, ...donor } = await this.rewriter.withFile(source, read, password);
      await this.change(merged(taken, at ?? count + 1, count), donor);
    });
  }

  extract(pages: number | readonly number[]): Promise<Blob> {
    return this.enqueue(async (count) => {
      const layout = checkedPages(pages, count);
      return this.rewriter.withFile(await this.currentFile(), (file) => assemble(file, layout));
    });
  }

  travel(direction: 'undo' | 'redo'): Promise<void> {
    const [from, to] = [this.steps[direction], this.steps[direction === 'undo' ? 'redo' : 'undo']];
    return this.enqueue(async () => {
      const step = from().at(-1);
      if (!step) return;
      const back = await this.rewrite(step.layout, async (current) => {
        if (current === step.from) return step.to;
        // What the reader has entered since then stays. Only pages that were deleted come from the old file.
        const bytes = new Uint8Array(await step.to.arrayBuffer());
        return this.rewriter.withFile(current, (file, password) =>
          assemble(file, step.layout, { bytes, password }),
        );
      });
      from.update((steps) => steps.slice(0, -1));
      to.update((steps) => [...steps, back]);
      this.announce(step.layout);
    });
  }

  private async change(layout: Layout, donor?: Donor): Promise<void> {
    if (layout.length === this.document.pageCount() && layout.every((page, index) => page === index + 1))
      return;
    const back = await this.rewrite(layout, (current) =>
      this.rewriter.withFile(current, (file) => assemble(file, layout, donor)),
    );
    this.steps.undo.update((steps) => [...steps, back].slice(-MAX_STEPS));
    this.steps.redo.set([]);
    this.announce(layout);
  }

  /** Starts over if the reader changes something meanwhile, which the new file would lack. */
  private async rewrite(layout: Layout, write: (current: Blob) => Promise<Blob>): Promise<Step> {
    const count = this.document.pageCount();
    for (;;) {
      const revision = this.document.revision();
      const before = await this.currentFile();
      const after = await write(before);
      if (await this.show(after, revision, layout))
        return { layout: inverse(layout, count), from: after, to: before };
    }
  }

  private async show(file: Blob, revision: number, layout: Layout): Promise<boolean> {
    const [view, era] = [this.view.state(), this.era];
    this.isReplacing = true;
    const isShown = await this.rewriter.replace(file, revision).finally(() => (this.isReplacing = false));
    if (era !== this.era) throw closed();
    if (!isShown) return false;
    this.shown = file;
    const page = layout.indexOf(view.page) + 1;
    const next = layout.findIndex((other) => other > view.page) + 1 || layout.length;
    this.view.restore(page ? { ...view, page } : { ...view, page: next, offset: null });
    return true;
  }

  /** Saving only ever appends, so a file of the same size is the same file. */
  private async currentFile(): Promise<Blob> {
    const file = await this.exporter.toBlob();
    return file.size === this.shown?.size ? this.shown : file;
  }

  private announce(layout: Layout): void {
    this.changes.next({ previous: layout.map((page) => (page > 0 ? page : null)) });
  }

  private forget(): void {
    this.era++;
    this.shown = undefined;
    this.steps.undo.set([]);
    this.steps.redo.set([]);
  }

  /** Each piece of work sees the pages as the one before has left them. */
  private enqueue<T>(work: (pageCount: number) => Promise<T>): Promise<T> {
    const { era } = this;
    const count = (by: number) => untracked(() => this.waiting.update((waiting) => waiting + by));
    count(1);
    const result = this.queue
      .then(() => {
        const file = this.engine.document();
        if (!file || era !== this.era) throw closed();
        requirePages(file);
        if (this.allowed()) return work(file.numPages);
        this.rules.requireAppPermission('modify');
        throw new PdfError(
          'not-permitted',
          'The file denies "modify", and the enforcePermissions option is on.',
        );
      })
      .finally(() => count(-1));
    this.queue = result.catch(() => undefined);
    return result;
  }
}
