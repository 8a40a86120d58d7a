import { onAbort } from '../core/async';
import type { OpenDocument } from '../document/load';
import type { PDFViewer } from '../engine/pdfjs';
import { startRenderer } from '../engine/seam/start-renderer';
import { keepSpareWorker } from '../engine/spare-worker';

/** By then the first page has its text and its neighbour. */
const AFTER_FIRST_PAGE_MS = 400;

/**
 * Starts the workers that the first page does not wait for: the renderer, and a spare for the next document. `shown`
 * ends with the document's pages, and `lifetime` with the viewer.
 */
export function startWorkersAfterFirstPage(
  open: OpenDocument,
  viewer: PDFViewer,
  { shown, lifetime }: Record<'shown' | 'lifetime', AbortSignal>,
): void {
  const { lateRenderer: late } = open;
  const start = async () => {
    if (late) await startRenderer(late, open);
    if (!shown.aborted) keepSpareWorker(open.assets, lifetime);
  };
  const startSoon = () => {
    const timer = setTimeout(start, AFTER_FIRST_PAGE_MS);
    onAbort(shown, () => clearTimeout(timer));
  };
  viewer.eventBus.on('pagerendered', startSoon, { signal: shown, once: true });
  // What the renderer was painting is unfinished, or lacks a font.
  late?.stopped.addEventListener('abort', () => late.hasPainted && viewer.refresh(), { signal: shown });
}
