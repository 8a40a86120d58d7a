import { inject, Injectable, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { looksLikeHtml, startOf } from '../bytes/content';
import { loginPageError } from '../bytes/errors';
import type { FileBytes } from '../bytes/file-bytes';
import { RemoteFile } from '../bytes/remote-file';
import { isSameFile } from '../bytes/same-file';
import { differenceOf, type PdfReadySource, urlSourceOf } from '../bytes/source';
import { WholeFile } from '../bytes/whole-file';
import { asPdfError, type PdfError } from '../core/error';
import type { PdfProgressEvent } from '../core/events';
import { Changes } from './changes';
import { DocumentLoader } from './loader';
import { SourceReader } from './source-reader';
import { DocumentState } from './state';

/** The source of the file on show. New credentials to the same file keep the document, with its place and edits. */
@Injectable()
export class ShownSource {
  private readonly state = inject(DocumentState);
  private readonly loader = inject(DocumentLoader);
  private readonly reader = inject(SourceReader);
  private readonly changes = inject(Changes);
  private source: PdfReadySource | null = null;
  /** The source's own bytes, which stay the ones to compare with after pages have been rewritten. */
  private bytes?: FileBytes;
  /** The latest request for the source, which alone reports progress. */
  private request?: AbortController;
  private isComparing = false;
  private readonly failedCheck = signal<PdfError | null>(null);

  /** Why new credentials could not be checked against the open file. */
  readonly checkError = this.failedCheck.asReadonly();
  /** New credentials have turned out to lead to another file. */
  readonly replaced = new Subject<void>();

  get hasSource(): boolean {
    return !!this.source;
  }

  /** Replaces the document. */
  open(source: PdfReadySource | null, options: { useRanges?: false } = {}): Promise<boolean> {
    this.loader.close();
    this.forget();
    this.source = source;
    if (!source) return Promise.resolve(false);
    return this.load((signal) => this.read(source, { signal, ...options }));
  }

  /** Opens the source anew. If a document was open, the reader keeps the place. */
  reopen(options?: { useRanges?: false }): Promise<boolean> {
    const open = () => untracked(() => this.open(this.source, options));
    if (!this.source) return Promise.resolve(false);
    return untracked(this.state.current) ? this.state.resume(open) : open();
  }

  /** Opens the same bytes in a new worker. */
  restart(): Promise<boolean> {
    const bytes = this.state.require().file.handOver();
    return this.state.resume(() => this.loader.load({ read: () => Promise.resolve(bytes) }));
  }

  /** Takes a source that may stand for the open file, and says whether it does or is being checked for that. */
  update(source: PdfReadySource): boolean {
    const difference = differenceOf(this.source, source);
    if (difference === 'nothing') {
      this.source = source;
      if (this.bytes instanceof RemoteFile) this.bytes.endpoint.renew = urlSourceOf(source)?.renew;
      return true;
    }
    const open = this.state.current();
    if (!open || difference === 'file') return false;
    const isAtStake =
      this.changes.dirty() || open.file.hasFailedRead || this.isComparing || this.failedCheck();
    if (difference === 'query' && !isAtStake) return false;
    this.source = source;
    this.check();
    return true;
  }

  /** Fetches the source, and goes on with the open document if that is the same file. */
  check(): void {
    const file = untracked(this.state.current)?.file;
    if (file) file.credentialCheck = this.compare();
  }

  forget(): void {
    this.request?.abort();
    this.source = null;
    this.bytes = undefined;
    this.isComparing = false;
    this.failedCheck.set(null);
  }

  private async compare(): Promise<void> {
    const { source, bytes: known } = this;
    if (!source || !known) return;
    const earlier = untracked(this.failedCheck);
    if (earlier) this.state.withdraw(earlier);
    this.failedCheck.set(null);
    this.request?.abort();
    this.request = new AbortController();
    const { signal } = this.request;
    let fresh: FileBytes | undefined;
    const discard = () => fresh?.close();
    signal.addEventListener('abort', discard);
    this.isComparing = true;
    try {
      fresh = await this.read(source, { signal }, () => !!fresh && this.bytes === fresh);
      const isSame = (await isSameFile(known, fresh)) || (await this.isOwnSave(fresh));
      if (!isSame && looksLikeHtml(await startOf(fresh))) throw loginPageError(fresh.url);
      signal.throwIfAborted();
      signal.removeEventListener('abort', discard);
      this.isComparing = false;
      await (isSame ? this.continueWith(fresh) : this.replaceWith(fresh));
    } catch (error) {
      discard();
      if (!signal.aborted) this.checkFailed(asPdfError(error));
    }
  }

  /** An app that saves as the reader works finds its own file on the server. */
  private async isOwnSave(fresh: FileBytes): Promise<boolean> {
    for (const own of this.changes.ownFiles.filter(({ size }) => size === fresh.length)) {
      if (await isSameFile(new WholeFile(new Uint8Array(await own.arrayBuffer())), fresh)) return true;
    }
    return false;
  }

  private async continueWith(fresh: FileBytes): Promise<void> {
    const file = untracked(this.state.current)?.file;
    if (!file || file.bytes !== this.bytes) return fresh.close();
    await file.continueWith(fresh);
    if (file === untracked(this.state.current)?.file) this.bytes = file.bytes;
  }

  /** The answer that was compared is the one that opens, since its URL may work only once. */
  private replaceWith(fresh: FileBytes): void {
    void this.load(() => Promise.resolve(fresh));
    this.replaced.next();
  }

  /** A reader who has lost access loses the document too, unless that would take edits with it. */
  private checkFailed(error: PdfError): void {
    this.isComparing = false;
    const isRefused = error.code === 'unauthorized' || error.code === 'not-found';
    if (isRefused && !untracked(this.changes.dirty)) {
      this.loader.close();
      this.state.fail(error);
    } else {
      this.failedCheck.set(error);
      this.state.report(error);
    }
  }

  private load(read: (signal: AbortSignal) => Promise<FileBytes>): Promise<boolean> {
    return this.loader.load({
      read: async (signal) => {
        const bytes = await read(signal);
        if (!signal.aborted) this.bytes = bytes;
        return bytes;
      },
      startOver: () => void this.reopen({ useRanges: false }),
    });
  }

  private read(
    source: PdfReadySource,
    request: { signal: AbortSignal; useRanges?: false },
    showsProgress = () => !request.signal.aborted,
  ) {
    const progress = (event: PdfProgressEvent) => showsProgress() && this.state.noteProgress(event);
    return this.reader.read(source, { ...request, progress });
  }
}
