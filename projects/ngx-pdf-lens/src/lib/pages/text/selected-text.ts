import type { PageRect, TextPart } from '../../core/types';
import type { PdfText } from './text';

/** The reader's selection, if all of it is in an element. */
export function selectionIn(element: Element | null): Range | null {
  const selected = getSelection();
  if (!selected?.rangeCount || selected.isCollapsed) return null;
  // Firefox cuts a selection into several ranges around whatever cannot be selected.
  const range = selected.getRangeAt(0).cloneRange();
  const { endContainer, endOffset } = selected.getRangeAt(selected.rangeCount - 1);
  range.setEnd(endContainer, endOffset);
  return element?.contains(range.commonAncestorContainer) ? range : null;
}

/** The text that the reader has selected in an element: one stretch for each page, and one box for each line. */
export async function selectedText(
  element: HTMLElement,
  text: PdfText,
): Promise<{ text: string; ranges: TextPart[]; rects: PageRect[] } | null> {
  const range = selectionIn(element);
  if (!range) return null;
  const ranges = await text.rangesOf(range);
  const rects = (await Promise.all(ranges.map((part) => text.rectsOf(part.page, part)))).flat();
  return rects.length ? { text: text.copyOf(ranges), ranges, rects } : null;
}
