import { onAbort } from '../../core/async';
import { rendererUrl } from '../assets';
import type { Pdfjs } from '../pdfjs';
import { watchWorker } from '../worker-watch';
import { startWorker } from '../workers';
import type { LateRenderer, MessageHandler, Renderer } from './late-renderer';

type RendererWorker = new (setup: { port: Worker }) => Renderer & {
  readonly promise: Promise<void>;
  readonly messageHandler: MessageHandler;
  destroy(): void;
};

export interface RendererSetup {
  readonly pdfjs: Pdfjs;
  readonly assets: string;
  /** Closes the document. */
  readonly signal: AbortSignal;
}

/** A worker that is only slow loses nothing by being given up, so this can be short. */
const PATIENCE_MS = 5000;

/** Never fails: without the worker, the main thread goes on painting. */
export async function startRenderer(late: LateRenderer, setup: RendererSetup): Promise<void> {
  if (late.isStarted) return;
  late.isStarted = true;
  const signal = AbortSignal.any([setup.signal, late.stopped]);
  const stop = () => late.stop();
  try {
    const port = await startWorker(rendererUrl(setup.assets), signal);
    // Before pdf.js's own listeners, which would fail the pages that are being painted.
    watchWorker(port, { patience: PATIENCE_MS, lost: stop, returned: () => undefined }, signal);
    port.addEventListener('messageerror', stop, { signal });
    const renderer = new (setup.pdfjs.scope.RendererWorker as RendererWorker)({ port });
    // After the other listeners, so that the pages have stopped rendering.
    onAbort(signal, () => queueMicrotask(() => renderer.destroy()));
    await renderer.promise;
    const fallBack = (font: unknown) => late.transport.messageHandler.sendWithPromise('FontFallback', font);
    renderer.messageHandler.on('FontFallback', fallBack);
    late.use(renderer);
  } catch {
    stop();
  }
}
