import type { HttpErrorResponse, HttpEvent, HttpResourceRef } from '@angular/common/http';
import { effect, type Injector, isSignal, type Resource, untracked } from '@angular/core';
import { isObservable, Observable, type Observer, type Unsubscribable } from 'rxjs';
import { messageOf, PdfError } from '../core/error';
import type { PdfProgressEvent } from '../core/events';
import { networkError, statusError } from './errors';
import { isHttpResponse, isObject, type PdfReadySource, type PdfSourceInput, urlOf } from './source';

/** A source that is still on its way. */
export type PendingSource = Exclude<PdfSourceInput, PdfReadySource>;

/** Hears what becomes of a pending source. */
export interface SourceListener {
  /** The last value no longer holds, and another is coming. */
  waiting(): void;
  /** The same value is asked for again. */
  reloading(): void;
  progress(event: PdfProgressEvent): void;
  value(source: PdfReadySource | null): void;
  failed(error: PdfError): void;
}

type Value = PdfReadySource | null | undefined;

const isPromise = (source: unknown): source is PromiseLike<Value> => isObject(source) && 'then' in source;

const isResource = (source: unknown): source is Resource<Value> =>
  isObject(source) && 'status' in source && isSignal(source.status);

export const isPending = (source: unknown): source is PendingSource =>
  isPromise(source) || isObservable(source) || isResource(source);

/** Whether asking again can have another outcome. */
export const canReload = (source: PendingSource) => isObservable(source) || 'reload' in source;

/** Has a resource that has failed ask again. An `Observable` does so on each subscription. */
export function reload(source: PendingSource): void {
  if (isResource(source)) (source as Partial<HttpResourceRef<Value>>).reload?.();
}

const isHttpError = (error: unknown): error is HttpErrorResponse =>
  isObject(error) && 'name' in error && error.name === 'HttpErrorResponse';

function errorOf(thrown: unknown): PdfError {
  if (thrown instanceof PdfError) return thrown;
  // A resource wraps what is no `Error`.
  const error = thrown instanceof Error && isHttpError(thrown.cause) ? thrown.cause : thrown;
  if (!isHttpError(error)) {
    return new PdfError('unknown', `The src failed before it gave a file (${messageOf(error)}).`, error);
  }
  const url = urlOf(error);
  if (!error.status) return networkError(url, error, 'no answer came');
  if (error.status >= 300) return statusError(url, error.status, error);
  const remedy = "Ask with responseType: 'blob', or with httpResource.blob().";
  return new PdfError('invalid-source', `The src is a response that could not be parsed. ${remedy}`, error);
}

function followResource(resource: Resource<Value>, listener: SourceListener, injector: Injector) {
  const { headers, progress } = resource as Partial<HttpResourceRef<Value>>;
  let wasWaiting = false;
  const watcher = effect(
    () => {
      const status = resource.status();
      const error = resource.error();
      const body = status === 'error' ? undefined : resource.value();
      const isWaiting = status === 'loading';
      const received = isWaiting ? progress?.() : undefined;
      untracked(() => {
        if (isWaiting && !wasWaiting) listener.waiting();
        wasWaiting = isWaiting;
        if (received) listener.progress({ loaded: received.loaded, total: received.total ?? null });
        if (status === 'reloading') listener.reloading();
        if (isWaiting || status === 'reloading') return;
        if (status === 'error') return listener.failed(errorOf(error));
        // An `httpResource` keeps the headers, which have the file's name, apart from its value.
        const isContent = body instanceof Blob || body instanceof ArrayBuffer;
        const response = isContent && headers?.() && { body, headers: headers(), url: null };
        listener.value((response as Value) || body || null);
      });
    },
    { injector },
  );
  return { unsubscribe: () => watcher.destroy() };
}

const isHttpEvent = (value: unknown): value is HttpEvent<unknown> =>
  isObject(value) && 'type' in value && typeof value.type === 'number';

/** `HttpEventType.DownloadProgress`. */
const DOWNLOAD_PROGRESS = 3;

function observerFor(listener: SourceListener): Observer<unknown> {
  let hasValue = false;
  return {
    next: (value) => {
      if (value instanceof Response && !value.ok) {
        hasValue = true;
        listener.failed(statusError(urlOf(value), value.status));
      } else if (!isHttpEvent(value) || isHttpResponse(value)) {
        hasValue = true;
        listener.value((value as Value) || null);
      } else if (value.type === DOWNLOAD_PROGRESS) {
        listener.progress({ loaded: value.loaded, total: value.total ?? null });
      }
    },
    error: (error: unknown) => listener.failed(errorOf(error)),
    complete: () => hasValue || listener.value(null),
  };
}

export function follow(source: PendingSource, listener: SourceListener, injector: Injector): Unsubscribable {
  if (isResource(source)) return followResource(source, listener, injector);
  const values: Observable<unknown> = isObservable(source)
    ? source
    : new Observable((subscriber) => {
        source.then(
          (value) => subscriber.next(value),
          (error: unknown) => subscriber.error(error),
        );
      });
  return values.subscribe(observerFor(listener));
}
