import { onAbort } from '../core/async';
import { Frame } from '../core/frame';
import type { PdfBox } from '../core/geometry';
import { clamp } from '../core/numbers';
import { ancestorsOf, onScrollAround } from '../core/shadow-dom';
import { reportView } from '../engine/seam/page-elements';

function scrollingAncestor(element: Element): Element {
  const { body, documentElement, scrollingElement } = document;
  for (const parent of ancestorsOf(element)) {
    if (parent === documentElement) break;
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
      height: this.usesHost ? this.measureHost().height : this.element.offsetHeight,
    };
  }

  /** The part in view, in the coordinates of the pages' offsets. */
  get view(): PdfBox {
    const { scrollLeft: x, clientWidth: width } = this.element;
    if (!this.usesHost) return { x, width, y: this.element.scrollTop, height: this.element.clientHeight };
    const { y, height } = this.measureHost();
    return { x, y, width, height };
  }

  /** Where a position on screen is in the view. */
  fromClient(clientX: number, clientY: number): [number, number] {
    const [x, y] = new Frame(this.element).fromClient(clientX, clientY);
    return [x - this.element.clientLeft, y - (this.usesHost ? this.view.y : 0)];
  }

  scrollTo(left: number, top: number): void {
    this.element.scrollTo({ left, top, behavior: 'instant' });
    if (!this.usesHost) return;
    const { host, y, ratio } = this.measureHost();
    host.scrollBy({ top: (top - y) / ratio, behavior: 'instant' });
  }

  useHost(wanted: boolean): void {
    // Each time, since a web component around the viewer may get its shadow root late.
    if (wanted && this.hostListeners) onScrollAround(this.element, this.moved, this.hostListeners.signal);
    if (wanted === this.usesHost) return;
    this.hostListeners?.abort();
    this.hostListeners = wanted && !this.signal.aborted ? new AbortController() : undefined;
    if (!this.hostListeners) return reportView(this.element, null);
    const { signal } = this.hostListeners;
    onScrollAround(this.element, this.moved, signal);
    window.addEventListener('resize', this.resized, { signal });
    const lastTop = () => Math.max(0, this.element.offsetHeight - this.view.height);
    reportView(this.element, { top: () => clamp(this.view.y, 0, lastTop()), height: () => this.view.height });
  }

  /** The part of the pages that the host has in view, in their own pixels, of which `ratio` go to one of the host's. */
  private measureHost() {
    const host = scrollingAncestor(this.element);
    const own = new Frame(this.element);
    const hostFrame = host === document.scrollingElement ? null : new Frame(host);
    const yOf = (hostY: number) =>
      own.fromClient(...(hostFrame?.toClient([0, host.clientTop + hostY]) ?? [0, hostY]))[1];
    const top = yOf(0);
    // Rounded, so that the room does not seem to change as the host scrolls.
    const height = Math.round(yOf(host.clientHeight) - top);
    const stickyBar =
      this.element.closest('pdf-viewer')?.querySelector<HTMLElement>('.pdf-header')?.offsetHeight ?? 0;
    return { host, y: top + stickyBar, height: height - stickyBar, ratio: yOf(1) - top };
  }
}
