import { type Drawing, type PathPart, svgPathOf, type TextPart } from './drawing';
import { cssFontOf, startsRightToLeft } from './fonts';
import type { Pictures } from './pictures';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

function paintPath(context: Context, { path, fill, stroke, width = 1, dashes = [], style }: PathPart): void {
  const outline = new Path2D(svgPathOf(path));
  if (fill) {
    context.fillStyle = fill;
    context.fill(outline);
  }
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = width;
  context.lineCap = style === 'round' ? 'round' : 'butt';
  context.lineJoin = style === 'sharp' ? 'miter' : 'round';
  context.setLineDash(dashes);
  context.stroke(outline);
}

/** Paints a line from the origin. The system's font is stretched to the width that the line was laid out for. */
export function paintText(context: Context, { text, font, size, width, color }: TextPart): void {
  context.font = cssFontOf(font, 100);
  context.fillStyle = color;
  context.direction = startsRightToLeft(text) ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  context.fontKerning = 'none';
  context.scale(width / context.measureText(text).width, size / 100);
  context.fillText(text, 0, 0);
}

/** Paints a drawing on a context whose axes are those of its page's view. */
export async function paintDrawing(
  context: Context,
  { parts, opacity, multiplies }: Drawing,
  pictures: Pictures,
): Promise<void> {
  for (const part of parts) {
    const picture = part.type === 'picture' && (await pictures.bitmapOf(part.source));
    context.save();
    context.globalAlpha = opacity;
    context.globalCompositeOperation = multiplies ? 'multiply' : 'source-over';
    if (part.type === 'path') paintPath(context, part);
    else context.transform(...part.matrix);
    if (part.type === 'text') paintText(context, part);
    if (picture) {
      const { a, b } = context.getTransform();
      // The best filter keeps fine lines as a picture shrinks, and blurs one that grows.
      context.imageSmoothingQuality = Math.hypot(a, b) < picture.width ? 'high' : 'low';
      context.drawImage(picture, 0, 0, 1, 1);
      picture.close();
    }
    context.restore();
  }
}
