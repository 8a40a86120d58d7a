import { ɵFrame } from 'ngx-pdf-lens';

/** In pixels. */
const SLACK = 5;
const SCROLL_EDGE = 48;

export interface DragListener {
  started(): void;
  /** `y` counts from the top of the list's box. */
  moved(y: number): void;
  ended(isDropped: boolean): void;
}

export const heightIn = (list: HTMLElement, { clientX, clientY }: MouseEvent) =>
  new ɵFrame(list).fromClient(clientX, clientY)[1];

/**
 * Follows a pointer from a press on a list until it lets go, and scrolls near the ends. The CDK's drag and drop needs
 * the dragged row to stay in the DOM, which a virtual list does not grant.
 */
export function followDrag(list: HTMLElement, press: PointerEvent, listener: DragListener): AbortController {
  const drag = new AbortController();
  const { signal } = drag;
  const start = heightIn(list, press);
  let y = start;
  let hasStarted = false;
  let isDropped = false;

  const tick = () => {
    if (signal.aborted) return;
    list.scrollTop += (Math.max(0, y - list.offsetHeight + SCROLL_EDGE) - Math.max(0, SCROLL_EDGE - y)) / 2;
    listener.moved(y);
    requestAnimationFrame(tick);
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: () => void) =>
    window.addEventListener(
      type,
      (event) => {
        if (event.pointerId !== press.pointerId) return;
        y = heightIn(list, event);
        handle();
      },
      { signal, capture: true },
    );

  on('pointermove', () => {
    if (hasStarted || Math.abs(y - start) < SLACK) return;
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
