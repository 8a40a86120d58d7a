import { boundsOf, mergeLineRects, pointOnPage } from '../core/geometry';
import type { PageRect, TextRange } from '../core/types';

/** An XFA page is HTML, laid out by the browser, so its boxes come from the DOM. There are none while it is not shown. */
export function xfaRectsOf(
  element: HTMLElement | null,
  page: number,
  text: string,
  { start, end }: TextRange,
  rotation: number,
): PageRect[] {
  const layer = element?.querySelector('.xfaLayer');
  if (!element || !layer) return [];
  const pageBox = element.getBoundingClientRect();
  const toPage = (x: number, y: number) => {
    const point = pointOnPage(page, pageBox, rotation, [x, y]);
    return [point.x, point.y] as const;
  };

  const rects: PageRect[] = [];
  const nodes = document.createTreeWalker(layer, NodeFilter.SHOW_TEXT);
  for (let searchFrom = 0; searchFrom < end && nodes.nextNode();) {
    const node = nodes.currentNode as Text;
    const at = node.parentElement?.closest('textarea, select') ? -1 : text.indexOf(node.data, searchFrom);
    if (at < 0) continue;
    searchFrom = at + node.length;
    if (searchFrom <= start || at >= end) continue;
    const range = document.createRange();
    range.setStart(node, Math.max(0, start - at));
    range.setEnd(node, Math.min(node.length, end - at));
    for (const { left, top, right, bottom } of range.getClientRects()) {
      rects.push({ page, ...boundsOf([toPage(left, top), toPage(right, bottom)]) });
    }
  }
  return mergeLineRects(rects);
}
