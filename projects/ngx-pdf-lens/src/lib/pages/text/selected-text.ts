import { covers, selectionIn } from '../../core/selection';
import type { PageRect, TextPart } from '../../core/types';
import type { PdfText } from './text';

/** The element around the pages, in the one that scrolls them. */
export const pagesIn = (scroller: Element) => scroller.querySelector('.pdfViewer') ?? scroller;

export function selectAll(scroller: HTMLElement): void {
  const pages = pagesIn(scroller);
  getSelection()?.setBaseAndExtent(pages, 0, pages, pages.childNodes.length);
}

/**
 * The text that the reader has selected in an element: one stretch for each page, and one box for each line. All of a
 * document is selected to copy it, and does not count.
 */
export async function selectedText(
  element: HTMLElement,
  text: PdfText,
): Promise<{ text: string; ranges: TextPart[]; rects: PageRect[] } | null> {
  const range = selectionIn(element);
  if (!range || covers(range, pagesIn(element))) return null;
  const ranges = await text.rangesOf(range);
  const rects = (await Promise.all(ranges.map((part) => text.rectsOf(part.page, part)))).flat();
  return rects.length ? { text: text.copyOf(ranges), ranges, rects } : null;
}
