import { effect, inject } from '@angular/core';
import { Settings } from '../core/options';
import { Changes } from './changes';

/** The listener exists only while there is something to lose, since it keeps a page out of the back-forward cache. */
export function warnOnLeave(): void {
  const settings = inject(Settings);
  const changes = inject(Changes);
  effect((cleanUp) => {
    if (!settings.get('warnOnLeave') || !changes.dirty()) return;
    const ask = (event: BeforeUnloadEvent) => event.preventDefault();
    window.addEventListener('beforeunload', ask);
    cleanUp(() => window.removeEventListener('beforeunload', ask));
  });
}
