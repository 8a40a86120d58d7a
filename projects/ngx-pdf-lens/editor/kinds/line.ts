import { lineWithEndings, outlined } from '../drawing/decorations';
import { lineThrough, transform } from '../drawing/drawing';
import { centredLine } from '../drawing/text-layout';
import { endingName, outlineEntries } from '../formats/entries';
import { endingsOf, flagOf, listOf, numberOf, outlineOf, pointsOf } from '../model/fields';
import { axesAlong, boxAround, distance } from '../model/geometry';
import type { LineShape } from '../shapes';
import type { Kind } from './kind';

const MAX_LEADER = 2000;

export const line: Kind<LineShape> = {
  subtypes: { line: 'Line', arrow: 'Line' },

  check(fields, kind) {
    const points = pointsOf('points', fields['points'], 2, 2);
    const endings = endingsOf(fields['endings'] ?? ['none', kind === 'arrow' ? 'openArrow' : 'none']);
    const [length, reach = 0] = listOf('leader', fields['leader'] ?? []).map((part) =>
      numberOf('leader', part, -MAX_LEADER, MAX_LEADER),
    );
    return {
      kind: endings.some((ending) => ending.endsWith('Arrow')) ? 'arrow' : 'line',
      box: boxAround(points),
      points,
      endings,
      ...outlineOf(fields),
      ...(!!length && { leader: [length, reach] as const }),
      ...(flagOf('caption', fields['caption'] ?? false) && { caption: true }),
    };
  },

  read: (reader) => ({
    kind: 'line',
    points: reader.requirePoints('L', 2).slice(0, 2),
    endings: reader.endings(),
    leader: [reader.number('LL', -MAX_LEADER, MAX_LEADER) ?? 0, reader.number('LLE', 0, MAX_LEADER) ?? 0],
    caption: reader.entries['Cap'] === true,
    ...reader.outline(),
  }),

  write: (shape, space) => ({
    ...outlineEntries(shape),
    L: space.numbersOf(shape.points),
    LE: shape.endings.map(endingName),
    LL: shape.leader?.[0] ?? null,
    LLE: shape.leader?.[1] ?? null,
    Cap: shape.caption ?? null,
    IT: shape.kind === 'arrow' && !shape.leader ? { name: 'LineArrow' } : null,
  }),

  draw(shape, space) {
    const { leader: [offset, reach] = [0, 0], color, thickness, opacity } = shape;
    const [start, end] = shape.points.map(space.toView);
    const length = distance(start, end);
    // A positive leader stands to the left of the line's direction.
    const leaders = [0, length].flatMap((x) =>
      lineThrough([
        [x, 0],
        [x, -offset - Math.sign(offset) * reach],
      ]),
    );
    const style = { family: 'sans-serif', size: 9, align: 'center', color } as const;
    const parts = [
      ...lineWithEndings(
        [
          [0, -offset],
          [length, -offset],
        ],
        shape.endings,
        shape,
      ),
      ...(offset ? [outlined(leaders, { ...shape, fill: null })] : []),
      ...(shape.caption
        ? centredLine(shape.comment, style, length / 2, -offset - thickness / 2 - 2, Infinity)
        : []),
    ];
    return { opacity, parts: transform(parts, axesAlong(start, end)) };
  },
};
