import { DestroyRef, Injector, type Type, untracked } from '@angular/core';

/** Creates an app's class where it can inject a viewer's services. It ends with that viewer at the latest. */
export function createIn<T>(viewer: Injector, type: Type<T>): { instance: T; destroy(): void } {
  const injector = Injector.create({ providers: [type], parent: viewer });
  const forget = viewer.get(DestroyRef).onDestroy(() => injector.destroy());
  return {
    instance: untracked(() => injector.get(type)),
    destroy() {
      forget();
      injector.destroy();
    },
  };
}
