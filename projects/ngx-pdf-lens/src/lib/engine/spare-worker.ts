import { onAbort } from '../core/async';
import { pdfWorkerUrl } from './assets';
import { startWorker } from './workers';

/** A worker that no viewer has claimed by then ends. Its script stays in the browser's cache. */
const SPARE_LIFETIME_MS = 30_000;

let spare:
  | { url: string; worker: Promise<Worker>; lifetime: AbortController; timer: ReturnType<typeof setTimeout> }
  | undefined;

/** Starts a worker for whichever viewer opens a document next. */
export function startSpareWorker(assets: string): Promise<Worker> {
  if (spare) return spare.worker;
  const url = pdfWorkerUrl(assets);
  const lifetime = new AbortController();
  const end = () => {
    spare = undefined;
    lifetime.abort();
  };
  spare = {
    url,
    lifetime,
    timer: setTimeout(end, SPARE_LIFETIME_MS),
    worker: startWorker(url, lifetime.signal),
  };
  return spare.worker;
}

/** The preloaded worker if there is one, else a new one. It ends when the signal aborts. */
export function takePdfWorker(assets: string, signal: AbortSignal): Promise<Worker> {
  const url = pdfWorkerUrl(assets);
  if (spare?.url !== url) return startWorker(url, signal);
  const { worker, lifetime, timer } = spare;
  spare = undefined;
  clearTimeout(timer);
  onAbort(signal, () => lifetime.abort(signal.reason));
  return worker;
}
