import { afterNextRender, DestroyRef, inject } from '@angular/core';
import { watchSizes } from '../core/layout';

/** Calls back with an element's width once it is rendered, and whenever its size changes. */
export function observeSize(element: () => HTMLElement, changed: (width: number) => void): void {
  let stop: (() => void) | undefined;
  afterNextRender(() => {
    const report = () => changed(element().offsetWidth);
    report();
    stop = watchSizes([element()], report);
  });
  inject(DestroyRef).onDestroy(() => stop?.());
}
