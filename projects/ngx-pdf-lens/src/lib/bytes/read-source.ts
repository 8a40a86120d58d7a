import { messageOf, PdfError } from '../core/error';
import { invalidSource, networkError, statusError } from './errors';
import type { FileBytes, Provenance } from './file-bytes';
import { nameFromDisposition, nameFromUrl } from './file-name';
import { openUrl, type ReadContext } from './open-url';
import {
  isHttpResponse,
  isObject,
  type PdfReadySource,
  type PdfUrlSource,
  urlOf,
  urlSourceOf,
} from './source';
import { WholeFile } from './whole-file';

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

async function fromUrl({ renew, ...source }: PdfUrlSource, context: ReadContext): Promise<FileBytes> {
  if (/^(JVBERi|%PDF-)/.test(String(source.url)))
    throw invalidSource('is a string with the content of a PDF, not a URL');
  const url = new URL(source.url, document.baseURI);
  // Decoded here, since a content security policy may not let us fetch it.
  if (/^data:[^,]*;base64,/i.test(url.href))
    return new WholeFile(fromBase64(decodeURIComponent(url.href.split('#')[0])));
  return openUrl({ ...source, url }, renew, context);
}

function provenanceOf(response: { url: string | null; headers: Pick<Headers, 'get'> }): Provenance {
  const url = urlOf(response);
  const name = nameFromDisposition(response.headers.get('content-disposition'));
  return { url, name: name ?? (url ? nameFromUrl(url) : null) };
}

async function fromResponse(response: Response): Promise<FileBytes> {
  const provenance = provenanceOf(response);
  if (!response.ok) throw statusError(provenance.url, response.status);
  // A clone, so that a retry can read the body again.
  const body = await response
    .clone()
    .arrayBuffer()
    .catch((cause: unknown) => Promise.reject(networkError(provenance.url, cause)));
  return new WholeFile(new Uint8Array(body), provenance);
}

/** Buffers are copied, because pdf.js takes over the one that it is given. */
async function bytesOf(content: unknown): Promise<Uint8Array<ArrayBuffer>> {
  if (content instanceof Blob) return new Uint8Array(await content.arrayBuffer());
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
  if (isObject(content)) {
    if ('byteLength' in content) return new Uint8Array((content as ArrayBuffer).slice(0));
    if ('base64' in content) return fromBase64(content.base64 as string);
    if ('changingThisBreaksApplicationSecurity' in content) {
      const remedy = 'The viewer needs no DomSanitizer: pass the plain string.';
      throw new PdfError('invalid-source', `The src is a SafeResourceUrl, as an <iframe> takes. ${remedy}`);
    }
  }
  throw invalidSource('is of no known kind');
}

async function read(source: PdfReadySource, context: ReadContext): Promise<FileBytes> {
  const address = urlSourceOf(source);
  if (address) return fromUrl(address, context);
  if (source instanceof Response) return fromResponse(source);
  if (isHttpResponse(source)) {
    const body = source.body ?? new ArrayBuffer(0);
    if (typeof body === 'string') {
      const remedy = "Text corrupts a PDF: ask with responseType: 'blob'.";
      throw new PdfError('invalid-source', `The src is a response that was read as text. ${remedy}`);
    }
    return new WholeFile(await bytesOf(body), provenanceOf(source));
  }
  return new WholeFile(await bytesOf(source), { name: source instanceof File ? source.name : null });
}

/** Gives a source's bytes, as soon as pdf.js can start on them. */
export async function readSource(source: PdfReadySource, context: ReadContext): Promise<FileBytes> {
  const file = await read(source, context).catch((cause: unknown) => {
    throw cause instanceof PdfError ? cause : invalidSource(`cannot be read (${messageOf(cause)})`, cause);
  });
  if (!file.length) throw new PdfError('empty-file', 'The file has 0 bytes. Check how it is made and sent.');
  return file;
}
