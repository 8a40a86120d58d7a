import { computed, effect, inject, NgZone, untracked } from '@angular/core';
import { DocumentState } from '../document/state';
import { PdfEngine } from '../engine/engine';
import { lockForm } from '../engine/field-locks';
import type { PDFPageView } from '../engine/pdfjs';
import { PdfPages } from './pages';

/** Locks the form while the app forbids filling it in, on the pages that are drawn and on those to come. */
export function obeyFillPermission(): void {
  const state = inject(DocumentState);
  const engine = inject(PdfEngine);
  const isLocked = computed(() => !state.appAllows('fillForms'));
  effect((cleanUp) => {
    const viewer = engine.viewer();
    if (!viewer || !isLocked()) return;
    // A page that fails to give its annotations has drawn none.
    const update = (view: PDFPageView) =>
      void lockForm(view, () => untracked(isLocked)).catch(() => undefined);
    const updateAll = () => (viewer.getCachedPageViews() as Set<PDFPageView>).forEach(update);
    const locked = new AbortController();
    for (const name of ['annotationlayerrendered', 'xfalayerrendered']) {
      viewer.eventBus.on(name, ({ source }: { source: PDFPageView }) => update(source), {
        signal: locked.signal,
      });
    }
    updateAll();
    cleanUp(() => {
      locked.abort();
      updateAll();
    });
  });
}

/** Pages that were painted before they turned dark do not know where their photographs are. */
export function repaintForDarkPages(): void {
  const engine = inject(PdfEngine);
  const pages = inject(PdfPages);
  const zone = inject(NgZone);
  effect(() => {
    if (pages.colors() === 'dark') untracked(() => zone.runOutsideAngular(() => engine.viewer()?.refresh()));
  });
}
