import { onAbort, untilAborted } from '../core/async';
import { PdfError } from '../core/error';
import type { PDFPageProxy } from './pdfjs';

type RenderParameters = Parameters<PDFPageProxy['render']>[0];

export interface RenderRequest extends Pick<
  RenderParameters,
  'annotationMode' | 'intent' | 'optionalContentConfigPromise' | 'printAnnotationStorage'
> {
  /** Pixels per point. */
  readonly scale: number;
  /** On top of the page's own. */
  readonly rotation: number;
  readonly signal: AbortSignal;
}

/** pdf.js's `AnnotationMode.ENABLE_STORAGE`: annotations are painted with the reader's changes. */
const WITH_CHANGES = 3;

/** Paints a page, with its form values and annotations, on a new canvas. */
export async function renderPage(page: PDFPageProxy, request: RenderRequest): Promise<HTMLCanvasElement> {
  const { scale, rotation, signal, ...parameters } = request;
  signal.throwIfAborted();
  const viewport = page.getViewport({ scale, rotation: (page.rotate + rotation) % 360 });
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(viewport.width));
  canvas.height = Math.max(1, Math.round(viewport.height));
  const task = page.render({ canvas, viewport, annotationMode: WITH_CHANGES, ...parameters });
  const cancel = () => task.cancel();
  onAbort(signal, cancel);
  try {
    await untilAborted(task.promise, signal);
    return canvas;
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}

/** Encodes a canvas and frees its memory. */
export async function toImage(canvas: HTMLCanvasElement, type?: string, quality?: number): Promise<Blob> {
  const image = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality));
  const size = `${canvas.width} × ${canvas.height}`;
  canvas.width = canvas.height = 0;
  if (!image)
    throw new PdfError(
      'invalid-argument',
      `The browser cannot make an image of ${size} pixels. Ask for less.`,
    );
  return image;
}
