import { HttpClient, HttpErrorResponse, HttpEventType, type HttpResponseBase } from '@angular/common/http';
import { inject } from '@angular/core';
import { onAbort } from '../core/async';
import type { PdfFeature } from '../core/options';
import { TRANSPORT, type Transport } from './transport';

function toResponse({ status, headers }: HttpResponseBase, body: ArrayBuffer | null): Response {
  const entries = headers.keys().map((name): [string, string] => [name, headers.get(name) ?? '']);
  return new Response(body?.byteLength ? body : null, { status, headers: entries });
}

function throughHttpClient(): Transport {
  const http = inject(HttpClient);
  return (url, { headers, withCredentials, signal, onBytes }) =>
    new Promise((resolve, reject) => {
      const options = {
        headers,
        withCredentials,
        responseType: 'arraybuffer',
        observe: 'events',
        reportProgress: true,
        transferCache: false,
      } as const;
      const request = http.get(url.href, options).subscribe({
        next: (event) => {
          if (event.type === HttpEventType.DownloadProgress) onBytes(event.loaded, event.total ?? null);
          if (event.type === HttpEventType.Response) resolve(toResponse(event, event.body));
        },
        error: (error: unknown) =>
          error instanceof HttpErrorResponse && error.status >= 400
            ? resolve(toResponse(error, null))
            : reject(error),
        complete: () => reject(new Error('an interceptor ended the request without a response')),
      });
      onAbort(signal, () => {
        request.unsubscribe();
        reject(signal.reason);
      });
    });
}

/** Reads documents through Angular's `HttpClient`, so that the app's interceptors see each request, ranges too. */
export function withHttpClient(): PdfFeature {
  return { providers: [{ provide: TRANSPORT, useFactory: throughHttpClient }] };
}
