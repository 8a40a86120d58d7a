import { bumpWidth, cloudAround, lineWithEndings, outlined } from '../drawing/decorations';
import { polygonOf } from '../drawing/drawing';
import { cloudEntries, endingName, outlineEntries } from '../formats/entries';
import { endingsOf, numberOf, outlineOf, pointsOf } from '../model/fields';
import { boxAround } from '../model/geometry';
import type { PolygonShape } from '../shapes';
import type { Kind } from './kind';

export const polygon: Kind<PolygonShape> = {
  subtypes: { polygon: 'Polygon', cloud: 'Polygon', polyline: 'PolyLine' },

  check(fields, kind) {
    const points = pointsOf('points', fields['points'], 2);
    const isOpen = kind === 'polyline';
    const cloud = isOpen ? 0 : numberOf('cloud', fields['cloud'] ?? (kind === 'cloud' ? 1 : 0), 0, 2);
    const endings = endingsOf((isOpen && fields['endings']) || ['none', 'none']);
    return {
      kind: isOpen ? kind : cloud ? 'cloud' : 'polygon',
      box: boxAround(points),
      points,
      endings,
      cloud,
      ...outlineOf(fields),
    };
  },

  read: (reader) => ({
    kind: reader.subtype === 'PolyLine' ? 'polyline' : 'polygon',
    points: reader.requirePoints('Vertices', 2),
    endings: reader.endings(),
    cloud: reader.cloud(),
    ...reader.outline(),
  }),

  write: (shape, space) => ({
    ...outlineEntries(shape),
    ...cloudEntries(shape.cloud),
    Vertices: space.numbersOf(shape.points),
    LE: shape.kind === 'polyline' ? shape.endings.map(endingName) : null,
    IT: shape.cloud ? { name: 'PolygonCloud' } : null,
  }),

  draw(shape, space) {
    const { kind, cloud, thickness, opacity } = shape;
    const points = shape.points.map(space.toView);
    if (kind === 'polyline') return { opacity, parts: lineWithEndings(points, shape.endings, shape) };
    return {
      opacity,
      parts: [outlined(cloud ? cloudAround(points, bumpWidth(cloud, thickness)) : polygonOf(points), shape)],
    };
  },
};
