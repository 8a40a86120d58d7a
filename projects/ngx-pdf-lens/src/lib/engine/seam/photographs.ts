import { onAbort } from '../../core/async';
import type { PDFPageProxy, PDFPageView, PDFViewer } from '../pdfjs';

/** Three corners of each image that was painted on a canvas, as shares of its size: top left, bottom left, top right. */
const cornersOf = new WeakMap<HTMLCanvasElement, ArrayLike<number> | null>();
const recording = new WeakSet<PDFPageProxy>();

/** The side, in pixels, of the sample by which an image is judged. */
const SAMPLE = 32;
/** Smaller images are icons and bullets, which go with the text. */
const LEAST_SIDE = 12;
const MOST_IMAGES = 200;

/** Makes each rendering of a page note where its images are. pdf.js would do so only for the first. */
export function recordImages(page: PDFPageProxy): void {
  if (recording.has(page)) return;
  recording.add(page);
  const render = page.render.bind(page);
  page.render = (parameters) => {
    const { canvas } = parameters;
    if (!canvas || parameters.intent === 'print') return render(parameters);
    page.imageCoordinates = null;
    const task = render({ ...parameters, recordImages: true });
    const note = () => cornersOf.set(canvas, task.imageCoordinates as ArrayLike<number> | null);
    task.promise.then(note, () => undefined);
    return task;
  };
}

/** A scan or a line drawing is mostly blank paper with next to no colour, and reads better inverted. */
function isPaper({ data }: ImageData): boolean {
  let blank = 0;
  let coloured = 0;
  for (let index = 0; index < data.length; index += 4) {
    const darkest = Math.min(data[index], data[index + 1], data[index + 2]);
    const lightest = Math.max(data[index], data[index + 1], data[index + 2]);
    if (lightest - darkest > 48) coloured++;
    else if (darkest > 200) blank++;
  }
  return blank > 0.7 * SAMPLE ** 2 && coloured < 0.05 * SAMPLE ** 2;
}

/** A canvas with only the photographs of a painted one, to lie over it where that is inverted; `null` if it has none. */
export function copyPhotographs(canvas: HTMLCanvasElement): HTMLCanvasElement | null {
  const { width, height } = canvas;
  const corners = Array.from(
    cornersOf.get(canvas) ?? [],
    (share, index) => share * (index % 2 ? height : width),
  );
  if (!corners.length || !width) return null;
  const sample = new OffscreenCanvas(SAMPLE, SAMPLE).getContext('2d', { willReadFrequently: true });
  if (!sample) return null;
  sample.imageSmoothingEnabled = false;
  const outline = new Path2D();
  let count = 0;
  for (let index = 0; index < corners.length && count < MOST_IMAGES; index += 6) {
    const [x0, y0, x1, y1, x2, y2] = corners.slice(index, index + 6);
    const xs = [x0, x1, x1 + x2 - x0, x2];
    const ys = [y0, y1, y1 + y2 - y0, y2];
    const left = Math.max(0, Math.min(...xs));
    const top = Math.max(0, Math.min(...ys));
    const across = Math.min(width, Math.max(...xs)) - left;
    const down = Math.min(height, Math.max(...ys)) - top;
    if (Math.max(across, down) < LEAST_SIDE || Math.min(across, down) <= 0) continue;
    sample.drawImage(canvas, left, top, across, down, 0, 0, SAMPLE, SAMPLE);
    if (isPaper(sample.getImageData(0, 0, SAMPLE, SAMPLE))) continue;
    // All outlines turn the same way, or overlapping ones would cut holes into each other.
    const order = (x1 - x0) * (y2 - y0) > (y1 - y0) * (x2 - x0) ? [1, 2, 3] : [3, 2, 1];
    outline.moveTo(x0, y0);
    for (const corner of order) outline.lineTo(xs[corner], ys[corner]);
    count++;
  }
  if (!count) return null;
  const copy = canvas.cloneNode() as HTMLCanvasElement;
  copy.classList.add('pdf-photographs');
  const context = copy.getContext('2d');
  context?.clip(outline);
  context?.drawImage(canvas, 0, 0);
  return copy;
}

/** While `isWanted`, lays a copy of its photographs over each canvas that pdf.js paints, for as long as that lasts. */
export function keepPhotographs(viewer: PDFViewer, isWanted: () => boolean, signal: AbortSignal): void {
  const queue = viewer.renderingQueue as NonNullable<PDFViewer['renderingQueue']>;
  const renderView = queue.renderView.bind(queue);
  queue.renderView = (view) => {
    const { pdfPage } = view as unknown as PDFPageView;
    if (pdfPage && isWanted()) recordImages(pdfPage);
    return renderView(view);
  };

  const copies = new Map<HTMLCanvasElement, HTMLCanvasElement>();
  const tidy = () => {
    for (const [canvas, copy] of copies) {
      // pdf.js empties a canvas that it is done with.
      if (canvas.width && !signal.aborted) continue;
      copy.remove();
      copy.width = 0;
      copies.delete(canvas);
    }
  };
  const removals = new MutationObserver(tidy);
  const painted = ({ source: { canvas } }: { source: { canvas: HTMLCanvasElement | null } }) => {
    const copy = canvas?.parentElement && isWanted() && !copies.has(canvas) && copyPhotographs(canvas);
    if (!copy) return;
    [...canvas.parentElement.querySelectorAll(':scope > canvas')].at(-1)?.after(copy);
    copies.set(canvas, copy);
    removals.observe(canvas.parentElement, { childList: true });
  };
  viewer.eventBus.on('pagerendered', painted, { signal });
  onAbort(signal, () => {
    removals.disconnect();
    tidy();
  });
}
