import { createComponent, DestroyRef, EnvironmentInjector, inject, type Type } from '@angular/core';

/** Keeps a component's styles in the page for as long as the caller lives, so that several can share one sheet. */
export function useStyles(carrier: Type<unknown>): void {
  const styles = createComponent(carrier, { environmentInjector: inject(EnvironmentInjector) });
  inject(DestroyRef).onDestroy(() => styles.destroy());
}
