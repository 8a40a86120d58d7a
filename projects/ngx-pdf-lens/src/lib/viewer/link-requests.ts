import { Location } from '@angular/common';
import { afterRenderEffect, computed, inject, Injector, untracked } from '@angular/core';
import { PdfPanels } from '../controls/panels';
import { PdfEvents } from '../core/events';
import { type PdfShortcut, Settings } from '../core/options';
import { PdfFindController } from '../find/controller';
import { PdfLinks } from '../pages/links';
import { Keyboard } from './keyboard';

const NAMED_ACTIONS = new Map<string, PdfShortcut>([
  ['Print', 'print'],
  ['SaveAs', 'download'],
  ['Find', 'find'],
  ['FullScreen', 'presentationMode'],
]);

/** Carries out what links ask of the parts that they cannot reach themselves. */
export function serveLinkRequests(): void {
  const find = inject(PdfFindController);
  const panels = inject(PdfPanels);
  const keyboard = inject(Keyboard);
  inject(PdfLinks).requests.subscribe(({ action, search }) => {
    const command = NAMED_ACTIONS.get(action);
    if (search) {
      void find.search(search.replace(/^"([^"]*)"$/, '$1'));
      panels.setFindbarOpen(true);
    } else if (command) {
      keyboard.run(command);
    }
  });
}

/** Under the `followUrlHash` option, applies the hash of the app's URL to each document, and again when it changes. */
export function followUrlHash(): void {
  const injector = inject(Injector);
  const settings = inject(Settings);
  const links = inject(PdfLinks);
  const events = inject(PdfEvents);
  const follows = computed(() => settings.get('followUrlHash'));
  afterRenderEffect((cleanUp) => {
    if (!follows()) return;
    let applied = '';
    // With hash routing, ours is the part after the last #.
    const apply = () =>
      void links.goToHash((applied = location.href.includes('#') ? location.href.replace(/^.*#/, '') : ''));
    const changed = () => (applied && location.href.endsWith(`#${applied}`)) || apply();
    untracked(() => {
      apply();
      const stop = injector.get(Location).onUrlChange(changed);
      // By the next microtask the old document has gone, so the hash waits for the new one.
      const closing = events.on('closed').subscribe(() => queueMicrotask(apply));
      cleanUp(() => {
        stop();
        closing.unsubscribe();
      });
    });
  });
}
