import {
  HttpClient,
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  type HttpResponseBase,
} from '@angular/common/http';
import { inject } from '@angular/core';
import { onAbort } from '../core/async';
import type { PdfFeature } from '../core/options';
import { TRANSPORT, type Transport } from './transport';

function toResponse({ status, headers, url }: HttpResponseBase, body: BodyInit | null): Response {
  const entries = headers.keys().map((name): [string, string] => [name, headers.get(name) ?? '']);
  // The URL shows whether a redirect has led to another origin.
  return Object.defineProperty(new Response(body, { status, headers: entries }), 'url', { value: url ?? '' });
}

/** A stream of the one chunk that `HttpClient` gives at the end. */
function streamOf(body: Promise<ArrayBuffer | null>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async start(controller) {
      controller.enqueue(new Uint8Array((await body) ?? new ArrayBuffer(0)));
      controller.close();
    },
  });
}

function throughHttpClient(): Transport {
  const http = inject(HttpClient);
  return (url, { headers, withCredentials, signal, onBytes }) => {
    const response = Promise.withResolvers<Response>();
    const body = Promise.withResolvers<ArrayBuffer | null>();
    body.promise.catch(response.reject);

    const next = (event: HttpEvent<ArrayBuffer>) => {
      if (event.type === HttpEventType.DownloadProgress) onBytes(event.loaded);
      // A whole file's headers go ahead, to decide on parts. Others may yet be replaced by an interceptor's retry.
      if (event.type === HttpEventType.ResponseHeader && event.status === 200) {
        response.resolve(toResponse(event, streamOf(body.promise)));
      }
      if (event.type === HttpEventType.Response) {
        body.resolve(event.body);
        response.resolve(toResponse(event, event.body?.byteLength ? streamOf(body.promise) : null));
      }
    };
    const error = (cause: unknown) => {
      if (cause instanceof HttpErrorResponse && cause.status >= 400)
        response.resolve(toResponse(cause, null));
      body.reject(cause);
    };
    const complete = () => body.reject(new Error('an interceptor ended the request without a response'));

    const request = http
      .get(url.href, {
        headers,
        withCredentials,
        responseType: 'arraybuffer',
        observe: 'events',
        reportProgress: true,
        transferCache: false,
      })
      .subscribe({ next, error, complete });
    onAbort(signal, () => {
      request.unsubscribe();
      body.reject(signal.reason);
    });
    return response.promise;
  };
}

/** Reads documents through Angular's `HttpClient`, so that the app's interceptors see each request, ranges too. */
export function withHttpClient(): PdfFeature {
  return { providers: [{ provide: TRANSPORT, useFactory: throughHttpClient }] };
}
