import { DEFAULT_ASSETS_URL, type PdfOptions } from '../core/options';
import { assetFolder } from '../engine/assets';
import { loadPdfjs } from '../engine/pdfjs';
import { startSpareWorker } from '../engine/spare-worker';
import { painterCode } from '../pages/painter-code';

/**
 * Loads pdf.js and starts a worker before any viewer exists: in `main.ts`, say, or when a link is hovered. It never
 * rejects, since the viewer reports the same fault better. On a server it does nothing.
 */
export async function preloadPdfLens({
  assetsUrl = DEFAULT_ASSETS_URL,
}: Pick<PdfOptions, 'assetsUrl'> = {}): Promise<void> {
  if (typeof Worker === 'undefined' || typeof document === 'undefined') return;
  await Promise.allSettled([startSpareWorker(assetFolder(assetsUrl)), loadPdfjs(), painterCode.load()]);
}
