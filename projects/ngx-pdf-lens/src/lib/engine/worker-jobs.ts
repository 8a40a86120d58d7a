import type { PDFDocumentProxy } from './pdfjs';
import type { JobMessage, JobReply, WorkerJobs } from './worker-messages';

/** The worker of each open document. */
export const workers = new WeakMap<PDFDocumentProxy, Worker>();

/** The workers that have missed a font, a CMap or a decoder, and whose text may be incomplete. */
export const lackingAssets = new WeakSet<Worker>();

/** The documents that a spec plays, which have no worker. */
export const playedJobs = new WeakMap<PDFDocumentProxy, Partial<WorkerJobs>>();

/** Has a document's worker do a job of ours. Like pdf.js's own requests, it never settles once the document is gone. */
export function runJob<Job extends keyof WorkerJobs>(
  proxy: PDFDocumentProxy,
  job: Job,
  request: Parameters<WorkerJobs[Job]>[0],
  transfer: Transferable[] = [],
): Promise<ReturnType<WorkerJobs[Job]>> {
  return new Promise((resolve, reject) => {
    const played = playedJobs.get(proxy);
    if (played) return resolve(played[job]?.(request as never) as ReturnType<WorkerJobs[Job]>);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<JobReply>) => {
      port1.close();
      if ('failure' in data) reject(new Error(data.failure));
      else resolve(data.result as ReturnType<WorkerJobs[Job]>);
    };
    const message: JobMessage = { job, docId: proxy.loadingTask.docId, request };
    workers.get(proxy)?.postMessage(message, [port2, ...transfer]);
  });
}
