import { afterNextRender, DestroyRef, inject } from '@angular/core';

/** Calls back with an element's width once it is rendered, and whenever its size changes. */
export function observeSize(element: () => HTMLElement, changed: (width: number) => void): void {
  let observer: ResizeObserver | undefined;
  afterNextRender(() => {
    const report = () => changed(element().offsetWidth);
    report();
    observer = new ResizeObserver(report);
    observer.observe(element());
  });
  inject(DestroyRef).onDestroy(() => observer?.disconnect());
}
