import { messageOf, PdfError } from '../core/error';

/** Without the query, which may hold a token. */
export function describeUrl(url: URL | undefined): string {
  if (!url) return 'The server';
  return url.protocol.startsWith('http') ? url.origin + url.pathname : `The ${url.protocol} URL`;
}

export const isRefusal = (status: number) => status === 401 || status === 403;

export function statusError(url: URL | undefined, status: number, cause?: unknown): PdfError {
  const answer = `${describeUrl(url)} answered with status ${status}.`;
  if (status === 404 || status === 410) return new PdfError('not-found', `${answer} Check the URL.`, cause);
  if (!isRefusal(status)) return new PdfError('http-error', `${answer} Check the server's log.`, cause);
  const remedy = 'Sign in, or pass { url, headers }, { url, withCredentials } or { url, renew }.';
  return new PdfError('unauthorized', `${answer} ${remedy}`, cause);
}

export function networkError(url: URL | undefined, cause: unknown, reason = messageOf(cause)): PdfError {
  const isForeign = url && url.origin !== location.origin;
  const cors = isForeign ? ', and that the server allows this origin and the headers (CORS)' : '';
  const message = `${describeUrl(url)} could not be read (${reason}). Check the connection${cors}.`;
  return new PdfError('network', message, cause);
}

export function loginPageError(url: URL | undefined): PdfError {
  const message = `${describeUrl(url)} now answers with an HTML page, perhaps a login page.`;
  return new PdfError('unauthorized', `${message} Sign in, then try again.`);
}

/** The server no longer has the edition that is open. */
export class FileChangedError extends PdfError {
  constructor(url: URL) {
    const remedy = 'The rest of the open edition is gone from there, so open the file again.';
    super('network', `${describeUrl(url)} changed while it was being read. ${remedy}`);
  }
}

export function invalidSource(problem: string, cause?: unknown): PdfError {
  const kinds =
    'a URL, Blob, File, ArrayBuffer, Uint8Array, { base64 }, { url } or HttpResponse, ' +
    'or a promise, Observable or Resource of one';
  return new PdfError('invalid-source', `The src ${problem}. Pass ${kinds}.`, cause);
}
