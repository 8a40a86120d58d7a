import { computed, effect, ElementRef, inject, NgZone, untracked } from '@angular/core';
import { CertificationGate } from '../document/certification';
import { DocumentState } from '../document/state';
import { PdfEngine } from '../engine/engine';
import { lockForm } from '../engine/seam/field-locks';
import type { PDFPageView } from '../engine/pdfjs';
import { PdfPages } from './pages';

/** Locks the form while the app or a certification forbids filling it in, on the pages that are drawn and on those to come. */
export function obeyFillPermission(): void {
  const state = inject(DocumentState);
  const engine = inject(PdfEngine);
  const isLocked = computed(() =>
    state.current()?.certification ? !state.allows('fillForms') : !state.appAllows('fillForms'),
  );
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

/** Stops the reader at the fields of a form whose certification allows no change, until they have agreed to void it. */
export function warnAtCertifiedFields(): void {
  const gate = inject(CertificationGate);
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const stop = (event: Event) => {
    const { key = '', ctrlKey, metaKey } = event as KeyboardEvent;
    const isHarmless = /^(Tab|Shift|Escape)$/.test(key) || ctrlKey || metaKey;
    const field = (event.target as Element).closest(
      '.annotationLayer :is(input, textarea, select, .buttonWidgetAnnotation a)',
    );
    if (!field || isHarmless || gate.passes('fillForms')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click', 'keydown', 'beforeinput'])
    element.addEventListener(type, stop, { capture: true });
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
