export { mismatch } from '../../../../e2e/support/pixels';

/** A picture's pixels on white, at the size of `like` if that is given. */
export async function pixelsOf(
  source: Blob | HTMLCanvasElement | HTMLImageElement,
  like?: { width: number; height: number },
) {
  const bitmap = await createImageBitmap(source);
  const { width, height } = like ?? bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}
