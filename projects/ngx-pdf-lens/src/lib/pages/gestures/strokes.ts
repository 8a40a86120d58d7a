import { Frame } from '../../core/frame';

/** One finger, from down to up. */
export interface Stroke {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly duration: number;
  /** How far the pages scrolled meanwhile. */
  readonly scrolled: number;
  readonly event: TouchEvent;
}

/** Whether an event belongs to a link, a field or an annotation, and not to the page. */
export function isOnControl({ target }: Event): boolean {
  const control = 'a, button, input, select, textarea, label, [contenteditable], .annotationLayer section';
  return target instanceof Element && !!target.closest(`${control}, .pdf-overlay *`);
}

export function listenForStrokes(
  element: HTMLElement,
  signal: AbortSignal,
  ended: (stroke: Stroke) => void,
): void {
  let start: { x: number; y: number; time: number; left: number; top: number } | undefined;
  element.addEventListener(
    'touchstart',
    ({ touches, timeStamp: time }) => {
      const { scrollLeft: left, scrollTop: top } = element;
      start =
        touches.length === 1 ? { x: touches[0].clientX, y: touches[0].clientY, time, left, top } : undefined;
    },
    { passive: true, signal },
  );
  element.addEventListener(
    'touchend',
    (event) => {
      if (!start) return;
      const { clientX: x, clientY: y } = event.changedTouches[0];
      const scrolled = Math.hypot(element.scrollLeft - start.left, element.scrollTop - start.top);
      const frame = new Frame(element);
      const from = frame.fromClient(start.x, start.y);
      const to = frame.fromClient(x, y);
      ended({
        x,
        y,
        dx: to[0] - from[0],
        dy: to[1] - from[1],
        duration: event.timeStamp - start.time,
        scrolled,
        event,
      });
      start = undefined;
    },
    { signal },
  );
}

/** A wheel event's vertical distance in pixels, whatever unit it came in. */
export const wheelPixels = ({ deltaY, deltaMode }: WheelEvent) => deltaY * [1, 33, 400][deltaMode];
