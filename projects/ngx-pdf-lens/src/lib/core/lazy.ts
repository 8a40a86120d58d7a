import { type Signal, signal } from '@angular/core';
import { isOffline, offlineError } from './offline';
import { messageOf, PdfError } from './error';

/** Code that is fetched once, for all viewers, when the first of them needs it. */
export interface Lazy<T> {
  /** `null` until it has come. */
  readonly value: Signal<T | null>;
  load(): Promise<T>;
}

/** `subject` starts the error's sentence. */
export function lazy<T>(subject: string, fetch: () => Promise<T>): Lazy<T> {
  const value = signal<T | null>(null);
  let loading: Promise<T> | undefined;
  const keep = (code: T) => {
    value.set(code);
    return code;
  };
  const explain = (cause: unknown) => {
    loading = undefined;
    if (isOffline()) throw offlineError(subject, cause);
    const remedy = 'Check that all the files of the build are deployed, then reload the page.';
    throw new PdfError(
      'assets-missing',
      `${subject} could not be loaded (${messageOf(cause)}). ${remedy}`,
      cause,
    );
  };
  return { value, load: () => (loading ??= fetch().then(keep, explain)) };
}
