import { onAbort } from '../core/async';
import { pdfWorkerUrl } from './assets';
import type { WarmUp } from './worker-messages';
import { startWorker } from './workers';

/** How long a preloaded worker waits for the first viewer. Its script stays in the browser's cache. */
const PRELOADED_MS = 30_000;
/** How long the spare outlives the last viewer, for one that is created again. */
const AFTER_LAST_VIEWER_MS = 10_000;

let spare: { url: string; worker: Promise<Worker>; lifetime: AbortController } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The lifetimes of the viewers that want a spare. */
const keepers = new Set<AbortSignal>();

export function endSpareWorker(): void {
  clearTimeout(timer);
  spare?.lifetime.abort();
  spare = undefined;
}

function endUnlessKept(ms: number): void {
  clearTimeout(timer);
  if (spare && !keepers.size) timer = setTimeout(endSpareWorker, ms);
}

function start(assets: string): Promise<Worker> {
  const url = pdfWorkerUrl(assets);
  if (spare?.url === url) return spare.worker;
  endSpareWorker();
  const lifetime = new AbortController();
  const worker = startWorker(url, lifetime.signal);
  spare = { url, lifetime, worker };
  // The next document tries anew, and reports its own failure.
  const isSpare = () => spare?.worker === worker;
  worker.then(
    (started) => isSpare() && started.postMessage({ warmUp: true } satisfies WarmUp),
    () => isSpare() && endSpareWorker(),
  );
  return worker;
}

/** Starts a worker for whichever viewer opens a document next. */
export function startSpareWorker(assets: string): Promise<Worker> {
  const worker = start(assets);
  endUnlessKept(PRELOADED_MS);
  return worker;
}

/** Keeps a worker ready for the next document while a viewer lives, and for a moment longer. */
export function keepSpareWorker(assets: string, viewer: AbortSignal): void {
  void start(assets);
  clearTimeout(timer);
  if (keepers.has(viewer)) return;
  keepers.add(viewer);
  onAbort(viewer, () => {
    keepers.delete(viewer);
    endUnlessKept(AFTER_LAST_VIEWER_MS);
  });
}

/** The spare worker if there is one, else a new one. It ends when the signal aborts. */
export function takePdfWorker(assets: string, signal: AbortSignal): Promise<Worker> {
  const url = pdfWorkerUrl(assets);
  if (spare?.url !== url) return startWorker(url, signal);
  const { worker, lifetime } = spare;
  spare = undefined;
  clearTimeout(timer);
  onAbort(signal, () => lifetime.abort(signal.reason));
  return worker;
}
