import { mapBox, type PdfBox, turn } from '../core/geometry';
import type { PagePoint, PageRect } from '../core/types';
import { type Arrangement, PAGE_GAP } from './layout';

/** Keeps a point of a page at a position of the view, given in pixels from its top left. */
export interface Anchor extends PagePoint {
  readonly kind: 'anchor';
  readonly at: readonly [x: number, y: number];
}

/** Where to scroll: to a page's start, with a point at the top, so that a box is in view, or to an anchor. */
export type Target =
  | { readonly kind: 'page'; readonly page: number }
  | ({ readonly kind: 'point' } & PagePoint)
  | ({ readonly kind: 'reveal' } & PageRect)
  | Anchor;

/** A box this close to an edge does not count as in view. */
const EDGE = 24;

/** Along one axis: stay if the stretch is in view, else put it at `place` (0 to 1) of the room that is left. */
function bringIntoView(
  start: number,
  size: number,
  viewStart: number,
  viewSize: number,
  place: number,
  edge = 0,
) {
  if (start >= viewStart + edge && start + size <= viewStart + viewSize - edge) return viewStart;
  return start - Math.max(PAGE_GAP, (viewSize - size) * place);
}

/** The scroll position that meets a target, given the boxes of its page and of the view. */
export function scrollFor(
  target: Target,
  page: PdfBox,
  view: PdfBox,
  arrangement: Arrangement,
): [number, number] {
  const sideways = arrangement.scrollMode === 'horizontal';
  const pageStart = arrangement.rightToLeft ? page.x + page.width + PAGE_GAP - view.width : page.x - PAGE_GAP;
  if (target.kind === 'page') {
    const overlap = Math.min(page.x + page.width, view.x + view.width) - Math.max(page.x, view.x);
    const fillsView = overlap >= Math.min(page.width, view.width) - 2 * PAGE_GAP;
    return [fillsView && !sideways ? view.x : pageStart, page.y - PAGE_GAP];
  }
  const { x, y, width, height } = mapBox({ width: 0, height: 0, ...target }, (corner) => {
    const [across, down] = turn(corner, arrangement.rotation);
    return [page.x + across * page.width, page.y + down * page.height];
  });
  if (target.kind === 'anchor') return [x - target.at[0], y - target.at[1]];
  if (target.kind === 'point') {
    // On a turned page, what follows the point is not below it.
    const top = arrangement.rotation ? page.y : Math.max(page.y, y);
    return [bringIntoView(x, 0, sideways ? pageStart : view.x, view.width, 0), top - PAGE_GAP];
  }
  return [
    bringIntoView(x, width, view.x, view.width, 0.5),
    bringIntoView(y, height, view.y, view.height, 0.35, EDGE),
  ];
}
