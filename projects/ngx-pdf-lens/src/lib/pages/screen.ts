import { computed, inject, Injectable } from '@angular/core';
import { Frame } from '../core/frame';
import { boundsOf, cornersOf, type PdfBox, pointOnPage, turn } from '../core/geometry';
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
      const frame = this.frameOf(candidate);
      const point =
        frame && pointOnPage(candidate, frame.box, this.pages.rotation(), frame.fromClient(clientX, clientY));
      if (point && (page || (point.x >= 0 && point.x <= 1 && point.y >= 0 && point.y <= 1))) return point;
    }
    return null;
  }

  /** Where a box of a page is on screen now, or `null` if that page is not laid out. */
  boxOf(rect: PageRect): PdfBox | null {
    const corners = this.cornersOf(rect);
    return corners && boundsOf(corners);
  }

  /**
   * The same, in the pixels of another element.
   * @internal
   */
  boxIn(frame: Frame, rect: PageRect): PdfBox | null {
    const corners = this.cornersOf(rect);
    return corners && boundsOf(corners.map(([x, y]) => frame.fromClient(x, y)));
  }

  private cornersOf(rect: PageRect): [number, number][] | null {
    const frame = this.frameOf(rect.page);
    if (!frame) return null;
    return cornersOf(rect).map((corner) => {
      const [x, y] = turn(corner, this.pages.rotation());
      return frame.toClient([x * frame.box.width, y * frame.box.height]);
    });
  }

  private frameOf(page: number): Frame | null {
    const element = this.pages.elementOf(page);
    return element?.offsetWidth ? new Frame(element) : null;
  }
}
