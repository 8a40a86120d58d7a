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
  type PageSize,
  type ɵAssembleRequest,
} from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { assemble, replayEdits, requirePages } from './engine/assemble';
import {
  changesNothing,
  checkedPages,
  checkPlace,
  duplicated,
  inserted,
  inverse,
  moved,
  type Origins,
  originsOf,
  ownPages,
  pagesUpTo,
  removed,
  turned,
} from './layout';

/** What to take from another PDF, and where to put it. */
export interface PdfMergeOptions {
  /** The number that its first page gets. Default: after the last page. */
  readonly at?: number;
  /** Its pages, in the order wanted. Default: all. */
  readonly pages?: readonly number[];
  readonly password?: string;
}

/** Where a blank page goes, and how large it is. */
export interface PdfBlankPageOptions {
  /** The number that it gets. Default: after the last page. */
  readonly at?: number;
  /** In points. Default: that of the page before it. */
  readonly size?: { readonly width: number; readonly height: number };
}

/** The pages have changed. */
export interface PdfOrganizerChange {
  /** For each page, the number that it had before, or `null` if it is new. */
  readonly previous: readonly (number | null)[];
  /** For each page, the degrees by which it has turned clockwise. Only there if a page has. */
  readonly turns?: readonly number[];
}

/** A way back from a change, or forward again. */
interface Step {
  readonly origins: Origins;
  /** The origins for the way back from this step. */
  readonly back: Origins;
  /** The file that the step leads to, if nothing else has changed since `from`. */
  readonly to: Blob;
  readonly from: Blob;
  /** The same two as the change itself has read and written them. These are sure to number their objects alike. */
  readonly first: Files;
}

interface Files {
  readonly to: Blob;
  readonly from: Blob;
}

interface Change {
  readonly origins: Origins;
  readonly reverses?: Origins;
}

/** Each step holds a copy of the file. */
const MAX_STEPS = 30;
/** In points: ISO 32000, annex C. */
const PAGE_SIDE = { min: 3, max: 14_400 };

async function checkPicture(picture: Blob): Promise<void> {
  const bitmap = await createImageBitmap(picture).catch((cause: unknown) => {
    const name = picture instanceof File ? `"${picture.name}"` : 'A file';
    throw new PdfError(
      'invalid-argument',
      `${name} is no picture that this browser can read. Use PNG, JPEG or WebP.`,
      cause,
    );
  });
  bitmap.close();
}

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
    return this.enqueue((count) => this.change({ pages: moved(checkedPages(pages, count), to, count) }));
  }

  delete(pages: number | readonly number[]): Promise<void> {
    return this.enqueue((count) => this.change({ pages: removed(checkedPages(pages, count), count) }));
  }

  rotate(pages: number | readonly number[], degrees: number): Promise<void> {
    return this.enqueue((count) =>
      this.change({ pages: turned(checkedPages(pages, count), degrees, count) }),
    );
  }

  duplicate(pages: number | readonly number[]): Promise<void> {
    return this.enqueue((count) => this.change({ pages: duplicated(checkedPages(pages, count), count) }));
  }

  insertBlank({ at, size }: PdfBlankPageOptions): Promise<void> {
    return this.enqueue(async (count) => {
      const { width, height } = size ?? (await this.sizeBefore(at ?? count + 1, count));
      if (![width, height].every((side) => side >= PAGE_SIDE.min && side <= PAGE_SIDE.max)) {
        const limits = `Its sides are ${PAGE_SIDE.min} to ${PAGE_SIDE.max} points.`;
        throw new PdfError('invalid-argument', `A page cannot be ${width} × ${height}. ${limits}`);
      }
      await this.change({ pages: inserted([{ blank: { width, height } }], at ?? count + 1, count) });
    });
  }

  insertPictures(pictures: readonly Blob[], at?: number): Promise<void> {
    return this.enqueue(async (count) => {
      const { width, height } = await this.sizeBefore(at ?? count + 1, count);
      for (const picture of pictures) await checkPicture(picture);
      const pages = pictures.map((picture) => ({ picture, longerSide: Math.max(width, height) }));
      await this.change({ pages: inserted(pages, at ?? count + 1, count) });
    });
  }

  merge(source: PdfSource, { at, pages, password }: PdfMergeOptions): Promise<void> {
    return this.enqueue(async (count) => {
      const read = async (file: Parameters<typeof requirePages>[0], password: string | undefined) => {
        requirePages(file);
        const taken = checkedPages(pages ?? pagesUpTo(file.numPages), file.numPages);
        return { taken, bytes: await file.getData(), password };
      };
      const { taken, ...merged } = await this.rewriter.withFile(source, read, password);
      const added = taken.map((page) => ({ merged: page }));
      await this.change({ pages: inserted(added, at ?? count + 1, count), merged });
    });
  }

  extract(pages: number | readonly number[]): Promise<Blob> {
    return this.enqueue(async (count) => {
      const request = { pages: ownPages(checkedPages(pages, count)), isExtract: true };
      return assemble(this.rewriter, await this.currentFile(), request);
    });
  }

  travel(direction: 'undo' | 'redo'): Promise<void> {
    const from = this.steps[direction];
    const to = this.steps[direction === 'undo' ? 'redo' : 'undo'];
    return this.enqueue(async (count) => {
      const step = from().at(-1);
      if (!step) return;
      const { first } = step;
      // Pages that come back may have been edited since the change itself.
      const files = step.origins.length > count ? step : first;
      const write = async (current: Blob) =>
        current === step.from ? step.to : replayEdits(this.rewriter, files.to, files.from, current);
      const back = await this.rewrite({ origins: step.origins, reverses: step.back }, write);
      from.update((steps) => steps.slice(0, -1));
      to.update((steps) => [
        ...steps,
        { ...back, first: { to: first.from, from: first.to }, origins: step.back, back: step.origins },
      ]);
      this.announce(step.origins);
    });
  }

  /** A new page is like the one before it, or at the start like the first. */
  private sizeBefore(at: number, count: number): Promise<PageSize> {
    checkPlace(at, count);
    return this.document.pageSize(Math.max(1, at - 1));
  }

  private async change(request: ɵAssembleRequest): Promise<void> {
    const origins = originsOf(request.pages);
    const count = this.document.pageCount();
    if (changesNothing(origins, count)) return;
    const files = await this.rewrite({ origins }, (current) => assemble(this.rewriter, current, request));
    const step = { ...files, first: files, origins: inverse(origins, count), back: origins };
    this.steps.undo.update((steps) => [...steps, step].slice(-MAX_STEPS));
    this.steps.redo.set([]);
    this.announce(origins);
  }

  /** Starts over if the reader changes something meanwhile, which the new file would lack. */
  private async rewrite(change: Change, write: (current: Blob) => Promise<Blob>): Promise<Files> {
    for (;;) {
      const revision = this.document.revision();
      const before = await this.currentFile();
      const after = await write(before);
      if (await this.show(after, revision, change)) return { from: after, to: before };
    }
  }

  private async show(file: Blob, revision: number, change: Change): Promise<boolean> {
    const { origins } = change;
    const view = this.view.state();
    const { era } = this;
    this.isReplacing = true;
    const isShown = await this.rules
      .rewriting(change, () => this.rewriter.replace(file, revision))
      .finally(() => (this.isReplacing = false));
    if (era !== this.era) throw closed();
    if (!isShown) return false;
    this.shown = file;
    const page = origins.findIndex((origin) => origin?.page === view.page) + 1;
    const next = origins.findIndex((origin) => !!origin && origin.page > view.page) + 1 || origins.length;
    const keepsPlace = page > 0 && !origins[page - 1]?.turn;
    this.view.restore(keepsPlace ? { ...view, page } : { ...view, page: page || next, offset: null });
    return true;
  }

  /** Saving only ever appends, so a file of the same size is the same file. */
  private async currentFile(): Promise<Blob> {
    const file = await this.exporter.toBlob();
    return file.size === this.shown?.size ? this.shown : file;
  }

  private announce(origins: Origins): void {
    const previous = origins.map((origin) => origin?.page ?? null);
    const turns = origins.map((origin) => ((origin?.turn ?? 0) + 360) % 360);
    this.changes.next(turns.some(Boolean) ? { previous, turns } : { previous });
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
