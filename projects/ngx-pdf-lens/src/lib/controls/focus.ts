import { isVisible } from '../core/layout';

const FOCUSABLE = 'button, input, select, textarea, a[href]';

/** What can take the focus inside an element, in order. */
export function focusablesIn(root: Element): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) => !element.matches(':disabled') && isVisible(element),
  );
}

/** Hands the focus back to an element, and says whether that is still there to take it. */
export function restoreFocus(element: Element | null): boolean {
  if (!(element instanceof HTMLElement) || element === document.body || !isVisible(element)) return false;
  element.focus({ preventScroll: true });
  return true;
}

export function isTextField(target: EventTarget | null): target is HTMLInputElement {
  const fields = 'input:not([type=checkbox], [type=radio], [type=button]), textarea, select';
  return target instanceof HTMLElement && (target.matches(fields) || target.isContentEditable);
}

/** Marks a key as used, so that a dialog around the viewer does not act on it too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export const isRightToLeft = (element: Element) => getComputedStyle(element).direction === 'rtl';

/** In a text field the caret moves first. The focus leaves only from an end. */
function movesCaret({ target, key }: KeyboardEvent, step: number): boolean {
  if (!(target instanceof HTMLInputElement) || !isTextField(target)) return false;
  const { selectionStart, selectionEnd, value } = target;
  return (
    !key.startsWith('Arrow') ||
    selectionStart !== selectionEnd ||
    selectionStart !== (step > 0 ? value.length : 0)
  );
}

/** Moves the focus among items by arrow keys, Home and End. It gives the item that it moved to. */
export function moveFocus(
  event: KeyboardEvent,
  items: readonly HTMLElement[],
  axis: 'row' | 'column',
): HTMLElement | undefined {
  const from = items.findIndex((item) => item.contains(event.target as Node));
  if (
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.defaultPrevented ||
    !items.length
  )
    return undefined;
  const right = isRightToLeft(items[0]) ? -1 : 1;
  const steps: Record<string, number | undefined> = {
    ...(axis === 'row' ? { ArrowRight: right, ArrowLeft: -right } : { ArrowDown: 1, ArrowUp: -1 }),
    Home: -from,
    End: -1 - from,
  };
  const step = steps[event.key];
  if (step === undefined || ((axis === 'row' || !event.key.startsWith('Arrow')) && movesCaret(event, step)))
    return undefined;
  const next = items.at((from + step) % items.length);
  consume(event);
  next?.focus();
  return next;
}

/** A letter moves the focus to the next item that starts with it, and is no shortcut there. */
export function focusByLetter(event: KeyboardEvent, items: readonly HTMLElement[]): void {
  if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.stopPropagation();
  const from = items.indexOf(event.target as HTMLElement) + 1;
  const startsWithKey = (item: HTMLElement) =>
    (item.ariaLabel ?? item.textContent ?? '').trim().toLowerCase().startsWith(event.key.toLowerCase());
  [...items.slice(from), ...items].find(startsWithKey)?.focus();
}

let count = 0;

/** An id that no other viewer on the page has. */
export const uniqueId = () => `pdf-lens-${count++}`;
