// Angular's signal forms give a value accessor an `NgControl` that can only be read. The field behind it is not typed.
import { computed, effect, type Injector, type Signal, untracked, type WritableSignal } from '@angular/core';
import type { NgControl, ValidationErrors } from '@angular/forms';

interface Binding {
  readonly element: HTMLElement;
  readonly parseErrorsSource?: WritableSignal<Signal<readonly object[]> | undefined>;
}

type SignalField = Signal<{
  readonly value: WritableSignal<unknown>;
  readonly readonly: Signal<boolean>;
  readonly formFieldBindings: Signal<readonly Binding[]>;
}>;

/** The field of a `[formField]`, or `undefined` for a control of the older forms. */
export const signalFieldOf = (directive: NgControl | null) =>
  (directive as { field?: SignalField } | null)?.field;

/** Angular 22 takes a `[formField]`'s errors from `NG_VALIDATORS`. This gives Angular 21 the same ones. */
export function passErrorsOn(
  field: SignalField,
  element: HTMLElement,
  validate: () => ValidationErrors | null,
  injector: Injector,
): void {
  const errors = computed(() =>
    Object.entries(validate() ?? {}).map(([kind, context]) => ({ kind, context })),
  );
  const connect = () => {
    const source = field()
      .formFieldBindings()
      .find((binding) => binding.element === element)?.parseErrorsSource;
    if (source && !untracked(source)) source.set(errors);
  };
  effect(connect, { injector });
}
