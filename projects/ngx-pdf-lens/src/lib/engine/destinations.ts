import { fromPdfPoint } from '../core/geometry';
import type { PagePoint, PdfDestination, PdfZoom } from '../core/types';
import { sizeOf } from './page-size';
import type { PDFDocumentProxy } from './pdfjs';

/** Where a destination leads. Without a point, it means the page as a whole. */
export interface Place {
  readonly page: number;
  readonly point?: PagePoint;
  readonly zoom?: PdfZoom;
}

type PageReference = Parameters<PDFDocumentProxy['getPageIndex']>[0];

const asNumber = (value: unknown) => (typeof value === 'number' ? value : undefined);

function viewOf(
  kind: string | undefined,
  args: readonly unknown[],
): { x?: number; y?: number; zoom?: PdfZoom } {
  const [first, second, third, fourth] = args.map(asNumber);
  switch (kind) {
    case 'XYZ':
      return { x: first, y: second, zoom: third && third > 0 ? third : undefined };
    case 'FitH':
    case 'FitBH':
      return { y: first, zoom: 'page-width' };
    case 'FitR':
      return { x: first, y: fourth };
    default:
      return { zoom: 'page-fit' };
  }
}

/** `null` when the destination leads nowhere. */
export async function resolveDestination(
  proxy: PDFDocumentProxy,
  destination: PdfDestination | null | undefined,
): Promise<Place | null> {
  try {
    const explicit: unknown =
      typeof destination === 'string' ? await proxy.getDestination(destination) : destination;
    if (!Array.isArray(explicit)) return null;
    const [target, kind, ...args] = explicit as [number | PageReference, { name: string }?, ...unknown[]];
    const page = 1 + (typeof target === 'number' ? target : await proxy.getPageIndex(target));
    const size = sizeOf(await proxy.getPage(page));
    const { x, y, zoom } = viewOf(kind?.name, args);
    if (x === undefined && y === undefined) return { page, zoom };
    const point = fromPdfPoint([x ?? size.box[0], y ?? size.box[3]], size);
    return { page, zoom, point: { page, x: point[0], y: point[1] } };
  } catch {
    return null;
  }
}
