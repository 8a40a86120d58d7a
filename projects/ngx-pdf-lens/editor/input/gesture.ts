import type { PagePoint } from 'ngx-pdf-lens';
import { clamp, tidyPoint } from '../model/geometry';
import type { PdfPoint } from '../shapes';

/** What one press of a pointer does. Its points are measured on the page where it began. */
export interface Gesture {
  /** Comes only once the pointer has really moved. */
  move?(at: PagePoint, event: PointerEvent): void;
  end(hasMoved: boolean): void;
}

/** The nearest point on the page. */
export const onPage = ({ x, y }: Pick<PagePoint, 'x' | 'y'>): PdfPoint =>
  tidyPoint([clamp(x, 0, 1), clamp(y, 0, 1)]);
