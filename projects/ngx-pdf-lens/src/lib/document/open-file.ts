import { untracked } from '@angular/core';
import type { FileBytes, Span } from '../bytes/file-bytes';
import { FileChangedError } from '../bytes/errors';
import { RemoteFile } from '../bytes/remote-file';
import { onAbort, untilAborted } from '../core/async';
import { asPdfError } from '../core/error';
import type { Interruptions } from './interruptions';

/** The bytes of an open document, through failed reads and changes of credentials. */
export class OpenFile {
  private readonly completion = Promise.withResolvers<void>();
  private hasFailedPrefetch = false;
  private isHandedOver = false;
  private securing?: Promise<void>;

  /** New credentials are being checked, and a read that fails meanwhile waits for the outcome. */
  credentialCheck?: Promise<void>;
  /** Resolves when nothing has to come from the server any more. */
  readonly whole = this.completion.promise;

  constructor(
    public bytes: FileBytes,
    private readonly interruptions: Interruptions,
    private readonly signal: AbortSignal,
  ) {
    this.noteProgress();
    onAbort(signal, () => this.isHandedOver || this.bytes.close());
  }

  get length(): number {
    return this.bytes.length;
  }

  get isWhole(): boolean {
    return this.bytes.isWhole;
  }

  /** Whether what shows may be of two editions, should the file turn out to have changed. */
  get isProvisional(): boolean {
    return this.bytes instanceof RemoteFile && this.bytes.isProvisional;
  }

  get hasFailedRead(): boolean {
    return !!untracked(this.interruptions.readError) || (this.hasFailedPrefetch && !this.isWhole);
  }

  /** It waits through failures, and rejects only when the document has closed. */
  read(span: Span): Promise<Uint8Array<ArrayBuffer>> {
    return this.persist((bytes) => bytes.read(span));
  }

  /** Fetches the rest, waiting through failures as `read` does. */
  secure(): Promise<void> {
    return (this.securing ??= this.persist((bytes) => bytes.secure()));
  }

  /** Fetches the rest for nobody yet, so a failure is reported only if it puts in doubt what shows. */
  async prefetch(): Promise<void> {
    const { bytes } = this;
    try {
      await bytes.secure();
      this.noteProgress();
    } catch (error) {
      if (this.signal.aborted) return;
      if (bytes !== this.bytes) return this.prefetch();
      this.hasFailedPrefetch = true;
      if (error instanceof FileChangedError && this.isProvisional) void this.interruptions.readFailed(error);
    }
  }

  /** Goes on with the same file under other credentials. */
  async continueWith(fresh: FileBytes): Promise<void> {
    const old = this.bytes;
    if (!old.isWhole && fresh instanceof RemoteFile) await fresh.inherit(old);
    if (old.isWhole || this.signal.aborted) return fresh.close();
    this.bytes = fresh;
    old.close();
    this.noteProgress();
    this.interruptions.retryReads();
    if (this.hasFailedPrefetch) void this.prefetch();
    this.hasFailedPrefetch = false;
  }

  /** Gives the bytes to the document that takes this one's place. */
  handOver(): FileBytes {
    this.isHandedOver = true;
    return this.bytes;
  }

  private async persist<T>(work: (bytes: FileBytes) => Promise<T>): Promise<T> {
    for (;;) {
      const { bytes } = this;
      const { round } = this.interruptions;
      try {
        const result = await work(bytes);
        this.noteProgress();
        return result;
      } catch (error) {
        await this.credentialCheck;
        this.signal.throwIfAborted();
        const isOutdated = bytes !== this.bytes || round !== this.interruptions.round;
        if (!isOutdated) await untilAborted(this.interruptions.readFailed(asPdfError(error)), this.signal);
      }
    }
  }

  private noteProgress(): void {
    if (!this.isWhole) return;
    this.completion.resolve();
    // Reads that failed earlier need the server no longer.
    this.interruptions.retryReads();
  }
}
