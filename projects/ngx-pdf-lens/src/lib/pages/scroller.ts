import { onAbort } from '../core/async';
import type { PdfBox } from '../core/geometry';
import { clamp } from '../core/numbers';
import { reportView } from '../engine/seam/page-elements';

function scrollingAncestor(element: Element): Element {
  const { body, documentElement, scrollingElement } = document;
  for (
    let parent = element.parentElement;
    parent && parent !== documentElement;
    parent = parent.parentElement
  ) {
    // The body's overflow applies to the window, unless the root has one of its own.
    const passesItOn = parent === body && getComputedStyle(documentElement).overflowY === 'visible';
    const scrolls =
      /auto|scroll/.test(getComputedStyle(parent).overflowY) && parent.scrollHeight > parent.clientHeight;
    if (scrolls && !passesItOn) return parent;
  }
  return scrollingElement ?? documentElement;
}

/** The window onto the pages: our own scrolling element, or the host's when the viewer grows to full length. */
export class Scroller {
  private hostListeners?: AbortController;

  constructor(
    readonly element: HTMLDivElement,
    private readonly signal: AbortSignal,
    private readonly moved: () => void,
    private readonly resized: () => void,
  ) {
    element.addEventListener('scroll', moved, { passive: true, signal });
    onAbort(signal, () => this.useHost(false));
  }

  get isShown(): boolean {
    return this.element.offsetWidth > 0 && (this.usesHost || this.element.offsetHeight > 0);
  }

  get usesHost(): boolean {
    return !!this.hostListeners;
  }

  /** The room for pages. It does not depend on them, so fitting cannot flip between two sizes. */
  get room() {
    return {
      width: this.element.clientWidth,
      height: this.usesHost ? this.hostView().height : this.element.offsetHeight,
    };
  }

  /** The part in view, in the coordinates of the pages' offsets. */
  get view(): PdfBox {
    const { scrollLeft: x, clientWidth: width } = this.element;
    if (this.usesHost) return { x, width, ...this.hostView() };
    return { x, width, y: this.element.scrollTop, height: this.element.clientHeight };
  }

  /** Where a position on screen is in the view. */
  fromClient(clientX: number, clientY: number): [number, number] {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left - this.element.clientLeft, clientY - top - (this.usesHost ? this.view.y : 0)];
  }

  scrollTo(left: number, top: number): void {
    this.element.scrollTo({ left, top, behavior: 'instant' });
    if (this.usesHost)
      scrollingAncestor(this.element).scrollBy({ top: top - this.view.y, behavior: 'instant' });
  }

  useHost(wanted: boolean): void {
    if (wanted === this.usesHost) return;
    this.hostListeners?.abort();
    this.hostListeners = wanted && !this.signal.aborted ? new AbortController() : undefined;
    if (!this.hostListeners) return reportView(this.element, null);
    const { signal } = this.hostListeners;
    document.addEventListener('scroll', this.moved, { capture: true, passive: true, signal });
    window.addEventListener('resize', this.resized, { signal });
    const lastTop = () => Math.max(0, this.element.offsetHeight - this.view.height);
    reportView(this.element, { top: () => clamp(this.view.y, 0, lastTop()), height: () => this.view.height });
  }

  private hostView() {
    const host = scrollingAncestor(this.element);
    const hostTop =
      host === document.scrollingElement ? 0 : host.getBoundingClientRect().top + host.clientTop;
    const stickyBar =
      this.element.closest('pdf-viewer')?.querySelector<HTMLElement>('.pdf-header')?.offsetHeight ?? 0;
    return {
      y: hostTop + stickyBar - this.element.getBoundingClientRect().top,
      height: host.clientHeight - stickyBar,
    };
  }
}
