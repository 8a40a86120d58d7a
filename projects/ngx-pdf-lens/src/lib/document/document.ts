import { computed, inject, Injectable, type Signal, untracked } from '@angular/core';
import type { PdfSourceInput } from '../bytes/source';
import type { PageSize } from '../core/types';
import type { PdfPermissions } from '../engine/document-facts';
import { sizeOf } from '../engine/page-size';
import { Changes } from './changes';
import { DocumentOpener } from './opener';
import { pageNamed } from './page-names';
import { PasswordGate } from './password-gate';
import { Recovery } from './recovery';
import { DocumentState } from './state';

/**
 * The document of one viewer: opening it, and what it says about itself.
 *
 * ```ts
 * const pageCount = inject(PdfDocument).pageCount;
 * ```
 */
@Injectable()
export class PdfDocument {
  private readonly state = inject(DocumentState);
  private readonly opener = inject(DocumentOpener);
  private readonly passwords = inject(PasswordGate);
  private readonly recovery = inject(Recovery);
  private readonly changes = inject(Changes);
  private readonly current = this.state.current;

  /** Where the viewer is with its document. */
  readonly status = this.state.status.asReadonly();
  /** What went wrong last. While the status is `'ready'`, only a part is affected. */
  readonly error = this.state.error.asReadonly();
  /** The same for the same file, and through any rewriting of it. `''` while none is open. */
  readonly identity = computed(() => this.current()?.identity ?? '');
  /** The bytes received so far. */
  readonly progress = this.state.progress.asReadonly();
  /** The number of pages in the file, or 0. */
  readonly pageCount = computed(() => this.current()?.proxy.numPages ?? 0);
  /** One label per page, such as `'iv'`, or `null` if they are plain numbers. */
  readonly pageLabels = computed(() => this.current()?.pageLabels ?? null);
  /** Title, author and the like. */
  readonly metadata = computed(() => this.current()?.metadata ?? null);
  /** What the file allows, whether or not that is enforced. */
  readonly permissions = computed(() => this.current()?.permissions ?? null);
  /**
   * The level of the file's certifying signature, if it has one: 1 allows no change, 2 filling in forms, and 3
   * annotating too. It is what the file says, and not verified.
   */
  readonly certification: Signal<1 | 2 | 3 | null> = computed(() => this.current()?.certification ?? null);
  /** The name from the `fileName` option, else the server's, else the URL's. */
  readonly fileName: Signal<string> = this.state.fileName;
  /** In bytes, or 0. */
  readonly fileSize = computed(() => this.current()?.size ?? 0);
  /** Whether the reader has changed something that is not saved yet. */
  readonly dirty = this.changes.dirty;
  /** A number that grows with each change. */
  readonly revision = this.changes.revision;

  /** Replaces the document. It resolves to whether this one opened, and never rejects. */
  open(source: PdfSourceInput | null | undefined, password?: string): Promise<boolean> {
    return this.opener.open(source, password);
  }

  /** Closes the document and frees all that it held. */
  close(): void {
    untracked(() => this.opener.close());
  }

  /** Counts a change that pdf.js's annotation storage does not see, as a plugin's may be. */
  markChanged(): void {
    if (untracked(this.current)) this.changes.mark();
  }

  /** Says that the app has stored a file from `toBlob()`, or all up to a `revision()`. Later changes stay unsaved. */
  markSaved(saved: Blob | number): void {
    this.changes.settle(saved);
  }

  /** Makes saving and printing wait for work that has yet to write to the document. */
  holdOutput(work: Promise<unknown>): void {
    this.changes.hold(work);
  }

  /** Runs synchronous work whose changes are not the reader's, such as filling in what the app has stored. */
  withoutMarking<T>(work: () => T): T {
    return this.changes.quietly(work);
  }

  /** Tries again after an error. If only a part could not be read, the place and any edits stay. */
  retry(): void {
    this.recovery.retry();
  }

  /** Answers the password prompt, or opens a locked document anew with this password. */
  submitPassword(password: string): void {
    if (!this.passwords.submit(password) && untracked(this.status) !== 'ready') this.opener.reopen();
  }

  /** Whether a document is open and this viewer lets the reader do that with it. */
  allows(action: keyof PdfPermissions | 'download'): boolean {
    return this.state.allows(action);
  }

  /** The label of a page, else its number. */
  labelOf(page: number): string {
    return this.pageLabels()?.[page - 1] || String(page);
  }

  /** The page that a reader means by a label or a number, or `null`. A label comes first. */
  pageOf(text: string): number | null {
    return pageNamed(text, this.pageLabels() ?? [], this.pageCount());
  }

  /** The shape of a page. */
  pageSize(page: number): Promise<PageSize> {
    return this.state.withPage(page, sizeOf);
  }
}
