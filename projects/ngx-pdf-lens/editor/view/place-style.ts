import type { PdfBox } from 'ngx-pdf-lens';

/** The style that puts an element of a page's overlay over a box. */
export const placeStyle = ({ x, y, width, height }: PdfBox) => ({
  left: `${x * 100}%`,
  top: `${y * 100}%`,
  width: `${width * 100}%`,
  height: `${height * 100}%`,
});
