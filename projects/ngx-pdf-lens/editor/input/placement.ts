import { inject, Injectable } from '@angular/core';
import { type PagePoint, type PdfBox, PdfPages, PdfScreen, ɵturn } from 'ngx-pdf-lens';
import { clamp } from '../model/geometry';
import type { PdfPoint, PdfStroke } from '../shapes';
import { EditorState } from '../state';

/** Finds places on the pages for what the reader adds. The page has to be loaded. */
@Injectable()
export class Placement {
  private readonly state = inject(EditorState);
  private readonly pages = inject(PdfPages);
  private readonly screen = inject(PdfScreen);

  /** The middle of what shows of the current page. */
  middle(): PagePoint {
    const page = this.pages.page();
    const view = this.screen.element()?.getBoundingClientRect();
    const sheet = this.pages.elementOf(page)?.getBoundingClientRect();
    if (!sheet || !view?.width) return { page, x: 0.5, y: 0.5 };
    const across = (Math.max(sheet.left, view.left, 0) + Math.min(sheet.right, view.right, innerWidth)) / 2;
    const down = (Math.max(sheet.top, view.top, 0) + Math.min(sheet.bottom, view.bottom, innerHeight)) / 2;
    const { x, y } = this.screen.pointAt(across, down, page) ?? { x: 0.5, y: 0.5 };
    return { page, x: clamp(x, 0, 1), y: clamp(y, 0, 1) };
  }

  /** The point that lies so many points across and down the screen from another. */
  beside({ page, x, y }: PagePoint, offset: PdfPoint): PagePoint {
    const [dx, dy] = this.state.spaceOf(page).fromView(this.turnBack(offset));
    return { page, x: clamp(x + dx, 0, 1), y: clamp(y + dy, 0, 1) };
  }

  /** A box around a point that is upright on screen and lies on the page. It shrinks to at most `share` of that. */
  fit(at: PagePoint, widthInPoints: number, heightInPoints: number, share: number) {
    const space = this.state.spaceOf(at.page);
    const [across, down] = this.turnBack([widthInPoints, heightInPoints]).map(Math.abs);
    const scale = Math.min(1, (share * space.width) / across, (share * space.height) / down);
    const [width, height] = space.fromView([across * scale, down * scale]);
    const box: PdfBox = {
      x: clamp(at.x - width / 2, 0, 1 - width),
      y: clamp(at.y - height / 2, 0, 1 - height),
      width,
      height,
    };
    return { page: at.page, box, rotation: this.pages.rotation() };
  }

  /** A box's width and height on screen, in points. */
  sizeOf(page: number, { width, height }: PdfBox): number[] {
    return this.turnBack(this.state.spaceOf(page).toView([width, height])).map(Math.abs);
  }

  /** Puts strokes that fill the unit square into such a box. */
  strokesIn(box: PdfBox, strokes: readonly PdfStroke[]): PdfStroke[] {
    return strokes.map((stroke) =>
      stroke.map((point) => {
        const [x, y] = ɵturn(point, -this.pages.rotation());
        return [box.x + x * box.width, box.y + y * box.height];
      }),
    );
  }

  /** A direction on screen as one on the page. */
  turnBack([across, down]: PdfPoint): PdfPoint {
    const [x, y] = ɵturn([across + 0.5, down + 0.5], -this.pages.rotation());
    return [x - 0.5, y - 0.5];
  }
}
