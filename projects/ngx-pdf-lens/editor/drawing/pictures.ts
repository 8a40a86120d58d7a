import { PdfError, type ɵPdfDictionary } from 'ngx-pdf-lens';
import { decodeAppearance } from '../formats/appearance';
import { fileShowing } from '../formats/small-file';
import { bytesOfBase64 } from '../formats/bytes';

/** The longer side, in pixels, at which another program's appearance is painted. */
const APPEARANCE_SIDE = 1400;

/** Decodes a `data:` URL without `fetch`, which a strict content security policy refuses. */
export async function decodePicture(url: string): Promise<ImageBitmap> {
  try {
    return await createImageBitmap(new Blob([bytesOfBase64(url.slice(url.indexOf(',') + 1))]));
  } catch (cause) {
    throw new PdfError('invalid-argument', '"image" cannot be decoded. Use PNG, JPEG, WebP or GIF.', cause);
  }
}

export const dataUrlOf = (file: Blob) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file.type.startsWith('image/') ? file : new Blob([file], { type: 'image/png' }));
  });

/** Turns the appearances that other programs have drawn into images, with the help of pdf.js. */
export class Pictures {
  private readonly painted = new Map<string, Promise<string>>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly paintFile: (file: Uint8Array) => Promise<HTMLCanvasElement>) {}

  /** A form XObject as a PNG's `data:` URL. It gets the proportions of its box unless a size is given. */
  paint(form: ɵPdfDictionary, size?: readonly [number, number]): Promise<string> {
    const painting = this.queue.then(async () => {
      const canvas = await this.paintFile(fileShowing(form, size ?? APPEARANCE_SIDE));
      const url = canvas.toDataURL();
      canvas.width = 0;
      return url;
    });
    this.queue = painting.catch(() => undefined);
    return painting;
  }

  urlOf(source: string): Promise<string> {
    if (source.startsWith('data:')) return Promise.resolve(source);
    const url = this.painted.get(source) ?? this.paint(decodeAppearance(source));
    this.painted.set(source, url);
    return url;
  }

  async bitmapOf(source: string): Promise<ImageBitmap> {
    return decodePicture(await this.urlOf(source));
  }
}
