import type { HttpEvent, HttpResponse } from '@angular/common/http';
import type { Resource } from '@angular/core';
import type { Observable } from 'rxjs';

/** What `renew` gives. Headers that it leaves out stay as they were, unless the URL is on another origin. */
export type PdfRenewal = string | URL | Omit<PdfUrlSource, 'renew'>;

/** A URL with what its requests need. */
export interface PdfUrlSource {
  readonly url: string | URL;
  /** Sent with every request for the document, and with no other. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether cookies go to another origin too. */
  readonly withCredentials?: boolean;
  /** Asked after a 401 or 403, for fresh credentials to the same file. */
  readonly renew?: () => PdfRenewal | PromiseLike<PdfRenewal> | Observable<PdfRenewal>;
}

/** A file, or its address. */
export type PdfSource =
  string | URL | Blob | ArrayBuffer | Uint8Array | { readonly base64: string } | PdfUrlSource;

/** A source, or a response that holds a file and its name. */
export type PdfReadySource = PdfSource | HttpResponse<Blob | ArrayBuffer> | Response;

/** Anything that a viewer can open, also while it is still on its way. */
export type PdfSourceInput =
  | PdfReadySource
  | PromiseLike<PdfReadySource | null | undefined>
  | Observable<PdfReadySource | HttpEvent<Blob | ArrayBuffer> | null | undefined>
  | Resource<PdfReadySource | null | undefined>;

/** A URL source, resolved against the app's base. */
export interface Address extends Omit<PdfUrlSource, 'renew'> {
  readonly url: URL;
}

/** The part of an `HttpResponse` that is read. The class is not imported, so an app without it pays nothing. */
export type ResponseLike = Pick<HttpResponse<Blob | ArrayBuffer>, 'body' | 'headers' | 'url'>;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const isHttpResponse = (source: unknown): source is ResponseLike =>
  isObject(source) && 'body' in source && 'headers' in source && !(source instanceof Response);

export const urlOf = ({ url }: { url: string | null }) => (url ? new URL(url, document.baseURI) : undefined);

/** The `{ url }` form of a source that is an address. */
export function urlSourceOf(source: unknown): PdfUrlSource | null {
  if ((source && typeof source === 'string') || source instanceof URL) return { url: source };
  return isObject(source) && 'url' in source && source.url && !('body' in source)
    ? (source as PdfUrlSource)
    : null;
}

/** It throws for a malformed URL. */
export function addressOf(source: unknown): Address | null {
  const given = urlSourceOf(source);
  if (!given) return null;
  const { url, headers, withCredentials } = given;
  return { url: new URL(url, document.baseURI), headers, withCredentials };
}

/** In what two sources differ. An object made anew on each check says the same as the last. */
export function differenceOf(a: unknown, b: unknown): 'nothing' | 'headers' | 'query' | 'file' {
  if (a === b) return 'nothing';
  if (isHttpResponse(a) && isHttpResponse(b)) return a.body === b.body ? 'nothing' : 'file';
  if (isObject(a) && isObject(b) && 'base64' in a && 'base64' in b) {
    return a.base64 === b.base64 ? 'nothing' : 'file';
  }
  const first = urlSourceOf(a);
  const second = urlSourceOf(b);
  if (!first || !second) return 'file';
  if (String(first.url) !== String(second.url)) {
    const withoutQuery = ({ url }: PdfUrlSource) => String(url).replace(/^([^?#]*)\?[^#]*/, '$1');
    return withoutQuery(first) === withoutQuery(second) ? 'query' : 'file';
  }
  const credentials = ({ headers = {}, withCredentials = false }: PdfUrlSource) =>
    JSON.stringify([headers, withCredentials]);
  return credentials(first) === credentials(second) ? 'nothing' : 'headers';
}
