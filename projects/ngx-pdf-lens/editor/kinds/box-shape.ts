import type { PdfBox } from 'ngx-pdf-lens';
import { bumpWidth, cloudAround, outlined } from '../drawing/decorations';
import { ellipseIn, type PathPart, polygonOf } from '../drawing/drawing';
import { cloudEntries, outlineEntries } from '../formats/entries';
import { areaOf, numberOf, outlineOf } from '../model/fields';
import { cornersOf, grow, mapBox, middleOf } from '../model/geometry';
import type { BoxShape, PdfPoint } from '../shapes';
import type { Kind } from './kind';

type Style = Pick<BoxShape, 'color' | 'thickness' | 'dashes' | 'fill' | 'cloud'>;

/** Points round an ellipse, about `step` apart. */
function pointsOnEllipse(box: PdfBox, step: number): PdfPoint[] {
  const [x, y] = middleOf(box);
  const count = Math.max(6, Math.ceil((Math.PI * Math.hypot(box.width, box.height)) / Math.SQRT2 / step));
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return [x + (Math.cos(angle) * box.width) / 2, y + (Math.sin(angle) * box.height) / 2];
  });
}

/** A border just inside a box, or a cloud just outside it. */
export function borderOf(box: PdfBox, style: Style, isRound = false): PathPart {
  const bump = bumpWidth(style.cloud, style.thickness);
  if (style.cloud)
    return outlined(cloudAround(isRound ? pointsOnEllipse(box, bump) : cornersOf(box), bump), style);
  const width = Math.min(style.thickness, box.width, box.height);
  const middle = grow(box, -width / 2);
  return {
    ...outlined(isRound ? ellipseIn(middle) : polygonOf(cornersOf(middle)), style),
    width,
    style: 'sharp',
  };
}

export const boxShape: Kind<BoxShape> = {
  subtypes: { rectangle: 'Square', ellipse: 'Circle' },
  hasFringe: true,
  check: (fields, kind) => ({
    kind,
    box: areaOf(fields['box']),
    ...outlineOf(fields),
    cloud: numberOf('cloud', fields['cloud'] ?? 0, 0, 2),
  }),
  read: (reader) => ({
    kind: reader.subtype === 'Circle' ? 'ellipse' : 'rectangle',
    box: reader.innerBox(),
    cloud: reader.cloud(),
    ...reader.outline(),
  }),
  write: (shape) => ({ ...outlineEntries(shape), ...cloudEntries(shape.cloud) }),
  draw: (shape, space) => ({
    opacity: shape.opacity,
    parts: [borderOf(mapBox(shape.box, space.toView), shape, shape.kind === 'ellipse')],
  }),
};
