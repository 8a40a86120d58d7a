import { type PdfBox, type ɵPageProxy, ɵrenderPage, ɵtoImage } from 'ngx-pdf-lens';

const DOTS_PER_INCH = 200;
/** Safari makes no larger canvas. */
const MAX_PIXELS = 2 ** 24 * 0.98;
/** pdf.js's `AnnotationMode.DISABLE`: annotations stay annotations. */
const CONTENT_ONLY = 0;

/** A page's content without its turn, and black wherever a box reaches. */
export async function pictureOf(
  page: ɵPageProxy,
  boxes: readonly PdfBox[],
  signal: AbortSignal,
): Promise<Blob> {
  const { width, height } = page.getViewport({ scale: 1 });
  const scale = Math.min(DOTS_PER_INCH / 72, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = await ɵrenderPage(page, {
    scale,
    rotation: 360 - page.rotate,
    annotationMode: CONTENT_ONLY,
    signal,
  });
  const viewport = page.getViewport({ scale, rotation: 0 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.resetTransform();
  context.fillStyle = '#000';
  for (const box of boxes) {
    const [left, top] = (viewport.convertToViewportPoint(box.x, box.y + box.height) as number[]).map(
      Math.floor,
    );
    const [right, bottom] = (viewport.convertToViewportPoint(box.x + box.width, box.y) as number[]).map(
      Math.ceil,
    );
    context.fillRect(left, top, right - left, bottom - top);
  }
  return ɵtoImage(canvas);
}
