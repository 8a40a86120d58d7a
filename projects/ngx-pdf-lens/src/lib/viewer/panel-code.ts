import { DestroyRef, effect, ElementRef, inject, NgZone, PendingTasks } from '@angular/core';
import { PdfPanels } from '../controls/panels';
import { asPdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { lazy } from '../core/lazy';
import { DocumentState } from '../document/state';
import { placesCode } from '../document/text/places-code';
import { PdfFindController } from '../find/controller';
import { searchCode } from '../find/search-code';

/** By then the first page's neighbours are painted. */
const AFTER_FIRST_PAGE_MS = 1000;

export const panelCode = lazy('The findbar, the sidebar and the menu', () => import('./panels'));

/** Fetches the panels' code when one is asked for. Once the reader or the first page is there, it comes unasked, with the search's. */
export function fetchPanelsInTime(): void {
  const panels = inject(PdfPanels);
  const find = inject(PdfFindController);
  const state = inject(DocumentState);
  const tasks = inject(PendingTasks);
  const zone = inject(NgZone);
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  effect(() => {
    if (panelCode.value()) return;
    const needs = [
      panels.findbarOpen(),
      panels.sidebarOpen(),
      panels.menuOpener(),
      find.request(),
      find.pins()[0],
    ];
    if (!needs.some(Boolean)) return;
    const done = tasks.add();
    void panelCode
      .load()
      .catch((error: unknown) => state.report(asPdfError(error)))
      .finally(done);
  });

  // Nobody waits for it yet, so a failure is reported only when they do.
  const prefetch = () =>
    void Promise.allSettled([panelCode, searchCode, placesCode].map((code) => code.load()));
  let timer: ReturnType<typeof setTimeout> | undefined;
  inject(PdfEvents)
    .on('pageRendered')
    .subscribe(() => (timer ??= zone.runOutsideAngular(() => setTimeout(prefetch, AFTER_FIRST_PAGE_MS))));
  inject(DestroyRef).onDestroy(() => clearTimeout(timer));
  zone.runOutsideAngular(() => {
    for (const type of ['pointermove', 'pointerdown', 'focusin'])
      element.addEventListener(type, prefetch, { once: true, passive: true });
  });
}
