import { isVisible } from '../core/layout';

import { isVertical } from './orientation';

const SEPARATOR = '.pdf-separator';
/** Where a run of items starts and ends. */
const LIST = '.pdf-section, .pdf-bar, [role=menu], .pdf-controls, .pdf-floating, pdf-menu-popup, .pdf-main';

const hasOwnText = ({ childNodes }: Element) =>
  [...childNodes].some((node) => node instanceof Text && node.data.trim());

const isContent = (element: Element) =>
  (element.matches('button, input, select, img, svg') || hasOwnText(element)) && isVisible(element);

function tidy(list: Element): void {
  const shown = new Set<Element>();
  const separators: HTMLElement[] = [];
  let hasContent = false;
  let waiting: Element | undefined;
  for (const element of list.querySelectorAll<HTMLElement>('*')) {
    if (element.matches(SEPARATOR)) {
      if (element.closest(LIST) !== list || element.closest('.pdf-away, .pdf-group[hidden]')) continue;
      separators.push(element);
      if (hasContent) waiting ??= element;
    } else if ((waiting || !hasContent) && isContent(element)) {
      if (waiting) shown.add(waiting);
      waiting = undefined;
      hasContent = true;
    }
  }
  const standsUp = !list.closest('pdf-menu-popup') && !isVertical(list);
  for (const separator of separators) {
    if (separator.hidden === shown.has(separator)) separator.hidden = !shown.has(separator);
    separator.ariaOrientation = standsUp ? 'vertical' : null;
  }
}

/** Hides the separators in an element that come first, last or after another. */
export function tidySeparators(root: Element): void {
  const lists = [...root.querySelectorAll(SEPARATOR)].flatMap((separator) => separator.closest(LIST) ?? []);
  for (const list of new Set(lists)) tidy(list);
}

export function tidySeparatorsAround(separator: Element | undefined): void {
  const list = separator?.closest(LIST);
  if (list) tidy(list);
}
