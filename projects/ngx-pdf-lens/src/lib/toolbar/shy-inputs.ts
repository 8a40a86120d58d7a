import {
  booleanAttribute,
  Directive,
  InjectionToken,
  input,
  numberAttribute,
  type Signal,
} from '@angular/core';
import type { Registry } from '../core/lifetime';
import type { PdfControlConfig, PdfShow, PdfToolbarSection } from './control-config';
import type { ShyItem } from './shy-item';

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

/** The entry of the secondary menu behind which some of a plugin's buttons go. */
export interface SubmenuEntry {
  readonly name: `${string}.${string}`;
  /** Its icon, as strokes on a grid of 20. */
  readonly path: string;
  label(): string;
}

/** Something that a plugin can do, which the app configures and places by its name. */
export interface PluginAction extends SubmenuEntry {
  /** Whether it is in the toolbar unasked. */
  readonly isInToolbar?: boolean;
  readonly defaults?: PdfControlConfig;
  /** Its entry in the secondary menu. */
  readonly submenu?: SubmenuEntry;
  /** The dropdown that it shares with others in the toolbar, unless the app gives it a `show`. */
  readonly dropdown?: SubmenuEntry;
  /** Whether it is offered beside selected text. */
  readonly isForSelection?: boolean;
  isEnabled(): boolean;
  isPressed?(): boolean;
  run(): void;
}

/** How a shy button learns that it is the face of a built-in control, or of a plugin's. */
export abstract class BuiltInControl {
  abstract readonly config: Signal<PdfControlConfig>;
  /** Its key in the `controls` map. */
  abstract key(): string;
  abstract submenu?(): SubmenuEntry | undefined;
}

/** Marks the controls that a plugin adds itself, which give way to those that the app places. */
export const AUTOMATIC_CONTROLS = new InjectionToken<true>('AutomaticControls');

/** A group or a menu, as its children see it. */
export abstract class ShyParent {
  abstract readonly children: Registry<ShyItem>;
  abstract readonly exclusive: Signal<boolean>;
  abstract readonly value: Signal<unknown> & { set(value: unknown): void };
  abstract isDisabled(): boolean;
}
