import type { PdfDestination } from '../core/types';
import type { PDFDocumentProxy } from './pdfjs';

/** A bookmark. It leads to a `destination`, to a `url`, or nowhere. */
export interface PdfOutlineItem {
  readonly title: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly destination: PdfDestination | null;
  readonly url: string | null;
  /** Whether the file wants its children shown at first. */
  readonly expanded: boolean;
  readonly children: readonly PdfOutlineItem[];
}

type RawItem = Awaited<ReturnType<PDFDocumentProxy['getOutline']>>[number];

/** Levels past this one are left out, so that no walk over the tree overflows the stack. */
const MAX_DEPTH = 100;

function convert(items: readonly RawItem[], depth: number): PdfOutlineItem[] {
  return items.map((item) => ({
    title: item.title.replace(/\p{Cc}+/gu, ' ').trim(),
    bold: item.bold,
    italic: item.italic,
    destination: item.dest || null,
    url: item.url ?? null,
    expanded: (item.count ?? 0) >= 0,
    children: depth < MAX_DEPTH ? convert(item.items, depth + 1) : [],
  }));
}

export async function readOutline(proxy: PDFDocumentProxy): Promise<PdfOutlineItem[]> {
  return convert((await proxy.getOutline()) ?? [], 1);
}
