// pdf.js writes free text in Helvetica. For letters that this lacks it writes no appearance, or leaves the old one.
// Such text gets a picture in the system's fonts instead, and stays text in the annotation's contents.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import { type Changes, dictOf, Name, Stream, type Xref } from './internals';

/** As pdf.js's editor stores it. */
interface FreeText {
  readonly value: string;
  readonly color: readonly number[];
  readonly fontSize: number;
  readonly rect: readonly number[];
  readonly rotation: number;
}

interface Params {
  readonly baseFontRef?: unknown;
  readonly changes?: Changes;
}

interface Parsed {
  readonly data: Pick<FreeText, 'rect' | 'rotation'> & {
    readonly contentsObj: { readonly str: string };
    readonly defaultAppearanceData: { readonly fontSize: number };
    textContent?: string[];
    textPosition?: number[];
  };
  extractTextContent(...args: unknown[]): Promise<void>;
}

/** The build exports this. */
interface Internals {
  FreeTextAnnotation: {
    prototype: Parsed;
    createNewAnnotation(xref: Xref, text: FreeText, changes: Changes, params: Params): unknown;
    createNewAppearanceStream(text: FreeText, xref: Xref, params: Params): Promise<unknown>;
  };
}

const { FreeTextAnnotation } = worker as unknown as Internals;

/** In font sizes, as in pdf.js's own appearances. The first baseline is one font size down. */
const LINE_HEIGHT = 1.35;
const PIXELS_PER_EM = 96;
const MAX_PIXELS = 2 ** 22;
const MAX_SIDE = 2 ** 14;

/** The matrix from the text's own axes, which start at its top left, to those of its rectangle. */
function axesOf([left, bottom, right, top]: readonly number[], rotation: number): number[] {
  const [width, height] = [right - left, top - bottom];
  if (rotation === 90) return [0, 1, -1, 0, 0, 0];
  if (rotation === 180) return [-1, 0, 0, -1, width, 0];
  if (rotation === 270) return [0, -1, 1, 0, width, height];
  return [1, 0, 0, 1, 0, height];
}

function paint({
  value,
  color,
}: FreeText): { pixels: ImageData; widthInEms: number; heightInEms: number } | null {
  const lines = value.split('\n');
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return null;
  const fontOf = (size: number) => `${size}px Helvetica, sans-serif`;
  context.font = fontOf(PIXELS_PER_EM);
  const widthInEms = lines.reduce(
    (most, line) => Math.max(most, context.measureText(line).width / PIXELS_PER_EM),
    1,
  );
  const heightInEms = lines.length * LINE_HEIGHT;
  const em = Math.min(
    PIXELS_PER_EM,
    Math.sqrt(MAX_PIXELS / (widthInEms * heightInEms)),
    MAX_SIDE / Math.max(widthInEms, heightInEms),
  );
  Object.assign(canvas, { width: Math.ceil(widthInEms * em), height: Math.ceil(heightInEms * em) });
  Object.assign(context, { font: fontOf(em), fillStyle: `rgb(${color.join()})` });
  lines.forEach((line, index) => context.fillText(line, 0, (1 + index * LINE_HEIGHT) * em));
  return { pixels: context.getImageData(0, 0, canvas.width, canvas.height), widthInEms, heightInEms };
}

function writeImage(
  { data, width, height }: ImageData,
  color: readonly number[],
  xref: Xref,
  changes: Changes,
) {
  const alpha = new Uint8Array(width * height);
  const rgb = new Uint8Array(3 * alpha.length);
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    alpha[pixel] = data[4 * pixel + 3];
    // Clear pixels take the text's colour, or they would darken its edges when the picture is scaled.
    for (let part = 0; part < 3; part++)
      rgb[3 * pixel + part] = alpha[pixel] ? data[4 * pixel + part] : color[part];
  }
  const write = (bytes: Uint8Array, space: string, more?: object) => {
    const facts = { Subtype: Name.get('Image'), Width: width, Height: height, BitsPerComponent: 8 };
    const dict = dictOf({ ...facts, ColorSpace: Name.get(space), ...more }, xref);
    const ref = xref.getNewTemporaryRef();
    changes.put(ref, { data: new Stream(bytes, 0, bytes.length, dict) });
    return ref;
  };
  return write(rgb, 'DeviceRGB', { SMask: write(alpha, 'DeviceGray') });
}

function appearanceOf(text: FreeText, font: unknown, xref: Xref, changes: Changes) {
  const painted = paint(text);
  if (!painted) return null;
  const { color, fontSize, rect, rotation } = text;
  const { pixels, widthInEms, heightInEms } = painted;
  const size = [rect[2] - rect[0], rect[3] - rect[1]];
  const [width, height] = rotation % 180 ? size.toReversed() : size;
  const em = Math.min(fontSize, width / widthInEms, height / heightInEms);
  const numbers = (...values: number[]) => values.map((value) => value.toFixed(4)).join(' ');
  const commands = new TextEncoder().encode(
    [
      // Nothing is written with these, but pdf.js reads the colour and the size from here.
      `${numbers(...color.map((part) => part / 255))} rg /Helv ${numbers(fontSize)} Tf`,
      `q ${numbers(...axesOf(rect, rotation))} cm`,
      `${numbers(widthInEms * em, 0, 0, heightInEms * em, 0, -heightInEms * em)} cm /Text Do Q`,
    ].join('\n'),
  );
  const XObject = dictOf({ Text: writeImage(pixels, color, xref, changes) }, xref);
  const Resources = dictOf({ XObject, Font: dictOf({ Helv: font }, xref) }, xref);
  const dict = dictOf(
    { Type: Name.get('XObject'), Subtype: Name.get('Form'), BBox: [0, 0, ...size], Resources },
    xref,
  );
  return new Stream(commands, 0, commands.length, dict);
}

/** The editor takes its text and its first baseline from the appearance. */
function prepareForEditor(data: Parsed['data']): void {
  const lines = data.contentsObj.str.split(/\r\n?|\n/);
  const { fontSize } = data.defaultAppearanceData;
  const [, , upX, upY, left, top] = axesOf(data.rect, data.rotation);
  const highest = [left - upX * fontSize, top - upY * fontSize];
  // A picture has no text.
  data.textContent ??= lines;
  // pdf.js gives the least x and y of all lines, which at two of the rotations is the last line's.
  const rise = (Math.max(lines.length, data.textContent.length) - 1) * LINE_HEIGHT * fontSize;
  data.textPosition = (data.textPosition ?? highest).map((least, axis) =>
    [upX, upY][axis] > 0 ? Math.max(least, Math.min(least + rise, highest[axis])) : least,
  );
}

export function completeFreeText(): void {
  const { createNewAnnotation, createNewAppearanceStream } = FreeTextAnnotation;
  const { extractTextContent } = FreeTextAnnotation.prototype;

  FreeTextAnnotation.createNewAnnotation = function (xref, text, changes, params) {
    return createNewAnnotation.call(this, xref, text, changes, { ...params, changes });
  };

  // Printing comes here too, with no changes to write to. It has a way of its own to paint any letter.
  FreeTextAnnotation.createNewAppearanceStream = async function (text, xref, params) {
    const own = await createNewAppearanceStream.call(this, text, xref, params);
    return (
      own ??
      (params.changes && text.color ? appearanceOf(text, params.baseFontRef, xref, params.changes) : null)
    );
  };

  FreeTextAnnotation.prototype.extractTextContent = async function (...args) {
    await extractTextContent.apply(this, args);
    if (this.data.contentsObj.str) prepareForEditor(this.data);
  };
}
