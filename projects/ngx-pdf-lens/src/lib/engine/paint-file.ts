import { assetLocations } from './assets';
import type { PDFDocumentProxy, Pdfjs } from './pdfjs';
import { workers } from './worker-jobs';

/** Paints the first page of a small file on a clear canvas, with the worker of a document that is open. */
export async function paintFile(
  { pdfjs: { core }, proxy, assets }: { pdfjs: Pdfjs; proxy: PDFDocumentProxy; assets: string },
  data: Uint8Array,
): Promise<HTMLCanvasElement> {
  const verbosity = core.VerbosityLevel.ERRORS;
  const worker = core.PDFWorker.create({ port: workers.get(proxy), verbosity });
  const task = core.getDocument({
    data,
    worker,
    verbosity,
    disableWorkerRendering: true,
    ...assetLocations(assets),
  });
  try {
    const page = await (await task.promise).getPage(1);
    const viewport = page.getViewport({ scale: 1 });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: viewport.width,
      height: viewport.height,
    });
    // pdf.js would ask for a context that has no alpha. For print it does not wait for frames.
    canvas.getContext('2d');
    await page.render({ canvas, viewport, background: 'transparent', intent: 'print' }).promise;
    return canvas;
  } finally {
    await task.destroy();
  }
}
