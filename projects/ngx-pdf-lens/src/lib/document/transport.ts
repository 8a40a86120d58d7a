import { InjectionToken } from '@angular/core';

export interface TransportRequest {
  readonly headers: Readonly<Record<string, string>>;
  readonly withCredentials: boolean;
  readonly signal: AbortSignal;
  /** For a transport that gives its response only once all of it has come. */
  onBytes(loaded: number, total: number | null): void;
}

/** Sends one GET. It rejects only when there is no answer. */
export type Transport = (url: URL, request: TransportRequest) => Promise<Response>;

export const throughFetch: Transport = (url, { headers, withCredentials, signal }) =>
  fetch(url, { headers, signal, credentials: withCredentials ? 'include' : 'same-origin' });

export const TRANSPORT = new InjectionToken<Transport>('PdfTransport', { factory: () => throughFetch });
