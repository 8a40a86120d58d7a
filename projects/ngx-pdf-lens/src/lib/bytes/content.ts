import { PdfError } from '../core/error';
import { type FileBytes, PART_SIZE } from './file-bytes';

const textOf = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes);

export function looksLikeHtml(start: Uint8Array): boolean {
  const text = textOf(start.subarray(0, PART_SIZE));
  return !text.includes('%PDF-') && /<(!doctype html|html|head|body|form)[\s>]/i.test(text);
}

export const startOf = (file: FileBytes) => file.read({ begin: 0, end: Math.min(file.length, PART_SIZE) });

export const endsLikePdf = (tail: Uint8Array) => /startxref|%%EOF/.test(textOf(tail.subarray(-PART_SIZE)));

/** Says what a file that pdf.js could not open is instead, unless it does start like a PDF. */
export async function notPdfError(file: FileBytes): Promise<PdfError | null> {
  const start = await startOf(file);
  const text = textOf(start);
  if (text.includes('%PDF-')) return null;
  const what = looksLikeHtml(start)
    ? `${file.url ? 'The server sent' : 'The file is'} an HTML page, not a PDF: perhaps a login page, or the app's own ` +
      'index.html. Check the URL and the sign-in.'
    : `The file is not a PDF: it starts with ${JSON.stringify(text.slice(0, 16))}, not "%PDF-". Check the source.`;
  return new PdfError('not-pdf', what);
}
