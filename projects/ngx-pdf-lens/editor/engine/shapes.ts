// Between our shapes and the data of pdf.js's editors.
import type { PageSize, PdfRotation } from 'ngx-pdf-lens';
import { hexOf, rgbOf } from '../formats/values';
import {
  boxAroundBoxes,
  boxAroundStrokes,
  boxFromPdf,
  boxToPdf,
  groupsOf,
  quadsToPdf,
  rotationFromPdf,
  rotationToPdf,
  strokeFromPdf,
  strokeToPdf,
} from '../geometry';
import type { PdfAnnotationShape } from '../types';
import { type Editor, MODES, type Stored } from './pdfjs-editors';

const NO_CURVE = [NaN, NaN, NaN, NaN];

/** pdf.js wants Bézier curves. These ones are straight, so that corners stay where they are. */
function curvesThrough(points: readonly number[]): Float32Array {
  const pairs = groupsOf(points, 2);
  return Float32Array.from(
    pairs.flatMap((point, at) => [...(at ? [...pairs[at - 1], ...point] : NO_CURVE), ...point]),
  );
}

/** The edge of a thick line: along one side and back along the other. */
function outlineOf(points: readonly number[], thickness: number): Float32Array {
  const pairs = groupsOf(points, 2);
  const side = (sign: number) =>
    pairs.map(([x, y], at) => {
      const [[x1, y1], [x2, y2]] = [pairs[at - 1] ?? pairs[at], pairs[at + 1] ?? pairs[at]];
      const reach = (sign * thickness) / 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
      return [x - (y2 - y1) * reach, y + (x2 - x1) * reach];
    });
  return curvesThrough([...side(1), ...side(-1).reverse()].flat());
}

/** What pdf.js makes an editor from, and saves. It has no editor for the other kinds. */
export function toStored(shape: PdfAnnotationShape, size: PageSize): Stored | null {
  const rect = boxToPdf(shape.box, size, 'thickness' in shape ? shape.thickness / 2 + 1 : 0);
  const common = {
    annotationType: MODES[shape.type as keyof typeof MODES],
    pageIndex: shape.page - 1,
    rect,
    rotation: rotationToPdf('rotation' in shape ? shape.rotation : 0, size),
    color: rgbOf('color' in shape ? shape.color : '#000000'),
  };
  switch (shape.type) {
    case 'highlight': {
      // One outline, since pdf.js would leave a hole where two overlap.
      const outlines = unionOf(shape.boxes.map((box) => boxToPdf(box, size)));
      return { ...common, opacity: shape.opacity, quadPoints: quadsToPdf(shape.boxes, size), outlines };
    }
    case 'ink':
    case 'signature': {
      const { thickness } = shape;
      const points = shape.strokes.map((stroke) => strokeToPdf(stroke, size));
      const paths = {
        points: points.map((line) => Float32Array.from(line)),
        lines: points.map(curvesThrough),
      };
      if (shape.type === 'signature')
        return {
          ...common,
          thickness,
          paths,
          lines: paths.lines,
          isSignature: true,
          areContours: !thickness,
        };
      const drawn = { ...common, thickness, opacity: shape.opacity };
      if (!shape.marker) return { ...drawn, paths };
      return {
        ...drawn,
        annotationType: MODES.highlight,
        outlines: { points, outline: outlineOf(points[0], thickness) },
      };
    }
    case 'freeText':
      return { ...common, fontSize: shape.fontSize, value: shape.text };
    case 'image':
      return common;
    default:
      return null;
  }
}

/** Rectangles that cover the same area and do not overlap, each as its four corners. */
function unionOf(rects: readonly (readonly number[])[]): number[][] {
  const edges = [...new Set(rects.flatMap(([, bottom, , top]) => [bottom, top]))].sort((a, b) => a - b);
  return edges.slice(1).flatMap((top, band) => {
    const bottom = edges[band];
    let reached = -Infinity;
    return rects
      .filter((rect) => rect[1] <= bottom && rect[3] >= top)
      .sort((a, b) => a[0] - b[0])
      .flatMap(([start, , right]) => {
        const left = Math.max(start, reached);
        reached = Math.max(reached, right);
        return left < right ? [[left, bottom, right, bottom, right, top, left, top]] : [];
      });
  });
}

export function sizeOfEditor({ pageIndex, pageDimensions, pageTranslation, pageRotation }: Editor): PageSize {
  const [[across, down], [left, bottom]] = [pageDimensions, pageTranslation];
  const [width, height] = pageRotation % 180 ? [down, across] : [across, down];
  const rotation = pageRotation as PdfRotation;
  return { page: pageIndex + 1, width, height, rotation, box: [left, bottom, left + across, bottom + down] };
}

/** What an editor shows now, or `null` if nothing yet. `known` spares encoding its image again. */
export function shapeOfEditor(editor: Editor, known?: PdfAnnotationShape): PdfAnnotationShape | null {
  const size = sizeOfEditor(editor);
  const { page } = size;
  const box = boxFromPdf(editor.getPDFRect(), size);
  const rotation = rotationFromPdf(editor.rotation, size);
  if (editor.mode === MODES.image) {
    if (known?.type === 'other' && editor.annotationElementId) return { ...known, box };
    const image =
      known?.type === 'image'
        ? known.image
        : editor.div?.querySelector('canvas') && editor.serialize(true)?.bitmapUrl;
    return image ? { type: 'image', page, box, image, rotation } : null;
  }
  const stored = editor.serialize(editor.mode !== MODES.highlight);
  if (!stored) return null;
  const { opacity = 1, thickness = 1, fontSize = 12, value: text = '', quadPoints, paths, outlines } = stored;
  const color = hexOf(stored.color ?? [0, 0, 0]);
  if (editor.mode === MODES.freeText)
    return text ? { type: 'freeText', page, box, text, color, fontSize, rotation } : null;
  if (quadPoints) {
    const boxes = groupsOf(quadPoints, 8).map((quad) => boxFromPdf(quad, size));
    return { type: 'highlight', page, box: boxAroundBoxes(boxes), boxes, color, opacity };
  }
  const lines = paths?.points ?? (outlines && 'points' in outlines ? outlines.points : []);
  const strokes = lines.map((line) => strokeFromPdf(line, size));
  const drawn = { page, box: boxAroundStrokes(strokes), strokes, thickness };
  return editor.mode === MODES.signature
    ? { type: 'signature', ...drawn }
    : { type: 'ink', ...drawn, color, opacity, marker: editor.mode === MODES.highlight };
}
