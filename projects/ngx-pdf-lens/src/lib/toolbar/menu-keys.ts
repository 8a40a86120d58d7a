import { isRightToLeft } from '../controls/focus';
import { isVertical } from './orientation';

/** The arrow that leads into a submenu, and the one that leads out. */
export const sideArrows = (element: Element) =>
  isRightToLeft(element)
    ? { into: 'ArrowLeft', out: 'ArrowRight' }
    : { into: 'ArrowRight', out: 'ArrowLeft' };

/** Whether a key opens a toolbar button's menu: the arrows that do not move along the bar. */
export function opensMenu({ key }: KeyboardEvent, button: Element): boolean {
  return isVertical(button)
    ? key === 'ArrowLeft' || key === 'ArrowRight'
    : key === 'ArrowDown' || key === 'ArrowUp';
}
