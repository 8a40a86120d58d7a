import { PdfError } from 'ngx-pdf-lens';

/** Decodes a `data:` URL without `fetch`, which a strict content security policy refuses. */
export async function decodePicture(url: string): Promise<{ file: Blob; bitmap: ImageBitmap }> {
  try {
    const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (char) => char.charCodeAt(0));
    const file = new Blob([bytes]);
    return { file, bitmap: await createImageBitmap(file) };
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
