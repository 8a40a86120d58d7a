import { type PdfRotation, type PdfWord, ɵrenderPage, ɵturn, type ɵPageProxy } from 'ngx-pdf-lens';
import type { Line, Tesseract } from './tesseract';

const DOTS_PER_INCH = 300;
/** A little over A4 at that resolution. A larger page gets less. */
const MAX_PIXELS = 9_000_000;
/** Of 100: from this confidence on, a word is most likely right, and below the other it is a speck or a picture. */
const SURE = 75;
const NOISE = 15;
/** The share of sure letters from which the page is taken to be upright. */
const UPRIGHT = 0.5;

/** As a PGM file, which Tesseract reads with no decoding. */
function greyImageOf(canvas: HTMLCanvasElement): Uint8Array<ArrayBuffer> {
  const { width, height } = canvas;
  const header = new TextEncoder().encode(`P5 ${width} ${height} 255\n`);
  const image = new Uint8Array(header.length + width * height);
  image.set(header);
  const data = canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? [];
  for (let from = 0, to = header.length; from < data.length; from += 4)
    image[to++] = (77 * data[from] + 150 * data[from + 1] + 29 * data[from + 2]) >> 8;
  return image;
}

/** Each word gets its line's height, so that a phrase is one even mark. */
function wordsOf(
  { words, baseline, rowAttributes }: Line,
  width: number,
  height: number,
  rotation: PdfRotation,
) {
  const slope = (baseline.y1 - baseline.y0) / (baseline.x1 - baseline.x0);
  const size = rowAttributes.rowHeight;
  return words.map(({ text, confidence, bbox: { x0, y0, x1, y1 } }) => {
    const isLevel = Math.abs(slope) < 0.3;
    const base = baseline.y0 + slope * ((x0 + x1) / 2 - baseline.x0);
    const [top, bottom] = isLevel ? [base - 0.83 * size, base + 0.27 * size] : [y0, y1];
    const [a, b] = [
      [x0, top],
      [x1, bottom],
    ].map(([x, y]) => ɵturn([x / width, y / height], rotation));
    const box = {
      x: Math.min(a[0], b[0]),
      y: Math.min(a[1], b[1]),
      width: Math.abs(a[0] - b[0]),
      height: Math.abs(a[1] - b[1]),
    };
    return { word: { text, ...box, rotation }, confidence, isSure: isLevel && confidence >= SURE };
  });
}

/** `rotation` is how far clockwise the text is taken to be turned. */
async function attempt(tesseract: Tesseract, page: ɵPageProxy, rotation: PdfRotation, signal: AbortSignal) {
  const size = page.getViewport({ scale: 1 });
  const scale = Math.min(DOTS_PER_INCH / 72, Math.sqrt(MAX_PIXELS / (size.width * size.height)));
  // For print, pdf.js does not wait for frames, which a tab in the background never gets.
  const request = { scale, rotation: 360 - rotation, signal, intent: 'print', annotationMode: 0 };
  const canvas = await ɵrenderPage(page, request);
  const { width, height } = canvas;
  const image = greyImageOf(canvas);
  canvas.width = 0;
  const lines = await tesseract.recognize(image, Math.round(72 * scale));
  const read = lines.flatMap((line) => wordsOf(line, width, height, rotation));
  const lettersIn = (some: typeof read) => some.reduce((sum, { word }) => sum + word.text.length, 0);
  const sure = lettersIn(read.filter(({ isSure }) => isSure));
  const words = read.filter(({ word, confidence }) => confidence >= NOISE || word.text.length > 3);
  return { words: words.map(({ word }) => word), sure, isUpright: sure >= UPRIGHT * lettersIn(read) };
}

/** Tries the page's four turns until one reads well. Tesseract's own test for that needs a much larger model. */
export async function recognizePage(
  tesseract: Tesseract,
  page: ɵPageProxy,
  first: PdfRotation,
  signal: AbortSignal,
): Promise<PdfWord[]> {
  let best: { words: PdfWord[]; sure: number } = { words: [], sure: 0 };
  for (const rotation of new Set<PdfRotation>([first, 0, 90, 270, 180])) {
    const result = await attempt(tesseract, page, rotation, signal);
    if (result.sure > best.sure) best = result;
    if (result.isUpright && result === best) break;
    // A blank page is blank every way up.
    if (!result.words.length && !best.words.length) break;
  }
  return best.words;
}
