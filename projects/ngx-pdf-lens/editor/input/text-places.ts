// Places in the text layer, by the browser's own layout of it.
import { type PdfRotation, type PdfScreen, ɵFrame } from 'ngx-pdf-lens';
import { startsRightToLeft } from '../drawing/fonts';
import type { PageSpace } from '../model/geometry';

export interface TextPlace {
  readonly node: Text;
  readonly offset: number;
}

/** In pixels. The text layer has gaps between lines, and between the words of a justified one. */
const PROBES = [
  [0, 0],
  [-4, 0],
  [4, 0],
  [0, -4],
  [0, 4],
  [-9, 0],
  [9, 0],
];

export const isOnText = (target: EventTarget | null) =>
  target instanceof Element && target.matches('.textLayer span:not(.markedContent)');

/** The place between two letters that is at a position of the screen, or just beside it. */
export function textPlaceAt(screen: PdfScreen, x: number, y: number): TextPlace | undefined {
  const root = screen.element()?.getRootNode();
  const shadowRoots = root instanceof ShadowRoot ? [root] : [];
  for (const [dx, dy] of PROBES) {
    const span = (shadowRoots[0] ?? document).elementFromPoint(x + dx, y + dy);
    if (!isOnText(span) || !(span?.firstChild instanceof Text)) continue;
    const node = span.firstChild;
    const caret = document.caretPositionFromPoint?.(x + dx, y + dy, { shadowRoots });
    return { node, offset: caret?.offsetNode === node ? caret.offset : offsetNearest(node, x + dx, y + dy) };
  }
  return undefined;
}

/** For browsers that lack `caretPositionFromPoint`, or do not take it into a shadow root. */
function offsetNearest(node: Text, clientX: number, clientY: number): number {
  const frame = new ɵFrame(node.parentElement as Element);
  const distances = Array.from({ length: node.length + 1 }, (_, offset) => {
    const { x, y, width, height } = frame.onScreen(rangeOf(node, offset, offset).getBoundingClientRect());
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
  });
  return distances.indexOf(Math.min(...distances));
}

/** The first text in a range. */
export function firstTextIn(range: Range): Text | undefined {
  if (range.startContainer instanceof Text) return range.startContainer;
  const walker = document.createTreeWalker(range.commonAncestorContainer, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (range.intersectsNode(walker.currentNode)) return walker.currentNode as Text;
  return undefined;
}

export function rangeOf(node: Text, start: number, end: number): Range {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return range;
}

/** The viewer's rotation at which a text is upright, from the way that its letters follow each other. */
export function rotationOf(node: Text, screen: PdfScreen, space: PageSpace): PdfRotation | undefined {
  if (node.length < 2) return undefined;
  const [first, last] = [0, node.length - 1].map((offset) => {
    const { x, y, width, height } = rangeOf(node, offset, offset + 1).getBoundingClientRect();
    const point = screen.pointAt(x + width / 2, y + height / 2, space.size.page);
    return point && space.toView([point.x, point.y]);
  });
  if (!first || !last) return undefined;
  const sign = startsRightToLeft(node.data) ? -1 : 1;
  const across = (last[0] - first[0]) * sign;
  const down = (last[1] - first[1]) * sign;
  if (Math.abs(across) >= Math.abs(down)) return across < 0 ? 180 : 0;
  return down < 0 ? 90 : 270;
}
