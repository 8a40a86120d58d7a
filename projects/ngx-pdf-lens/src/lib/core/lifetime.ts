import { DestroyRef, inject, signal } from '@angular/core';

/** Aborts when whatever is being created is destroyed. */
export function injectLifetime(): AbortSignal {
  const lifetime = new AbortController();
  inject(DestroyRef).onDestroy(() => lifetime.abort());
  return lifetime.signal;
}

/** A list that components and directives stand in for as long as they live. */
export class Registry<T> {
  private readonly list = signal<readonly T[]>([]);
  readonly items = this.list.asReadonly();

  add(item: T, until: DestroyRef): void {
    until.onDestroy(this.register(item));
  }

  /** Adds an item, and gives the function that takes it out. */
  register(item: T): () => void {
    this.list.update((items) => [...items, item]);
    return () => this.list.update((items) => items.filter((other) => other !== item));
  }
}
