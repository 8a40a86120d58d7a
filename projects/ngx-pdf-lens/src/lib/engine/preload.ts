import { onAbort } from '../core/async';
import { DEFAULT_ASSETS_URL, type PdfOptions } from '../core/options';
import { assetFolder, pdfWorkerUrl } from './assets';
import { loadPdfjs } from './pdfjs';
import { startWorker } from './workers';

/** A worker that no viewer has claimed by then ends. Its script stays in the browser's cache. */
const SPARE_LIFETIME_MS = 30_000;

let spare:
  | { url: string; worker: Promise<Worker>; lifetime: AbortController; timer: ReturnType<typeof setTimeout> }
  | undefined;

/**
 * Loads pdf.js and starts a worker before any viewer exists: in `main.ts`, say, or when a link is hovered. It never
 * rejects, since the viewer reports the same fault better. On a server it does nothing.
 */
export async function preloadPdfLens({
  assetsUrl = DEFAULT_ASSETS_URL,
}: Pick<PdfOptions, 'assetsUrl'> = {}): Promise<void> {
  if (typeof Worker === 'undefined' || typeof document === 'undefined') return;
  if (!spare) {
    const url = pdfWorkerUrl(assetFolder(assetsUrl));
    const lifetime = new AbortController();
    const timer = setTimeout(() => ((spare = undefined), lifetime.abort()), SPARE_LIFETIME_MS);
    spare = { url, lifetime, timer, worker: startWorker(url, lifetime.signal) };
  }
  await Promise.allSettled([spare.worker, loadPdfjs()]);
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
