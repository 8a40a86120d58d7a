import { booleanAttribute, Directive, input, numberAttribute, type Signal } from '@angular/core';
import type { PdfControlConfig, PdfControlName, PdfShow, PdfToolbarSection } from './control-config';

const optionalNumber = (value: number | string | undefined) =>
  value === undefined ? undefined : numberAttribute(value, 0);
const optionalBoolean = (value: boolean | string | undefined) =>
  value === undefined ? undefined : booleanAttribute(value);

/** The inputs that a shy button and each built-in control share. */
@Directive()
export abstract class ShyInputs {
  /** Where it shows. Default `'auto'`. */
  readonly show = input<PdfShow>();
  /** The lowest moves to the menu first. Default 50 for an app's button. */
  readonly priority = input(undefined, { transform: optionalNumber });
  /** Its position in the menu and the default toolbar. The built-in ones step by 100. */
  readonly order = input(undefined, { transform: optionalNumber });
  /** Its third of the default toolbar. Default: that of its neighbours by `order`. */
  readonly section = input<PdfToolbarSection>();
  /** Whether choosing it closes the menu. */
  readonly closeOnClick = input(undefined, { transform: optionalBoolean });
  /** Whether it cannot be chosen. */
  readonly disabled = input(false, { transform: booleanAttribute });

  protected given(): PdfControlConfig {
    const { show, priority, order, section, closeOnClick, disabled } = this;
    const values = Object.entries({ show, priority, order, section, closeOnClick, disabled }).map(
      ([key, read]) => [key, read()],
    );
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }
}

/** How a shy button learns that it is the face of a built-in control. */
export abstract class BuiltInControl {
  abstract readonly name: PdfControlName;
  abstract readonly config: Signal<PdfControlConfig>;
}
