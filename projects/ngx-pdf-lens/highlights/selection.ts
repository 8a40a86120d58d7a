import { afterRenderEffect, inject, Injectable, signal, untracked } from '@angular/core';
import {
  type PagePoint,
  type PageRect,
  PdfDocument,
  PdfScreen,
  PdfText,
  ɵselectedText,
  ɵfocusedBeside,
} from 'ngx-pdf-lens';
import type { PdfSelection } from './types';

/** Keys and touch handles have no end event, so a pause of this many milliseconds stands for it. */
const SELECTION_PAUSE = 200;
const SMALLEST_AREA = 0.005;

function between(a: PagePoint, b: PagePoint): PageRect {
  const [x1, y1, x2, y2] = [a.x, a.y, b.x, b.y].map((value) => Math.min(Math.max(value, 0), 1));
  return {
    page: a.page,
    x: Math.min(x1, x2),
    y: Math.min(y1, y2),
    width: Math.abs(x2 - x1),
    height: Math.abs(y2 - y1),
  };
}

/** Follows what the reader selects in one viewer's pages. */
@Injectable()
export class SelectionTracker {
  private readonly screen = inject(PdfScreen);
  private readonly text = inject(PdfText);
  private readonly document = inject(PdfDocument);
  private isPointerDown = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private turn = 0;

  readonly selection = signal<PdfSelection | null>(null, {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  /** The area that is being dragged out, or is selected. */
  readonly area = signal<PageRect | null>(null);

  constructor() {
    afterRenderEffect((cleanUp) => {
      const element = this.screen.element();
      if (!element) return;
      const shown = new AbortController();
      this.listen(element, shown.signal);
      cleanUp(() => {
        shown.abort();
        untracked(() => this.forget());
      });
    });
  }

  clear(): void {
    if (untracked(this.selection)?.kind === 'text') getSelection()?.removeAllRanges();
    this.forget();
  }

  private forget(): void {
    this.turn++;
    clearTimeout(this.timer);
    this.selection.set(null);
    this.area.set(null);
  }

  private listen(element: HTMLElement, signal: AbortSignal): void {
    const changed = () => {
      clearTimeout(this.timer);
      if (!this.isPointerDown) this.timer = setTimeout(() => void this.read(element), SELECTION_PAUSE);
    };
    const pressed = (event: PointerEvent) => {
      if (event.button !== 0 || event.target === element) return;
      this.isPointerDown = event.pointerType !== 'touch';
      if (this.isPointerDown || this.area()) this.forget();
      if (event.altKey) this.dragArea(event, signal);
    };
    const released = () => {
      if (this.isPointerDown) void this.read(element);
      this.isPointerDown = false;
    };
    element.addEventListener('pointerdown', pressed, { signal });
    element.addEventListener('mousedown', (event) => event.altKey && event.preventDefault(), { signal });
    for (const type of ['pointerup', 'pointercancel']) document.addEventListener(type, released, { signal });
    document.addEventListener('selectionchange', changed, { signal });
    // Tab may reach the popup before the pause is over.
    element.addEventListener('focusout', () => this.isPointerDown || void this.read(element), { signal });
  }

  private async read(element: HTMLElement): Promise<void> {
    if (this.area()) return;
    const turn = ++this.turn;
    const selection = await this.describe(element).catch(() => null);
    // With the focus in the popup the browser may drop the selection, which the popup still needs.
    const isKept = !selection && ɵfocusedBeside(element)?.closest('pdf-selection-popup');
    if (turn === this.turn && !isKept) this.selection.set(selection);
  }

  private async describe(element: HTMLElement): Promise<PdfSelection | null> {
    const selected = this.document.allows('copy') && (await ɵselectedText(element, this.text));
    return selected ? { kind: 'text', ...selected } : null;
  }

  private dragArea(event: PointerEvent, shown: AbortSignal): void {
    const start = this.screen.pointAt(event.clientX, event.clientY);
    if (!start) return;
    this.isPointerDown = false;
    getSelection()?.removeAllRanges();
    this.screen.element()?.focus({ preventScroll: true });
    const drag = new AbortController();
    const signal = AbortSignal.any([shown, drag.signal]);
    const move = ({ clientX, clientY }: PointerEvent) =>
      this.area.set(between(start, this.screen.pointAt(clientX, clientY, start.page) ?? start));
    const end = ({ type }: PointerEvent) => {
      drag.abort();
      const area = this.area();
      if (type === 'pointerup' && area && Math.min(area.width, area.height) >= SMALLEST_AREA) {
        this.selection.set({ kind: 'area', text: '', rects: [area], ranges: [] });
      } else {
        this.forget();
      }
    };
    document.addEventListener('pointermove', move, { signal });
    document.addEventListener('pointerup', end, { signal });
    document.addEventListener('pointercancel', end, { signal });
  }
}
