import { PdfError, ɵisOffline, ɵofflineError, ɵstartWorker, ɵuntilAborted } from 'ngx-pdf-lens';
import type { PdfiumJobs, PdfiumReply } from './worker-messages';

/** The worker that runs PDFium. It ends when the signal aborts. */
export class PdfiumWorker {
  private constructor(
    private readonly worker: Worker,
    private readonly signal: AbortSignal,
  ) {}

  /** `assets` is the versioned folder. The app's copy of PDFium is beside it. */
  static async start(assets: string, signal: AbortSignal): Promise<PdfiumWorker> {
    const started = new PdfiumWorker(await ɵstartWorker(`${assets}redaction.worker.js`, signal), signal);
    const folder = new URL('../redaction/', assets).href;
    await started.ask('start', folder).catch((cause: Error) => {
      signal.throwIfAborted();
      if (ɵisOffline()) throw ɵofflineError(folder, cause);
      const remedy =
        'Run "ng add ngx-pdf-lens --redaction" and restart the dev server. ' +
        'A content security policy has to allow the files, and WebAssembly.';
      throw new PdfError(
        'assets-missing',
        `PDFium could not be loaded from ${folder} (${cause.message}). ${remedy}`,
        cause,
      );
    });
    return started;
  }

  /** One request at a time. */
  ask<Job extends keyof PdfiumJobs>(
    job: Job,
    request: Parameters<PdfiumJobs[Job]>[0],
    progress?: (share: number) => void,
  ): Promise<ReturnType<PdfiumJobs[Job]>> {
    const answer = new Promise<ReturnType<PdfiumJobs[Job]>>((resolve, reject) => {
      this.worker.onmessage = ({ data }: MessageEvent<PdfiumReply>) => {
        if ('progress' in data) progress?.(data.progress);
        else if ('failure' in data) reject(new Error(data.failure));
        else resolve(data.result as ReturnType<PdfiumJobs[Job]>);
      };
      this.worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message));
      };
      this.worker.postMessage({ job, request });
    });
    return ɵuntilAborted(answer, this.signal);
  }
}
