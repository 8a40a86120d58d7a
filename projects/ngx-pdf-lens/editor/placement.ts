import { inject, Injectable } from '@angular/core';
import { type PagePoint, type PdfBox, PdfDocument, PdfPages } from 'ngx-pdf-lens';
import type { PdfStroke } from './types';

type Point = readonly [number, number];

const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

/** Undoes the viewer's clockwise turn, about the origin. */
const turnBack = ([x, y]: Point, degrees: number): Point =>
  degrees === 90 ? [y, -x] : degrees === 180 ? [-x, -y] : degrees === 270 ? [-y, x] : [x, y];

/** Finds places on the pages for what the reader adds. */
@Injectable()
export class Placement {
  private readonly document = inject(PdfDocument);
  private readonly pages = inject(PdfPages);

  /** The middle of what shows of the current page. */
  middle(): PagePoint {
    const page = this.pages.page();
    const element = this.pages.elementOf(page);
    const view = element?.closest('.pdf-scroller')?.getBoundingClientRect();
    if (!element || !view?.width) return { page, x: 0.5, y: 0.5 };
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const x = (Math.max(left, view.left, 0) + Math.min(right, view.right, innerWidth)) / 2;
    const y = (Math.max(top, view.top, 0) + Math.min(bottom, view.bottom, innerHeight)) / 2;
    return this.pointOn(page, element, [x, y]);
  }

  /** The point under the pointer, if that is over a page. */
  under({ target, clientX, clientY }: MouseEvent): PagePoint | undefined {
    const element = (target as Element).closest<HTMLElement>('.page[data-page-number]');
    return element
      ? this.pointOn(Number(element.dataset['pageNumber']), element, [clientX, clientY])
      : undefined;
  }

  /** A box around a point that is upright on screen and lies on the page. It shrinks to at most `share` of that. */
  async fit(at: PagePoint, widthInPoints: number, heightInPoints: number, share: number) {
    const size = await this.document.pageSize(at.page);
    const rotation = this.pages.rotation();
    const [across, down] = turnBack([widthInPoints, heightInPoints], rotation).map(Math.abs);
    const scale = Math.min(1, (share * size.width) / across, (share * size.height) / down);
    const [width, height] = [(across * scale) / size.width, (down * scale) / size.height];
    const box: PdfBox = {
      x: clamp(at.x - width / 2, 0, 1 - width),
      y: clamp(at.y - height / 2, 0, 1 - height),
      width,
      height,
    };
    return { page: at.page, box, rotation };
  }

  /** Puts strokes that fill the unit square into such a box. */
  strokesIn(box: PdfBox, strokes: readonly PdfStroke[]): PdfStroke[] {
    return strokes.map((stroke) =>
      stroke.map(([u, v]) => {
        const [x, y] = turnBack([u - 0.5, v - 0.5], this.pages.rotation());
        return [box.x + (x + 0.5) * box.width, box.y + (y + 0.5) * box.height];
      }),
    );
  }

  private pointOn(page: number, element: Element, [clientX, clientY]: Point): PagePoint {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = turnBack(
      [(clientX - left) / width - 0.5, (clientY - top) / height - 0.5],
      this.pages.rotation(),
    );
    return { page, x: clamp(x + 0.5, 0, 1), y: clamp(y + 0.5, 0, 1) };
  }
}
