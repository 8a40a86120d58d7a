import {
  computed,
  type DestroyRef,
  effect,
  type Injector,
  isSignal,
  type Signal,
  untracked,
} from '@angular/core';
import { Registry } from '../core/lifetime';

type Members = Record<PropertyKey, unknown>;
type Method = (...args: unknown[]) => unknown;

/** Keeps an item in whichever registry is the current one. */
function movingRegistry(current: () => Registry<unknown>, injector: Injector) {
  return {
    items: computed(() => current().items()),
    add(item: unknown, until: DestroyRef) {
      const moving = effect(
        (cleanUp) => {
          const registry = current();
          cleanUp(untracked(() => registry.register(item)));
        },
        { injector },
      );
      until.onDestroy(() => moving.destroy());
    },
  };
}

/** A signal that follows another service's, with its `set` and `update` if it has them. */
function movingSignal(current: () => Members & Signal<unknown>): Signal<unknown> {
  const writers = ['set', 'update']
    .filter((name) => name in untracked(current))
    .map((name) => [name, (value: unknown) => (untracked(current)[name] as Method)(value)]);
  return Object.assign(
    computed(() => current()()),
    Object.fromEntries(writers),
  );
}

/**
 * An object that stands for whichever service is the current one. Controls keep a service's signals and methods from
 * their construction on, so those follow a change too.
 */
export function standInFor(service: Signal<object>, injector: Injector): object {
  const kept = new Map<PropertyKey, unknown>();
  const memberOf = <T>(key: PropertyKey) => (service() as Members)[key] as T;
  const follow = (key: PropertyKey): unknown => {
    const value = untracked(() => memberOf(key));
    if (value instanceof Registry) return movingRegistry(() => memberOf(key), injector);
    if (isSignal(value)) return movingSignal(() => memberOf(key));
    if (typeof value !== 'function' || key === 'constructor') return undefined;
    return (...args: unknown[]) => Reflect.apply(memberOf<Method>(key), service(), args);
  };
  return new Proxy(
    {},
    {
      get: (_, key) => {
        // Angular asks each provided value for this hook.
        if (key === 'ngOnDestroy') return undefined;
        kept.set(key, kept.get(key) ?? follow(key));
        return kept.get(key) ?? memberOf(key);
      },
      set: (_, key, value) => Reflect.set(untracked(service), key, value),
      getPrototypeOf: () => Object.getPrototypeOf(untracked(service)),
    },
  );
}
