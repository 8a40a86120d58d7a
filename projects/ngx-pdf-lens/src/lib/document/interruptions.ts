import { signal, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import type { PdfError } from '../core/error';

export interface InterruptionListener {
  interrupted(error: PdfError): void;
  /** The cause of that error is gone, or is being tried again. */
  resumed(error: PdfError): void;
}

/**
 * What keeps an open document from going on: bytes that cannot be had, or a lost worker. pdf.js cannot take a failed
 * read, so its reads wait for a retry, while the work that an app awaits ends with the error.
 */
export class Interruptions {
  private readonly failedRead = signal<PdfError | null>(null);
  private readonly lostWorker = signal<PdfError | null>(null);
  private attempt = new AbortController();
  private retried = Promise.withResolvers<void>();

  /** Counts the retries. A read that began before the last one says nothing about it. */
  round = 0;
  readonly readError = this.failedRead.asReadonly();
  readonly workerError = this.lostWorker.asReadonly();

  constructor(private readonly listener: InterruptionListener) {}

  /** Resolves when the read is to be tried again. */
  readFailed(error: PdfError): Promise<void> {
    const { promise } = this.retried;
    this.failedRead.set(error);
    this.interrupt(error);
    return promise;
  }

  retryReads(): void {
    untracked(() => {
      const error = this.failedRead();
      if (!error) return;
      this.failedRead.set(null);
      this.round++;
      this.retried.resolve();
      this.retried = Promise.withResolvers();
      this.listener.resumed(error);
    });
  }

  workerLost(error: PdfError): void {
    this.lostWorker.set(error);
    this.interrupt(error);
  }

  workerReturned(): void {
    const error = untracked(this.lostWorker);
    this.lostWorker.set(null);
    if (error) this.listener.resumed(error);
  }

  /** Tries failed reads again, and settles as `work` does unless another interruption comes first. */
  guard<T>(work: Promise<T>): Promise<T> {
    const lost = untracked(this.lostWorker);
    if (!lost) this.retryReads();
    return untilAborted(work, lost ? AbortSignal.abort(lost) : this.attempt.signal);
  }

  private interrupt(error: PdfError): void {
    const { attempt } = this;
    this.attempt = new AbortController();
    attempt.abort(error);
    this.listener.interrupted(error);
  }
}
