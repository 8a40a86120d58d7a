/** In pixels. */
const SLACK = 5;
const SCROLL_EDGE = 48;

export interface DragListener {
  started(): void;
  moved(clientY: number): void;
  ended(isDropped: boolean): void;
}

/**
 * Follows a pointer from a press on a list until it lets go, and scrolls near the ends. The CDK's drag and drop needs
 * the dragged row to stay in the DOM, which a virtual list does not grant.
 */
export function followDrag(list: HTMLElement, press: PointerEvent, listener: DragListener): AbortController {
  const drag = new AbortController();
  const { signal } = drag;
  let y = press.clientY;
  let hasStarted = false;
  let isDropped = false;

  const tick = () => {
    if (signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    list.scrollTop += (Math.max(0, y - bottom + SCROLL_EDGE) - Math.max(0, top + SCROLL_EDGE - y)) / 2;
    listener.moved(y);
    requestAnimationFrame(tick);
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: () => void) =>
    window.addEventListener(
      type,
      (event) => {
        if (event.pointerId !== press.pointerId) return;
        y = event.clientY;
        handle();
      },
      { signal, capture: true },
    );

  on('pointermove', () => {
    if (hasStarted || Math.abs(y - press.clientY) < SLACK) return;
    hasStarted = true;
    listener.started();
    tick();
  });
  on('pointerup', () => {
    if (hasStarted) listener.moved(y);
    isDropped = true;
    drag.abort();
  });
  on('pointercancel', () => drag.abort());
  signal.addEventListener('abort', () => hasStarted && listener.ended(isDropped));
  return drag;
}
