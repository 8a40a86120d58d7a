import { InjectionToken } from '@angular/core';

export interface TransportRequest {
  readonly headers: Readonly<Record<string, string>>;
  readonly withCredentials: boolean;
  /** Whether nobody is waiting for the answer yet. */
  readonly isBackground: boolean;
  readonly signal: AbortSignal;
  /** For a transport that gives the body only once all of it has come. */
  onBytes(loaded: number): void;
}

/** Sends one GET. It rejects only when there is no answer. */
export type Transport = (url: URL, request: TransportRequest) => Promise<Response>;

export const throughFetch: Transport = (url, { headers, withCredentials, isBackground, signal }) =>
  fetch(url, {
    headers,
    signal,
    credentials: withCredentials ? 'include' : 'same-origin',
    priority: isBackground ? 'low' : 'auto',
    // The browser's cache would make a part wait for other requests for the file, or piece it together itself.
    cache: 'Range' in headers ? 'no-store' : 'default',
  });

export const TRANSPORT = new InjectionToken<Transport>('PdfTransport', { factory: () => throughFetch });
