import type { PdfNewAnnotation } from 'ngx-pdf-lens/editor';

const TWO_COLOURS =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAIAAAB/FOjAAAAAFklEQVR4nGP4z/AfK8IhjFtmVAMlGgAJNf8Bxa2V0gAAAABJRU5ErkJggg==';
const COLUMNS = 4;
const CELL = { width: 0.24, height: 0.125 };

/** The part of a page that the annotation with that place in `everyKind` stays in, below the fixtures' own text. */
export const cellOf = (index: number) => ({
  x: 0.02 + (index % COLUMNS) * CELL.width,
  y: 0.24 + Math.floor(index / COLUMNS) * CELL.height,
  ...CELL,
});

type At = (x: number, y: number) => [number, number];
const boxOf = (at: At, left = 0.15, top = 0.2, right = 0.85, bottom = 0.8) => {
  const [[x, y], [x2, y2]] = [at(left, top), at(right, bottom)];
  return { x, y, width: x2 - x, height: y2 - y };
};
const lines = (at: At) => ({ boxes: [boxOf(at, 0.1, 0.1, 0.9, 0.45), boxOf(at, 0.1, 0.5, 0.6, 0.85)] });
const corners = (at: At) => [at(0.2, 0.75), at(0.3, 0.25), at(0.8, 0.3), at(0.7, 0.7)];
const outline = { color: '#1d5fd6', thickness: 3 };

const SHAPES: Record<string, (at: At) => object> = {
  highlight: (at) => ({ ...lines(at), color: '#00ff00' }),
  underline: lines,
  strikeOut: lines,
  squiggly: lines,
  caret: (at) => ({ box: boxOf(at, 0.4, 0.3, 0.6, 0.7) }),
  line: (at) => ({ ...outline, points: [at(0.1, 0.8), at(0.9, 0.2)], dashes: [8, 4] }),
  arrow: (at) => ({
    ...outline,
    points: [at(0.2, 0.3), at(0.8, 0.7)],
    endings: ['circle', 'closedArrow'],
    fill: '#ffcc00',
  }),
  rectangle: (at) => ({ ...outline, box: boxOf(at), fill: '#ff0000', opacity: 0.5 }),
  ellipse: (at) => ({ ...outline, box: boxOf(at), dashes: [6, 3] }),
  polygon: (at) => ({ ...outline, points: corners(at), fill: '#8ff0b4' }),
  polyline: (at) => ({ ...outline, points: corners(at), endings: ['none', 'openArrow'] }),
  cloud: (at) => ({ points: corners(at), thickness: 2 }),
  ink: (at) => ({ ...outline, strokes: [corners(at), [at(0.4, 0.5), at(0.6, 0.5)]], opacity: 0.6 }),
  freeText: (at) => ({
    box: boxOf(at, 0.1, 0.1, 0.9, 0.9),
    text: 'A text that wraps in its box',
    fontSize: 14,
    align: 'right',
    fill: '#fff3bf',
    thickness: 1,
  }),
  'freeText-callout': (at) => ({
    box: boxOf(at, 0.45, 0.1, 0.95, 0.5),
    text: 'Here',
    fontSize: 16,
    thickness: 1,
    callout: [at(0.1, 0.85), at(0.45, 0.3)],
  }),
  'freeText-turned': (at) => ({
    box: boxOf(at, 0.3, 0.05, 0.7, 0.95),
    text: 'Up we go',
    fontSize: 18,
    rotation: 90,
    font: 'serif',
  }),
  note: (at) => ({ box: { ...boxOf(at, 0.4, 0.4), width: 0, height: 0 }, icon: 'Star', color: '#ff8800' }),
  stamp: (at) => ({
    box: boxOf(at, 0.05, 0.2, 0.95, 0.8),
    name: 'Approved',
    detail: 'Me, today',
    color: '#0b7a43',
  }),
  image: (at) => ({ box: boxOf(at), image: TWO_COLOURS, altText: 'Two colours' }),
  signature: (at) => ({ strokes: [corners(at)], thickness: 2, altText: 'Signed' }),
};

/** One annotation of each kind, each in its own cell of a page. */
export const everyKind = (page: number) =>
  Object.entries(SHAPES).map(([name, shapeOf], index) => {
    const { x, y, width, height } = cellOf(index);
    const shape = shapeOf((across, down) => [x + across * width, y + down * height]);
    const said = name.startsWith('freeText') ? {} : { comment: `About the ${name}` };
    return {
      id: `${name}-${page}`,
      kind: name.split('-')[0],
      page,
      subject: name,
      ...said,
      ...shape,
    } as PdfNewAnnotation & { id: string };
  });
