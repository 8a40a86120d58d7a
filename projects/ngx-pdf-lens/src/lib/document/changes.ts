import { computed, Injectable, signal, untracked } from '@angular/core';
import { PdfError } from '../core/error';

/** Counts changes, so that a save covers those that came before it and no later one. */
@Injectable()
export class Changes {
  private readonly latest = signal(0);
  private readonly saved = signal(0);
  private readonly revisionsOfFiles = new WeakMap<Blob, number>();
  private isQuiet = false;
  /** The revision that the open document's first change gets. */
  private firstRevision = 0;
  private lastWritten?: Blob;
  private lastSaved?: Blob;
  /** What saving and printing have to wait for. */
  held: Promise<unknown> | null = null;

  readonly revision = this.latest.asReadonly();
  readonly savedRevision = this.saved.asReadonly();
  readonly dirty = computed(() => this.latest() > this.saved());

  /** The edited files that the app may have put on its server in place of the one that was opened. */
  get ownFiles(): Blob[] {
    return [...new Set([this.lastWritten, this.lastSaved])].flatMap((file) => file ?? []);
  }

  mark(): void {
    if (!this.isQuiet) untracked(() => this.latest.update((revision) => revision + 1));
  }

  quietly<T>(work: () => T): T {
    const wasQuiet = this.isQuiet;
    this.isQuiet = true;
    try {
      return work();
    } finally {
      this.isQuiet = wasQuiet;
    }
  }

  hold(work: Promise<unknown>): void {
    const held = (this.held = Promise.allSettled([this.held, work]));
    void held.then(() => this.held === held && (this.held = null));
  }

  /** Notes which changes a file holds. */
  async record(write: () => Promise<Blob>): Promise<Blob> {
    const revision = untracked(this.latest);
    const file = await write();
    this.revisionsOfFiles.set(file, revision);
    if (revision >= this.firstRevision) this.lastWritten = file;
    return file;
  }

  settle(upTo: Blob | number): void {
    const revision = typeof upTo === 'number' ? upTo : this.revisionsOfFiles.get(upTo);
    if (revision === undefined || !(revision <= untracked(this.latest))) {
      throw new PdfError(
        'invalid-argument',
        "markSaved takes a Blob from this viewer's toBlob(), or what revision() gave before the save.",
      );
    }
    const file = typeof upTo === 'number' ? this.lastWritten : upTo;
    this.lastSaved = revision >= this.firstRevision ? file : undefined;
    untracked(() => this.saved.update((saved) => Math.max(saved, revision)));
  }

  /** The count goes on, so that a late save of one document says nothing about the next. */
  discard(): void {
    this.held = null;
    this.lastWritten = undefined;
    this.firstRevision = untracked(this.latest) + 1;
    this.settle(untracked(this.latest));
  }
}
