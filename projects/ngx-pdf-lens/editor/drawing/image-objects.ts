// Pixels as PDF's image objects.
import type { ɵPdfDictionary, ɵPdfEntries } from 'ngx-pdf-lens';
import { rgbOf } from '../formats/values';
import type { TextPart } from './drawing';
import { decodePicture } from './pictures';
import { paintText } from './to-canvas';

const PIXELS_PER_EM = 96;
const MAX_SIDE = 2 ** 13;
const MAX_PIXELS = 2 ** 24;
/** How far the picture of a line reaches above its baseline, and its height, in font sizes. */
export const TEXT_PICTURE = { ascent: 1.1, height: 1.5 };

function contextOf(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const scale = Math.min(1, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale) || 1, Math.ceil(height * scale) || 1);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.scale(canvas.width / width, canvas.height / height);
  return context;
}

const bytesOf = async (content: Blob | ReadableStream) =>
  new Uint8Array(await new Response(content).arrayBuffer());
const deflate = (bytes: Uint8Array<ArrayBuffer>) =>
  bytesOf(new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate')));

const entriesOf = ({ width, height }: OffscreenCanvas, space: string, filter: string): ɵPdfEntries => ({
  Type: { name: 'XObject' },
  Subtype: { name: 'Image' },
  Width: width,
  Height: height,
  BitsPerComponent: 8,
  ColorSpace: { name: space },
  Filter: { name: filter },
});

/** Clear pixels take the colour `clear`, or they would darken the edges when the picture is scaled. */
async function losslessImage(
  context: OffscreenCanvasRenderingContext2D,
  clear: readonly number[],
): Promise<ɵPdfDictionary> {
  const { canvas } = context;
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  const alpha = new Uint8Array(data.length / 4);
  const rgb = new Uint8Array(3 * alpha.length);
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    alpha[pixel] = data[4 * pixel + 3];
    for (let part = 0; part < 3; part++)
      rgb[3 * pixel + part] = alpha[pixel] ? data[4 * pixel + part] : clear[part];
  }
  const isOpaque = alpha.every((value) => value === 255);
  const SMask = isOpaque
    ? undefined
    : { entries: entriesOf(canvas, 'DeviceGray', 'FlateDecode'), data: await deflate(alpha) };
  return { entries: { ...entriesOf(canvas, 'DeviceRGB', 'FlateDecode'), SMask }, data: await deflate(rgb) };
}

/** Only the pixels go into the file, and not what a camera has noted beside them, such as the place. */
export async function imageOfUrl(url: string): Promise<ɵPdfDictionary> {
  const bitmap = await decodePicture(url);
  const context = contextOf(bitmap.width, bitmap.height);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  if (!/^data:[^,]*,\/9j\//.test(url)) return losslessImage(context, [255, 255, 255]);
  const jpeg = await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 });
  return { entries: entriesOf(context.canvas, 'DeviceRGB', 'DCTDecode'), data: await bytesOf(jpeg) };
}

/** A line with letters that the standard fonts lack, in the system's fonts. */
export function imageOfText(part: TextPart): Promise<ɵPdfDictionary> {
  const scale = PIXELS_PER_EM / part.size;
  const context = contextOf(part.width * scale, TEXT_PICTURE.height * PIXELS_PER_EM);
  context.transform(scale, 0, 0, scale, 0, TEXT_PICTURE.ascent * PIXELS_PER_EM);
  paintText(context, part);
  return losslessImage(context, rgbOf(part.color));
}
