// Places in the text layer, by the browser's own layout of it.
import type { PdfRotation, PdfScreen } from 'ngx-pdf-lens';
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
export function textPlaceAt(x: number, y: number): TextPlace | undefined {
  const found = PROBES.find(([dx, dy]) => isOnText(document.elementFromPoint(x + dx, y + dy)));
  return found && caretAt(x + found[0], y + found[1]);
}

function caretAt(x: number, y: number): TextPlace | undefined {
  const position = document.caretPositionFromPoint?.(x, y);
  // Safari before 26.2 has only the older call.
  const range = position ? undefined : document.caretRangeFromPoint?.(x, y);
  const node = position?.offsetNode ?? range?.startContainer;
  const offset = position?.offset ?? range?.startOffset ?? 0;
  return node instanceof Text && isOnText(node.parentElement) ? { node, offset } : undefined;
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
