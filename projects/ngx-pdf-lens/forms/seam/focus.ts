import { type PdfDocument, type PdfPages, rectFromPdfPoints, rectFromPixels } from 'ngx-pdf-lens';
import type { Widget } from './field';
import type { OpenForm } from './open-form';

/** An XFA widget has a place only once the browser has laid it out. Offsets are those before zoom and rotation. */
function xfaRectOf(element: HTMLElement, page: number) {
  const layer = element.closest<HTMLElement>('.xfaPage') ?? element;
  const box = { x: 0, y: 0, width: element.offsetWidth, height: element.offsetHeight };
  for (let at: Element | null = element; at instanceof HTMLElement && at !== layer; at = at.offsetParent) {
    box.x += at.offsetLeft;
    box.y += at.offsetTop;
  }
  return rectFromPixels(page, box, { width: layer.offsetWidth, height: layer.offsetHeight });
}

/** Scrolls to a widget, and gives it the focus as soon as it is drawn, unless `wait` aborts first. */
export async function focusWidget(
  form: OpenForm,
  widget: Widget,
  viewer: { pages: PdfPages; document: PdfDocument },
  wait: AbortController,
): Promise<void> {
  const { page, box } = widget;
  if (box) viewer.pages.reveal(rectFromPdfPoints(box, await viewer.document.pageSize(page)));
  else viewer.pages.goTo(page);
  const signal = AbortSignal.any([wait.signal, form.signal]);
  if (signal.aborted) return;
  const focus = () => {
    const element = form.widgets.elementOf(widget);
    if (!element?.isConnected || element.closest('[hidden]')) return;
    wait.abort();
    if (!box) viewer.pages.reveal(xfaRectOf(element, page));
    element.focus({ preventScroll: true });
  };
  form.drawn.addEventListener('drawn', focus, { signal });
  // A reader who has moved on keeps the focus.
  for (const type of ['pointerdown', 'keydown'])
    document.addEventListener(type, () => wait.abort(), { capture: true, signal });
  focus();
}
