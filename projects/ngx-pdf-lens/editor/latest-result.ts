import { computed, type Signal, signal } from '@angular/core';

/**
 * The result of the promise that `start` last gave, and `meanwhile` until that is there or if it fails. Not Angular's
 * `resource`, which is experimental in 21.
 */
export function latestResult<T>(start: () => Promise<T> | null, meanwhile: T): Signal<T> {
  const latest = computed(() => {
    const result = signal(meanwhile);
    start()?.then(result.set, () => undefined);
    return result;
  });
  return computed(() => latest()());
}
