import { afterEveryRender, ApplicationRef, inject, NgZone } from '@angular/core';
import { injectLifetime } from '../core/lifetime';

/**
 * Keys that queue up behind a long task arrive with no frame between them. What one of them changed is rendered before
 * the next is handled, or that one would act on old rows and inputs, or miss the field that was to take the focus.
 */
export function renderBetweenKeys(viewer: HTMLElement): void {
  const app = inject(ApplicationRef);
  const zone = inject(NgZone);
  const signal = injectLifetime();
  let isRendered = true;

  const catchUp = (key: KeyboardEvent) => {
    zone.run(() => app.tick());
    const focused = viewer.querySelector(':focus');
    if (!focused || focused === key.target) return;
    // The browser types into whatever has the focus by then, but listeners need the key sent again.
    key.stopPropagation();
    if (!focused.dispatchEvent(new KeyboardEvent(key.type, key))) key.preventDefault();
  };
  const heard = (event: Event) => {
    // An event from a script can come in the middle of a render.
    if (!event.isTrusted) return;
    if (!isRendered && event instanceof KeyboardEvent) catchUp(event);
    isRendered = false;
  };

  afterEveryRender(() => (isRendered = true));
  zone.runOutsideAngular(() => {
    for (const type of ['keydown', 'click']) viewer.addEventListener(type, heard, { capture: true, signal });
  });
}
