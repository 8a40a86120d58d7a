import { messageOf, PdfError } from '../core/error';
import type { FileBytes } from '../engine/open-document';
import { nameFromUrl } from './file-name';
import { type HttpContext, loadUrl } from './http';

/** A URL with what its requests need. */
export interface PdfUrlSource {
  readonly url: string | URL;
  /** Sent with every request for the document, and with no other. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether cookies go to another origin too. */
  readonly withCredentials?: boolean;
}

/** Anything that a viewer can open. */
export type PdfSource =
  string | URL | Blob | ArrayBuffer | Uint8Array | { readonly base64: string } | PdfUrlSource;

export interface SourceFile extends FileBytes {
  readonly name: string | null;
  readonly url?: URL;
  readonly etag?: string;
}

const whole = (head: Uint8Array<ArrayBuffer>, name: string | null = null) => ({
  head,
  length: head.length,
  name,
});

function invalid(problem: string, cause?: unknown): PdfError {
  const kinds = 'a URL, Blob, File, ArrayBuffer, Uint8Array, { base64 } or { url }';
  return new PdfError('invalid-source', `The src ${problem}. Pass ${kinds}.`, cause);
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(
    text
      .replace(/^\s*data:[^,]*,/, '')
      .replaceAll('-', '+')
      .replaceAll('_', '/'),
  );
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function fromUrl({ url: address, ...request }: PdfUrlSource, context: HttpContext) {
  if (/^(JVBERi|%PDF-)/.test(String(address)))
    throw invalid('is a string with the content of a PDF, not a URL');
  const url = new URL(address, document.baseURI);
  // Decoded here, since a content security policy may not let us fetch it.
  if (/^data:[^,]*;base64,/i.test(url.href))
    return whole(fromBase64(decodeURIComponent(url.href.split('#')[0])));
  return loadUrl({ url, ...request }, context).then((file) => ({
    ...file,
    url,
    name: file.name ?? nameFromUrl(url),
  }));
}

/** Buffers are copied, because pdf.js takes over the one that it is given. */
async function read(source: PdfSource, context: HttpContext): Promise<SourceFile> {
  if (typeof source === 'string' || source instanceof URL) return fromUrl({ url: source }, context);
  if (source instanceof Blob) {
    return whole(new Uint8Array(await source.arrayBuffer()), source instanceof File ? source.name : null);
  }
  if (ArrayBuffer.isView(source))
    return whole(new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice());
  if (typeof source === 'object') {
    if ('byteLength' in source) return whole(new Uint8Array(source.slice(0)));
    if ('base64' in source) return whole(fromBase64(source.base64));
    if ('url' in source && source.url) return fromUrl(source, context);
  }
  throw invalid('is of no known kind');
}

function checkContent(file: SourceFile): void {
  if (!file.length) throw new PdfError('empty-file', 'The file has 0 bytes. Check how it is made and sent.');
  const start = new TextDecoder('latin1').decode(file.head.subarray(0, 2 ** 16));
  if (start.includes('%PDF-')) return;
  const what = /<(!doctype html|html|head|body|form)[\s>]/i.test(start)
    ? `${file.url ? 'The server sent' : 'The file is'} an HTML page, not a PDF: perhaps a login page, or the app's own ` +
      'index.html. Check the URL and the sign-in.'
    : `The file is not a PDF: it starts with ${JSON.stringify(start.slice(0, 16))}, not "%PDF-". Check the source.`;
  throw new PdfError('not-pdf', what);
}

export async function readSource(source: PdfSource, context: HttpContext): Promise<SourceFile> {
  const file = await read(source, context).catch((cause: unknown) => {
    throw cause instanceof PdfError ? cause : invalid(`cannot be read (${messageOf(cause)})`, cause);
  });
  checkContent(file);
  return file;
}

/** Whether two sources say the same, so that an object made anew on each check does not reload the document. */
export function isSameSource(a: PdfSource | null | undefined, b: PdfSource | null | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if ('base64' in a && 'base64' in b) return a.base64 === b.base64;
  const isAddress = (source: object) => source instanceof URL || 'url' in source;
  return isAddress(a) && isAddress(b) && JSON.stringify(a) === JSON.stringify(b);
}
