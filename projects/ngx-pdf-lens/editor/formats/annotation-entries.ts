// A whole annotation as PDF's entries, which XFDF and FDF are written from and read into as well.
import type { ɵPdfDictionary, ɵPdfEntries } from 'ngx-pdf-lens';
import { boundsOf } from '../drawing/drawing';
import type { Pictures } from '../drawing/pictures';
import { formOf, type ImageCache } from '../drawing/to-pdf';
import { drawingOf, kindOf, readShape, subtypeOf } from '../kinds';
import type { Fields } from '../model/fields';
import { mapBox, PageSpace, round } from '../model/geometry';
import type { PdfPoint } from '../shapes';
import type { Annotation } from '../types';
import { decodeAppearance } from './appearance';
import type { EntryReader } from './entries';
import { readReview, reviewEntries } from './review-entries';

/** The fields of an annotation, without its thread, and still to be checked. */
export async function readFields(id: string, reader: EntryReader, pictures: Pictures): Promise<Fields> {
  const review = readReview(id, reader.entries);
  const shape = await readShape(reader, pictures);
  return { ...review, ...(shape['altText'] === review.comment && { comment: '' }), ...shape };
}

/**
 * A note's appearance stays upright on a turned page, and hangs from the top left corner of its `Rect` (ISO 32000,
 * 12.5.3). This is the page as such a note sees it: unturned, with that corner where it is on the turned one.
 */
export function uprightSpace(space: PageSpace, corner: PdfPoint): PageSpace {
  const [x, y] = space.toPdf(corner);
  const [across, down] = space.toView(corner);
  const left = x - across;
  const top = y + down;
  return new PageSpace({
    page: space.size.page,
    rotation: 0,
    box: [left, top - space.height, left + space.width, top],
  });
}

function placeEntries(annotation: Annotation, space: PageSpace): { Rect: number[]; RD?: number[] | null } {
  const bounds = boundsOf(drawingOf(annotation, space).parts, mapBox(annotation.box, space.toView));
  const inner = space.rectOf(annotation.box);
  const isBoxed = ['note', 'attachment', 'stamp'].includes(annotation.kind);
  const Rect = isBoxed ? inner : space.rectOf(mapBox(bounds, space.fromView));
  if (!kindOf(annotation).hasFringe) return { Rect };
  const RD = Rect.map((edge, index) => round(Math.abs(edge - inner[index]), 3));
  return { Rect, RD: RD.some(Boolean) ? RD : null };
}

/** All its entries but its appearance. */
export const entriesOf = (annotation: Annotation, space: PageSpace): ɵPdfEntries => ({
  Subtype: { name: subtypeOf(annotation) ?? '' },
  ...reviewEntries(annotation),
  ...kindOf(annotation).write(annotation, space),
  ...placeEntries(annotation, space),
});

export async function appearanceOf(
  annotation: Annotation,
  space: PageSpace,
  images: ImageCache,
): Promise<ɵPdfDictionary> {
  const N =
    annotation.kind === 'stamp' && annotation.appearance
      ? decodeAppearance(annotation.appearance)
      : await formOf(
          drawingOf(annotation, space),
          space,
          placeEntries(annotation, space).Rect,
          images,
          kindOf(annotation).privateEntries?.(annotation),
        );
  return { entries: { N } };
}

/** A reply shows in its thread. With no area, programs that know no threads put no icon over the text either. */
export function replyRect({ box }: Annotation, space: PageSpace): number[] {
  const [left, , , top] = space.rectOf(box);
  return [left, top, left, top];
}
