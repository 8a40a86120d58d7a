import { onAbort } from '../core/async';
import type { OpenDocument } from '../document/load';
import { rendererUrl } from '../engine/assets';
import type { EventBus } from '../engine/pdfjs';
import { keepSpareWorker } from '../engine/spare-worker';

/** By then the first page has its text and its neighbour. */
const AFTER_FIRST_PAGE_MS = 400;

/** Starts the workers that the first page does not wait for: the renderer, and a spare for the next document. */
export function startWorkersAfterFirstPage(
  open: OpenDocument,
  eventBus: EventBus,
  viewer: AbortSignal,
): void {
  const { assets, lateRenderer, signal } = open;
  const start = async () => {
    await lateRenderer?.start(rendererUrl(assets), signal);
    if (!signal.aborted && !viewer.aborted) keepSpareWorker(assets, viewer);
  };
  const startSoon = () => {
    const timer = setTimeout(start, AFTER_FIRST_PAGE_MS);
    onAbort(signal, () => clearTimeout(timer));
  };
  eventBus.on('pagerendered', startSoon, { signal, once: true });
}
