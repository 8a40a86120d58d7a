import { afterRenderEffect, inject, Injectable, signal, untracked } from '@angular/core';
import { type PageRect, PdfScreen, ɵselectionBeside } from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { HighlightStore } from './store';
import type { PdfHighlight } from './types';

export interface Hit {
  readonly highlight: PdfHighlight;
  readonly rect: PageRect;
}

/** Marks let the pointer through, so that the text under them can be selected. So hovering is worked out by geometry. */
@Injectable()
export class HighlightPointer {
  private readonly screen = inject(PdfScreen);
  private readonly store = inject(HighlightStore);

  /** The highlight under the pointer, or with the keyboard's focus. */
  readonly hovered = signal<Hit | null>(null, {
    equal: (a, b) => a?.rect === b?.rect && a?.highlight === b?.highlight,
  });
  readonly entered = new Subject<PdfHighlight>();
  readonly left = new Subject<PdfHighlight>();
  readonly clicked = new Subject<PdfHighlight>();

  constructor() {
    afterRenderEffect((cleanUp) => {
      const element = this.screen.element();
      const shown = new AbortController();
      const { signal } = shown;
      element?.addEventListener(
        'pointermove',
        (event) => this.hover(event.buttons ? null : this.hitAt(event)),
        { signal },
      );
      element?.addEventListener('pointerleave', () => this.hover(null), { signal });
      element?.addEventListener('click', (event) => this.click(event), { signal });
      cleanUp(() => {
        shown.abort();
        this.hover(null);
      });
    });
  }

  hover(hit: Hit | null): void {
    untracked(() => {
      const before = this.hovered()?.highlight;
      this.hovered.set(hit);
      if (before?.id === hit?.highlight.id) return;
      if (before) this.left.next(before);
      if (hit) this.entered.next(hit.highlight);
    });
  }

  choose(highlight: PdfHighlight): void {
    this.store.selectedId.set(highlight.id);
    this.clicked.next(highlight);
  }

  private click(event: MouseEvent): void {
    const endsSelection = event.altKey || ɵselectionBeside(event.target as Node);
    if (
      endsSelection ||
      (event.target as Element).closest('a, button, input, select, textarea, [role=button]')
    )
      return;
    const hit = this.hitAt(event);
    if (hit) this.choose(hit.highlight);
    else this.store.selectedId.set(null);
  }

  /** Of several, the smallest, which could not be reached otherwise. */
  private hitAt({ clientX, clientY }: MouseEvent): Hit | null {
    const point = this.screen.pointAt(clientX, clientY);
    if (!point) return null;
    const holds = ({ x, y, width, height }: PageRect) =>
      point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
    const hits = (this.store.byPage().get(point.page) ?? []).flatMap(({ highlight, rects }) =>
      rects.filter(holds).map((rect) => ({ highlight, rect })),
    );
    return hits.sort((a, b) => a.rect.width * a.rect.height - b.rect.width * b.rect.height)[0] ?? null;
  }
}
