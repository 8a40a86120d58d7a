import { afterRenderEffect, inject, NgZone, untracked } from '@angular/core';
import { PdfScreen } from 'ngx-pdf-lens';
import { ClipboardInput } from './clipboard';
import { Commands } from './commands';
import { KeyInput } from './keys';
import { Markup } from './markup';
import { Placement } from './placement';
import { PointerInput } from './pointer';
import { Sketch } from './sketch';
import { Stamps } from './stamps';
import { Toolbox } from './toolbox';
import { Typing } from './typing';

export const INPUT_PROVIDERS = [
  ClipboardInput,
  Commands,
  KeyInput,
  Markup,
  Placement,
  PointerInput,
  Sketch,
  Stamps,
  Toolbox,
  Typing,
];

/** Takes the reader's input for as long as a document shows. */
export function listenForInput(): void {
  const screen = inject(PdfScreen);
  const zone = inject(NgZone);
  const clipboard = inject(ClipboardInput);
  const keys = inject(KeyInput);
  const markup = inject(Markup);
  const pointer = inject(PointerInput);
  afterRenderEffect((cleanUp) => {
    const pages = screen.element();
    if (!pages) return;
    const viewer = pages.closest<HTMLElement>('pdf-viewer') ?? pages;
    const shown = new AbortController();
    cleanUp(() => untracked(() => shown.abort()));
    zone.runOutsideAngular(() => {
      pointer.listen(pages, shown.signal);
      markup.listen(pages, shown.signal);
      keys.listen(pages, viewer, shown.signal);
      clipboard.listen(viewer, shown.signal);
    });
  });
}
