import { onAbort } from '../../core/async';
import type { PDFDocumentProxy, Pdfjs } from '../pdfjs';

/**
 * Has the worker parse a page and its fonts while the main thread still builds the elements of all pages. The real
 * rendering shares the commands of this one, which never paints. Abort the signal once that has begun.
 */
export async function giveHeadStart(
  { core }: Pdfjs,
  proxy: PDFDocumentProxy,
  number: number,
  signal: AbortSignal,
): Promise<void> {
  const page = await proxy.getPage(number).catch(() => null);
  if (!page || page.isPureXfa || signal.aborted) return;
  const task = page.render({
    canvas: null,
    viewport: page.getViewport({ scale: 1 }),
    annotationMode: core.AnnotationMode.ENABLE_FORMS,
    optionalContentConfigPromise: new Promise(() => undefined),
  });
  onAbort(signal, () => task.cancel());
  // The real rendering reports any fault.
  await task.promise.catch(() => undefined);
}
