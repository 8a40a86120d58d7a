import { computed, signal, untracked } from '@angular/core';
import {
  type PageSize,
  PdfError,
  type ɵAnnotationEdits,
  type ɵChanges,
  type ɵEditedAnnotations,
  ɵHiddenAnnotations,
  type ɵInsert,
  type ɵOpenDocument,
  ɵpaintFile,
  ɵrunJob,
} from 'ngx-pdf-lens';
import type { Subject } from 'rxjs';
import { Pictures } from './drawing/pictures';
import { paintDrawing } from './drawing/to-canvas';
import type { Origin } from './file/origin';
import { readOrigins } from './file/read-file';
import { FileWriter } from './file/write-file';
import { insertsOn } from './inserts';
import { drawingOf } from './kinds';
import { differencesInLook } from './model/annotation';
import { isAlike, PageSpace } from './model/geometry';
import type { Journal } from './model/journal';
import { merge } from './model/merge';
import { isShown } from './model/review';
import { type Edit, Store } from './model/store';
import type { Annotation, Change } from './types';

export type FreeText = Extract<Annotation, { kind: 'freeText' }>;

/** What the reader has begun and not yet ended, such as a text or a drag. */
export interface Draft {
  /** As it would be if it ended now. */
  readonly edit: Edit;
  /** The text that is being typed, which saving ends. A drag is not yet a change. */
  readonly typing?: FreeText;
}

/** What a session needs of its viewer. */
export interface SessionHost {
  readonly changes: ɵChanges;
  readonly journal: Journal;
  readonly announced: Subject<Change>;
  sizeOf(page: number): Promise<PageSize>;
  /** Keeps pdf.js from painting the file's annotations that have changed or gone. */
  hideReplaced(session: Session): void;
}

/** The annotations of one open document. */
export class Session implements ɵEditedAnnotations {
  readonly store = new Store();
  readonly pictures: Pictures;
  readonly hidden: ɵHiddenAnnotations;
  readonly draft = signal<Draft | null>(null);
  /** The ink or polygon that the next stroke or corner joins. */
  readonly openDrawing = signal<string | null>(null);
  readonly isReady = signal(false);
  readonly origins = new Map<string, Origin>();
  private readonly spaces = new Map<number, PageSpace>();
  private readonly spaceCount = signal(0);
  /** What the draft's annotations were when it took them. */
  private readonly draftBases = new Map<string, Annotation | undefined>();
  private readonly redrawn = new WeakMap<Annotation, boolean>();
  private reading?: Promise<void>;

  /** The ids that the draft takes the place of. It stays the same while a drag goes on. */
  readonly drafted = computed(() => [...(this.draft()?.edit.keys() ?? [])], { equal: isAlike });

  /** The file's own that pdf.js must no longer paint, by its ids, each with its page. */
  readonly replaced = computed(() => {
    const drafted = new Set(this.drafted());
    this.store.stacked();
    const replaced = new Map<string, number>();
    for (const [id, { item, thread }] of this.origins) {
      const current = this.store.find(id);
      if (current && !this.isRedrawn(current) && !drafted.has(id) && !this.isMisplaced(current)) continue;
      for (const { paintedAs, page } of [item, ...thread]) if (paintedAs) replaced.set(paintedAs, page);
    }
    return replaced;
  });

  constructor(
    readonly open: ɵOpenDocument,
    private readonly host: SessionHost,
  ) {
    this.pictures = new Pictures((file) => ɵpaintFile(open, file));
    this.hidden = new ɵHiddenAnnotations(open.proxy);
  }

  /** Rejects when the document closes or its bytes fail, where pdf.js would never answer. */
  whileOpen<T>(work: Promise<T>): Promise<T> {
    const { signal, interruptions } = this.open;
    return new Promise((resolve, reject) => {
      const closed = () => reject(new PdfError('no-document', 'The document was closed meanwhile.'));
      if (signal.aborted) closed();
      signal.addEventListener('abort', closed);
      interruptions
        .guard(work)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', closed));
    });
  }

  /** Resolves when the file's own annotations are read. */
  ready(): Promise<void> {
    this.reading ??= this.read().catch((error: unknown) => {
      // The worker may have lacked its script, and gets it with the next try.
      this.reading = undefined;
      throw error;
    });
    return untracked(this.isReady) && !this.open.signal.aborted ? this.reading : this.whileOpen(this.reading);
  }

  async loadSpace(page: number): Promise<PageSpace> {
    if (this.spaces.has(page)) return this.spaceOf(page);
    this.spaces.set(page, new PageSpace(await this.host.sizeOf(page)));
    this.spaceCount.set(this.spaces.size);
    return this.spaceOf(page);
  }

  /** For a page that has an annotation, or has been loaded. */
  readonly spaceOf = (page: number) => this.spaces.get(page) as PageSpace;

  /** Tracks the loading, as a signal does. */
  loadedSpace(page: number): PageSpace | undefined {
    this.spaceCount();
    return this.spaces.get(page);
  }

  /** Whether we paint it, and not pdf.js. */
  isRedrawn(annotation: Annotation): boolean {
    const old = this.origins.get(annotation.id)?.annotation;
    if (!old || old === annotation) return !old;
    const isRedrawn =
      this.redrawn.get(annotation) ??
      (annotation.kind === 'other'
        ? annotation.hidden
        : differencesInLook(old, annotation).length > 0 ||
          isShown(old) !== isShown(annotation) ||
          old.print !== annotation.print);
    this.redrawn.set(annotation, isRedrawn);
    return isRedrawn;
  }

  /** Makes a change that can be undone, and that makes the document dirty. */
  commit(edit: Edit, joins = false): void {
    this.open.signal.throwIfAborted();
    this.announce(this.store.commit(edit, joins), true);
  }

  /** Makes a change that the app has stored already. */
  commitSaved(edit: Edit): void {
    this.open.signal.throwIfAborted();
    for (const change of this.store.set(edit)) this.host.announced.next(change);
  }

  travel(direction: 'undo' | 'redo'): void {
    this.endTyping();
    untracked(() => this.setDraft(null));
    this.announce(this.store.travel(direction), true);
  }

  setDraft(draft: Draft | null, isChange = false): void {
    if (!draft) this.draftBases.clear();
    for (const id of draft?.edit.keys() ?? [])
      if (!this.draftBases.has(id)) this.draftBases.set(id, this.store.find(id));
    this.draft.set(draft);
    if (isChange) this.host.changes.mark();
  }

  /** Ends the draft. Each key of a text has been counted already. */
  endDraft(): void {
    untracked(() => {
      const draft = this.draft();
      if (!draft) return;
      // The app may have changed them meanwhile.
      const rebased = [...draft.edit].map(([id, drafted]) => {
        const base = this.draftBases.get(id);
        const current = this.store.find(id);
        // A removal wins, except over words that the reader has just typed.
        if (base && !current && (!draft.typing || drafted === base)) return [id, null] as const;
        return [id, drafted && base && current ? merge(current, base, drafted, 'change') : drafted] as const;
      });
      this.setDraft(null);
      this.announce(this.store.commit(new Map(rebased)), !draft.typing);
    });
  }

  endTyping(): void {
    if (untracked(this.draft)?.typing) this.endDraft();
  }

  flush(): void {
    this.endTyping();
    untracked(() => {
      if (this.draft()?.edit.has(this.openDrawing() ?? '')) this.setDraft(null);
      this.openDrawing.set(null);
    });
    // A print may follow an edit before any effect has run.
    this.host.hideReplaced(this);
  }

  /** Ends a text or a drawing, and gives up a drag. */
  dropDraft(): void {
    this.flush();
    untracked(() => this.setDraft(null));
  }

  changesOn(page: number): readonly unknown[] {
    const replaced = [...this.replaced()].filter(([, on]) => on === page);
    return [...this.store.onPage(page).filter((one) => this.isRedrawn(one)), ...replaced.map(([id]) => id)];
  }

  insertsOn(
    page: number,
    inFile: (page: number) => Promise<readonly ɵInsert[]>,
  ): Promise<readonly ɵInsert[]> {
    return untracked(() => (this.isReady() ? insertsOn(this, page, inFile) : inFile(page)));
  }

  hasChanges(): boolean {
    const all = untracked(this.store.stacked);
    return (
      all.length !== this.origins.size ||
      all.some((one) => !isAlike(this.origins.get(one.id)?.annotation, one))
    );
  }

  take(): Promise<ɵAnnotationEdits> | undefined {
    this.flush();
    return this.hasChanges()
      ? new FileWriter(untracked(this.store.stacked), this.origins, this.spaceOf).edits()
      : undefined;
  }

  async paint(
    canvas: HTMLCanvasElement,
    { page }: PageSize,
    rotation: number,
    isPrint: boolean,
  ): Promise<void> {
    // pdf.js paints nothing for a note that has no appearance.
    const isBare = (one: Annotation) => one.kind === 'note' && !this.origins.get(one.id)?.item.hasAppearance;
    const isOurs = (one: Annotation) => this.isRedrawn(one) || this.isMisplaced(one) || isBare(one);
    const shows = (one: Annotation) => (isPrint ? one.print && !one.hidden : isShown(one));
    const ours = untracked(() => this.store.onPage(page)).filter((one) => isOurs(one) && shows(one));
    const context = ours.length && canvas.getContext('2d');
    if (!context) return;
    const space = this.spaceOf(page);
    const scale = (rotation % 180 ? canvas.height : canvas.width) / space.width;
    context.save();
    context.setTransform(scale, 0, 0, scale, canvas.width / 2, canvas.height / 2);
    context.rotate((rotation * Math.PI) / 180);
    context.translate(-space.width / 2, -space.height / 2);
    for (const annotation of ours) await paintDrawing(context, drawingOf(annotation, space), this.pictures);
    context.restore();
  }

  /** pdf.js turns a note with its page, which puts it beside its place. */
  private isMisplaced({ kind, page }: Annotation): boolean {
    return kind === 'note' && this.spaceOf(page).size.rotation !== 0;
  }

  private announce(changes: readonly Change[], marks: boolean): void {
    if (!changes.length || this.open.signal.aborted) return;
    const { changes: counter, journal } = this.host;
    if (marks) counter.mark();
    untracked(() => journal.note(changes, counter.revision(), counter.savedRevision()));
    for (const change of changes) this.host.announced.next(change);
  }

  private async read(): Promise<void> {
    const { proxy } = this.open;
    const found = proxy.isPureXfa ? [] : await ɵrunJob(proxy, 'readAnnotations', null);
    await Promise.all([...new Set(found.map(({ page }) => page))].map((page) => this.loadSpace(page)));
    const origins = await readOrigins(found, proxy.fingerprints[0] ?? '', this.spaceOf, this.pictures);
    for (const origin of origins) this.origins.set(origin.annotation.id, origin);
    this.store.set(new Map(origins.map(({ annotation }) => [annotation.id, annotation])));
    this.isReady.set(true);
  }
}
