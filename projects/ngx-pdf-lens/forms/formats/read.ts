import { PdfError, type PdfImportInput, readImportText } from 'ngx-pdf-lens';
import type { Entries } from '../values';
import { readFdf } from './fdf';
import { readJson } from './json';
import { fdfFault } from './pdf-objects';
import { readXfdf } from './xfdf';

const MAX_FDF_BYTES = 10 * 2 ** 20;

/** Tells the format by the content, since names and types of files are not to be relied on. */
export async function readEntries(input: PdfImportInput): Promise<Entries> {
  const file = input instanceof Blob ? input : new Blob([input as BlobPart]);
  // Not `text()`, which decodes UTF-16 in some browsers only.
  const start = new TextDecoder().decode(await file.slice(0, 1024).arrayBuffer());
  if (/^\s*%PDF-/.test(start))
    throw new PdfError('invalid-import', 'The import is a PDF. Open it, and export its values.');
  if (/^\s*%FDF-/.test(start)) {
    if (file.size > MAX_FDF_BYTES)
      throw new PdfError('invalid-import', `The FDF has ${file.size} bytes, and the limit is 10 MiB.`);
    return readFdf(new Uint8Array(await file.arrayBuffer()));
  }
  const text = await readImportText(input);
  if (!text.trim()) throw new PdfError('invalid-import', 'The import is empty.');
  // FDF is binary: once an editor has converted it, the bytes of its strings can only be guessed.
  if (/^\s*%FDF-/.test(text)) throw fdfFault('was converted to UTF-16, which FDF does not allow');
  return /^\s*</.test(text) ? readXfdf(text) : readJson(text);
}
