// Appearances for flattening, where neither the file nor pdf.js has one that can be written.
import { dictOf, Name, type PdfStream, streamOf } from '../seam/internals';
import type { ParsedAnnotation } from '../seam/parsed-annotations';
import type { Update } from './update';

const MAX_PIXELS = 2 ** 22;
const PIXELS_PER_POINT = 6;
const LINE_HEIGHT = 1.2;

function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const { segment } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)) {
    const isBreak = /^[\r\n]/.test(segment);
    if (isBreak || (segment.trim() && !fits(lines.at(-1) + segment))) lines.push(isBreak ? '' : segment);
    else lines[lines.length - 1] += segment;
  }
  return lines;
}

/** A picture of a text in the system's fonts, which shrinks until all of it shows. */
export function textAppearance(annotation: ParsedAnnotation, text: string, update: Update): PdfStream | null {
  const { defaultAppearanceData: style, multiLine, subtype } = annotation.data;
  const size = [annotation.width, annotation.height];
  const [width, height] = annotation.rotation % 180 ? size.reverse() : size;
  if (!text.trim() || !(width * height >= 1)) return null;
  const scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MAX_PIXELS / (width * height)));
  const Width = Math.ceil(width * scale);
  const Height = Math.ceil(height * scale);
  const context = new OffscreenCanvas(Width, Height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const isOneLine = subtype === 'Widget' && !multiLine;
  let fontSize = (style?.fontSize || 12) / 0.9;
  let lines: string[];
  do {
    fontSize *= 0.9;
    context.font = `${fontSize}px sans-serif`;
    lines = wrap(text, (line) => context.measureText(line).width <= width - 4);
  } while (lines.length * fontSize * LINE_HEIGHT > height && fontSize > 1);
  const top = isOneLine ? (height - lines.length * fontSize * LINE_HEIGHT) / 2 : 0;
  context.scale(scale, scale);
  context.textBaseline = 'middle';
  lines.forEach((line, index) => context.fillText(line, 2, top + (index + 0.5) * fontSize * LINE_HEIGHT));

  const { xref } = update;
  const image = (bytes: Uint8Array, entries: object) =>
    update.put(
      streamOf(bytes, dictOf({ Subtype: Name.get('Image'), BitsPerComponent: 8, ...entries }, xref)),
    );
  const alpha = new Uint8Array(
    context.getImageData(0, 0, Width, Height).data.filter((_, at) => at % 4 === 3),
  );
  const SMask = image(alpha, { Width, Height, ColorSpace: Name.get('DeviceGray') });
  const Text = image(new Uint8Array(style?.fontColor ?? [0, 0, 0]), {
    Width: 1,
    Height: 1,
    ColorSpace: Name.get('DeviceRGB'),
    SMask,
  });
  const angle = (annotation.rotation * Math.PI) / 180;
  const cos = Math.round(Math.cos(angle));
  const sin = Math.round(Math.sin(angle));
  const Resources = dictOf({ XObject: dictOf({ Text }, xref) }, xref);
  return streamOf(
    '/Text Do',
    dictOf({ BBox: [0, 0, 1, 1], Matrix: [cos, sin, -sin, cos, 0, 0], Resources }, xref),
  );
}

/** A sheet with three lines, in the note's colour. */
export function noteAppearance({ data: { color } }: ParsedAnnotation, { xref }: Update): PdfStream {
  const fill = Array.from(color ?? [255, 240, 102], (part) => (part / 255).toFixed(3)).join(' ');
  const commands = `${fill} rg 0.25 G 2 2 16 16 re B 5 14 m 15 14 l 5 10 m 15 10 l 5 6 m 11 6 l S`;
  return streamOf(commands, dictOf({ BBox: [0, 0, 20, 20] }, xref));
}
