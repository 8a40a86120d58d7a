import { Frame } from '../core/frame';
import { mapBox, mergeLineRects, type PdfBox, pointOnPage } from '../core/geometry';
import type { PageRect, TextRange } from '../core/types';

/** The text nodes of a page that is on screen, each with its offset in the page's text. */
function* textNodesOf(page: HTMLElement | null, text: string): Generator<{ node: Text; at: number }> {
  const layer = page?.querySelector('.textLayer, .xfaLayer');
  if (!layer) return;
  const nodes = document.createTreeWalker(layer, NodeFilter.SHOW_TEXT);
  for (let searchFrom = 0; nodes.nextNode();) {
    const node = nodes.currentNode as Text;
    const at = node.parentElement?.closest('textarea, select') ? -1 : text.indexOf(node.data, searchFrom);
    if (at < 0) continue;
    searchFrom = at + node.length;
    yield { node, at };
  }
}

/** The part of a page's text that a DOM range covers, or `null`. */
export function offsetsOf(element: HTMLElement | null, text: string, range: Range): TextRange | null {
  let start = Infinity;
  let end = 0;
  for (const { node, at } of textNodesOf(element, text)) {
    if (!range.intersectsNode(node)) continue;
    const from = node === range.startContainer ? range.startOffset : 0;
    const to = node === range.endContainer ? range.endOffset : node.length;
    if (to > from) {
      start = Math.min(start, at + from);
      end = at + to;
    }
  }
  return end > start ? { start, end } : null;
}

/** Turns boxes that the browser has measured into boxes of a page. */
export function rectsOnPage(element: HTMLElement, page: number, rotation: number): (box: PdfBox) => PageRect {
  const frame = new Frame(element);
  const toPage = ([clientX, clientY]: readonly [number, number]) => {
    const { x, y } = pointOnPage(page, frame.box, rotation, frame.fromClient(clientX, clientY));
    return [x, y] as const;
  };
  return (box) => ({ page, ...mapBox(frame.onScreen(box), toPage) });
}

/** An XFA page is HTML, laid out by the browser, so its boxes come from the DOM. There are none while it is not shown. */
export function xfaRectsOf(
  element: HTMLElement | null,
  page: number,
  text: string,
  { start, end }: TextRange,
  rotation: number,
): PageRect[] {
  if (!element) return [];
  const toPage = rectsOnPage(element, page, rotation);
  const rects: PageRect[] = [];
  for (const { node, at } of textNodesOf(element, text)) {
    if (at >= end) break;
    if (at + node.length <= start) continue;
    const range = document.createRange();
    range.setStart(node, Math.max(0, start - at));
    range.setEnd(node, Math.min(node.length, end - at));
    rects.push(...Array.from(range.getClientRects(), toPage));
  }
  return mergeLineRects(rects);
}
