import { PdfError, type PdfImportInput, readImportText, ɵparseFdf } from 'ngx-pdf-lens';
import type { Entries } from '../values';
import { readFdf } from './fdf';
import { readJson } from './json';
import { readXfdf } from './xfdf';

/** Tells the format by the content, since names and types of files are not to be relied on. */
export async function readEntries(input: PdfImportInput): Promise<Entries> {
  const file = input instanceof Blob ? input : new Blob([input as BlobPart]);
  if (/^\s*%PDF-/.test(await file.slice(0, 1024).text()))
    throw new PdfError('invalid-import', 'The import is a PDF. Open it, and export its values.');
  const fdf = await ɵparseFdf(file);
  if (fdf) return readFdf(fdf);
  const text = await readImportText(input);
  if (!text.trim()) throw new PdfError('invalid-import', 'The import is empty.');
  return /^\s*</.test(text) ? readXfdf(text) : readJson(text);
}
