import type { PdfPages } from '../pages';
import type { Stage } from '../stage';
import { isOnControl } from './strokes';

/** The hand tool. Fingers scroll by themselves. */
export function listenForPanning({ scroller }: Stage, pages: PdfPages, signal: AbortSignal): void {
  const { element } = scroller;
  let grip: { x: number; y: number } | undefined;
  const grab = (event: PointerEvent) => {
    const [x, y] = scroller.fromClient(event.clientX, event.clientY);
    const onScrollbar = x < 0 || x >= scroller.view.width || y >= scroller.view.height;
    const byMouse = event.button === 0 && event.pointerType !== 'touch';
    if (pages.cursorTool() !== 'hand' || !byMouse || onScrollbar || isOnControl(event)) return;
    event.preventDefault();
    pages.focus();
    grip = { x: scroller.view.x + x, y: scroller.view.y + y };
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
  };
  const drag = ({ clientX, clientY }: PointerEvent) => {
    if (!grip) return;
    const [x, y] = scroller.fromClient(clientX, clientY);
    scroller.scrollTo(grip.x - x, grip.y - y);
  };
  element.addEventListener('pointerdown', grab, { signal });
  element.addEventListener('pointermove', drag, { signal });
  for (const type of ['pointerup', 'pointercancel'])
    element.addEventListener(type, () => (grip = undefined), { signal });
}
