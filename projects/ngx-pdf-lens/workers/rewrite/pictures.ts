import { Name, type PdfRef } from '../seam/internals';
import type { Graph } from './graph';

/** Safari makes no larger canvas. */
const MAX_PIXELS = 2 ** 24;
const JPEG_QUALITY = 0.92;

export interface Picture {
  readonly ref: PdfRef;
  readonly width: number;
  readonly height: number;
}

export function addPixels(graph: Graph, { data, width, height }: ImageData): PdfRef {
  const colors = new Uint8Array(width * height * 3);
  for (let from = 0, to = 0; to < colors.length; from++) if (from % 4 < 3) colors[to++] = data[from];
  return addImage(graph, colors, width, height);
}

function addImage(graph: Graph, bytes: Uint8Array, Width: number, Height: number, filter?: string): PdfRef {
  return graph.addStream(bytes, {
    Type: Name.get('XObject'),
    Subtype: Name.get('Image'),
    Width,
    Height,
    ColorSpace: Name.get('DeviceRGB'),
    BitsPerComponent: 8,
    Filter: filter && Name.get(filter),
  });
}

/** Adds a picture, upright and on white. It is always encoded anew, which leaves behind where a photo was taken. */
export async function addPicture(graph: Graph, file: Blob): Promise<Picture> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (bitmap.width * bitmap.height)));
  const width = Math.max(1, Math.floor(bitmap.width * scale));
  const height = Math.max(1, Math.floor(bitmap.height * scale));
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isJpeg = first === 0xff && second === 0xd8;
  if (!isJpeg) return { ref: addPixels(graph, context.getImageData(0, 0, width, height)), width, height };
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: JPEG_QUALITY });
  return {
    ref: addImage(graph, new Uint8Array(await jpeg.arrayBuffer()), width, height, 'DCTDecode'),
    width,
    height,
  };
}
