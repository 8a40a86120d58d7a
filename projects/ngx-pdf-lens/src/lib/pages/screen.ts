import { computed, inject, Injectable } from '@angular/core';
import { mapBox, type PdfBox, pointOnPage, turn } from '../core/geometry';
import type { PagePoint, PageRect } from '../core/types';
import { PdfEngine } from '../engine/engine';
import { PdfPages } from './pages';

/**
 * Converts between the pages and the browser's client coordinates, for plugins that take pointer input.
 *
 * ```ts
 * const point = inject(PdfScreen).pointAt(event.clientX, event.clientY);
 * ```
 */
@Injectable()
export class PdfScreen {
  private readonly pages = inject(PdfPages);
  private readonly engine = inject(PdfEngine);

  /** The element that holds and scrolls the pages, while a document shows. */
  readonly element = computed<HTMLElement | null>(() => this.engine.viewer()?.container ?? null);

  /** The point of a page under a position. Given a `page`, it is measured on that one, even outside it. */
  pointAt(clientX: number, clientY: number, page?: number): PagePoint | null {
    for (const candidate of page ? [page] : this.pages.visiblePages()) {
      const box = this.boxOfPage(candidate);
      const point = box && pointOnPage(candidate, box, this.pages.rotation(), [clientX, clientY]);
      if (point && (page || (point.x >= 0 && point.x <= 1 && point.y >= 0 && point.y <= 1))) return point;
    }
    return null;
  }

  /** Where a box of a page is on screen now, or `null` if that page is not laid out. */
  boxOf(rect: PageRect): PdfBox | null {
    const page = this.boxOfPage(rect.page);
    if (!page) return null;
    return mapBox(rect, (corner) => {
      const [x, y] = turn(corner, this.pages.rotation());
      return [page.x + x * page.width, page.y + y * page.height];
    });
  }

  private boxOfPage(page: number): DOMRect | null {
    const box = this.pages.elementOf(page)?.getBoundingClientRect();
    return box?.width ? box : null;
  }
}
