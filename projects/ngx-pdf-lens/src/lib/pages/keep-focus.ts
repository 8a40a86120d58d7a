import { onAbort } from '../core/async';
import { focusedBeside } from '../core/shadow-dom';

/**
 * A click puts the focus on a page's text, link or field, and pdf.js removes those as pages turn or scroll away.
 * The scroller then takes the focus, or the keyboard would fall out of the viewer.
 */
export function keepFocusIn(scroller: HTMLElement, signal: AbortSignal): void {
  let held: Element | null = null;
  const changes = new MutationObserver((records) => check(records));
  const release = () => {
    held = null;
    changes.disconnect();
  };
  const check = (records: MutationRecord[]) => {
    if (!held || held.matches(':focus')) return;
    const removed = records.flatMap((record) => [...record.removedNodes]);
    const isGone = !held.checkVisibility() || removed.some((node) => node.contains(held));
    // While another window is in front, the element is still the one that the keyboard returns to.
    if (!isGone && focusedBeside(scroller) === held) return;
    release();
    if (isGone && document.activeElement === document.body) scroller.focus({ preventScroll: true });
  };
  const hold = ({ target }: Event) => {
    if (target === scroller) return release();
    held = target as Element;
    changes.observe(scroller, { childList: true, subtree: true });
  };
  scroller.addEventListener('focusin', hold, { signal });
  scroller.addEventListener('focusout', () => queueMicrotask(() => check(changes.takeRecords())), { signal });
  onAbort(signal, release);
}
