import { showsOneRow } from '../layout';
import type { PdfPages } from '../pages';
import type { Stage } from '../stage';
import { isOnControl, listenForStrokes, wheelPixels } from './strokes';

const SWIPE_DISTANCE = 50;
const WHEEL_DISTANCE = 40;
/** A trackpad keeps sending after the fingers have left, which must not turn page after page. */
const WHEEL_REST_MS = 400;

/** Turns pages by swipe, wheel and click, in the modes that show one page or spread. */
export function listenForPageTurns({ scroller }: Stage, pages: PdfPages, signal: AbortSignal): void {
  const { element } = scroller;
  const isPaged = () => showsOneRow(pages.arrangement().scrollMode);
  const turn = (forward: boolean) => (forward ? pages.next() : pages.previous());
  const turnTowards = (right: boolean) => turn(right !== pages.arrangement().rightToLeft);

  listenForStrokes(element, signal, ({ dx, dy, scrolled }) => {
    if (!isPaged() || scrolled > SWIPE_DISTANCE / 2) return;
    if (Math.abs(dx) > Math.max(SWIPE_DISTANCE, 2 * Math.abs(dy))) turnTowards(dx < 0);
    else if (pages.isPresenting() && Math.abs(dy) > SWIPE_DISTANCE) turn(dy < 0);
  });

  let distance = 0;
  let busyUntil = 0;
  const wheel = (event: WheelEvent) => {
    if (!isPaged() || event.ctrlKey || event.metaKey || !event.deltaY) return;
    const forward = event.deltaY > 0;
    const roomLeft = forward
      ? element.scrollHeight - element.clientHeight - element.scrollTop
      : element.scrollTop;
    if (roomLeft > 1) return void (busyUntil = event.timeStamp + WHEEL_REST_MS);
    if (!(forward ? pages.hasNext() : pages.hasPrevious())) return;
    event.preventDefault();
    distance = event.timeStamp < busyUntil ? 0 : distance + wheelPixels(event);
    if (Math.abs(distance) < WHEEL_DISTANCE) return;
    distance = 0;
    busyUntil = event.timeStamp + WHEEL_REST_MS;
    turn(forward);
  };
  element.addEventListener('wheel', wheel, { passive: false, signal });

  let pressedAt = [0, 0];
  const click = (event: MouseEvent) => {
    const wasDrag =
      event.isTrusted && Math.hypot(event.clientX - pressedAt[0], event.clientY - pressedAt[1]) > 5;
    if (wasDrag || isOnControl(event)) return;
    const [x] = scroller.fromClient(event.clientX, event.clientY);
    if (pages.isPresenting()) turn(!event.shiftKey);
    else if (pages.scrollMode() === 'book') turnTowards(x > element.clientWidth / 2);
  };
  element.addEventListener('pointerdown', (event) => (pressedAt = [event.clientX, event.clientY]), {
    signal,
  });
  element.addEventListener('click', click, { signal });
}
