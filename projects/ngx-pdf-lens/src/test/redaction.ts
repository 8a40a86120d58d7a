import { By } from '@angular/platform-browser';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { PdfRedaction, type PdfRedactionMark } from 'ngx-pdf-lens/redaction';
import { mount, type MountOptions } from './harness';
import { type Objects, pdfOf } from './payslips';
import { rawStream } from './raw-pdf';

/** Of 255. Poppler places glyphs by quarters of a pixel. */
const QUARTER = 68;

/** A page of 300 by 300 points, with the font `F`. */
export const onePage = (content: string, page = '', resources = '', more: Objects = {}) =>
  pdfOf({
    catalog: '<</Type/Catalog/Pages @pages>>',
    pages: '<</Type/Pages/Count 1/Kids[@page]>>',
    page: `<</Type/Page/Parent @pages/MediaBox[0 0 300 300]/Contents @content${page}/Resources<</Font<</F @font>>${resources}>>>>`,
    content: rawStream(content),
    font: '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    ...more,
  });

/** Mounts a viewer with a redaction and an organizer. */
export async function openRedaction(
  src: Blob | string,
  attributes = '',
  options: MountOptions = {},
  fields = {},
) {
  const view = await mount(
    `<pdf-viewer [src]="src" ${attributes}><pdf-redaction /><pdf-organizer /></pdf-viewer>`,
    { src, ...fields },
    { ...options, imports: [PdfRedaction, PdfOrganizer, PdfForm] },
  );
  const part = <T>(type: new () => T): T =>
    view.fixture.debugElement.query(By.directive(type)).componentInstance;
  return { ...view, redaction: part(PdfRedaction), organizer: part(PdfOrganizer) };
}

/** How many pixels of a page have changed away from the marks, whose ends can be 10 points off. */
export function changedAway(
  before: ImageData,
  after: ImageData,
  marks: readonly PdfRedactionMark[],
  dpi = 72,
): number {
  const [across, down] = [10, 4].map((points) => (points * dpi) / 72);
  const { width, height } = before;
  const rects = marks.flatMap(({ rects }) => rects);
  const isNear = (x: number, y: number) =>
    rects.some(
      (rect) =>
        Math.abs(x - (rect.x + rect.width / 2) * width) < (rect.width * width) / 2 + across &&
        Math.abs(y - (rect.y + rect.height / 2) * height) < (rect.height * height) / 2 + down,
    );
  // A rounding error can move a glyph or an image by a pixel.
  const isNearby = (one: ImageData, other: ImageData, at: number) => {
    const near = [-width, 0, width].flatMap((row) =>
      [-1, 0, 1].map((column) => other.data[at + 4 * (row + column)] ?? 255),
    );
    return one.data[at] >= Math.min(...near) - QUARTER && one.data[at] <= Math.max(...near) + QUARTER;
  };
  const isChanged = (at: number) =>
    before.data[at] !== after.data[at] && !(isNearby(before, after, at) && isNearby(after, before, at));
  let count = 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const differs = [0, 1, 2].some((part) => isChanged(4 * pixel + part));
    if (differs && !isNear(pixel % width, Math.floor(pixel / width))) count++;
  }
  return count;
}

/** The share of a text's words without the term that another text has too. */
export function keptWords(before: string, after: string, term: RegExp) {
  const wordsOf = (text: string) => text.normalize('NFKC').match(/[\p{L}\d]+/gu) ?? [];
  const left = Map.groupBy(wordsOf(after), (word) => word);
  const wanted = wordsOf(before).filter((word) => !term.test(word));
  const lost = wanted.filter((word) => !left.get(word)?.pop());
  return { share: 1 - lost.length / (wanted.length || 1), lost };
}
