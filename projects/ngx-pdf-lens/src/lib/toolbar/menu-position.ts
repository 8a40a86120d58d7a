import { Frame } from '../core/frame';
import type { PdfBox } from '../core/geometry';
import { clamp } from '../core/numbers';
import { isVertical } from './orientation';

const MARGIN = 4;

const middleOf = ({ x, y, width, height }: PdfBox) => ({ x: x + width / 2, y: y + height / 2 });

/** Puts a menu under or over its button, or beside it in a vertical bar, and inside the window. */
export function placeMenu(menu: HTMLElement, opener: HTMLElement): void {
  // A popover escapes the transforms around it, but not the zoom, so all is measured in zoomed pixels.
  const frame = new Frame(menu);
  const boxOf = (element: Element) => {
    const { x, y, width, height } = frame.onScreen(element.getBoundingClientRect());
    return new DOMRect(x / frame.zoom, y / frame.zoom, width / frame.zoom, height / frame.zoom);
  };
  const room = { width: document.documentElement.clientWidth / frame.zoom, height: innerHeight / frame.zoom };
  const isBeside = isVertical(opener);
  const button = boxOf(opener);
  const middle = middleOf(boxOf((isBeside ? opener : menu).closest('pdf-viewer') ?? opener));
  const below = room.height - button.bottom;
  const opensUp = isBeside ? button.top > middle.y : below < menu.scrollHeight && button.top > below;
  const maxHeight = isBeside ? room.height - 2 * MARGIN : (opensUp ? button.top : below) - 3 * MARGIN;
  menu.style.maxHeight = `${maxHeight}px`;

  const { offsetWidth: width, offsetHeight: height } = menu;
  const opensLeft = button.left > middle.x;
  let left = opensLeft ? button.right - width : button.left;
  let top = opensUp ? button.top - height - MARGIN : button.bottom + MARGIN;
  if (isBeside) {
    left = opensLeft ? button.left - width - 2 * MARGIN : button.right + 2 * MARGIN;
    top = clamp(opensUp ? button.bottom - height : button.top, MARGIN, room.height - height - MARGIN);
  }
  menu.style.left = `${clamp(left, MARGIN, room.width - width - MARGIN)}px`;
  menu.style.top = `${top}px`;
}
