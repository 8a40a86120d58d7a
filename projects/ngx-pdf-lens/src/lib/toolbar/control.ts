import { computed, Directive, forwardRef, inject, input, type Provider, type Type } from '@angular/core';
import type { IconName } from '../controls/icon-paths';
import { PdfDocument } from '../document/document';
import { PdfTranslator } from '../i18n/translator';
import { type ControlName, defaultsOf, type PdfControlConfig } from './control-config';
import { BuiltInControl, ShyInputs } from './shy-inputs';
import { ShyLayout } from './shy-layout';

/** For a control's `viewProviders`, which only its own shy button sees. */
export const asBuiltIn = (type: () => Type<unknown>): Provider => ({
  provide: BuiltInControl,
  useExisting: forwardRef(type),
});

/** A built-in control. Its content replaces its icon, and the `controls` map overrides that and its inputs. */
@Directive({ host: { class: 'pdf-control' } })
export abstract class Control extends ShyInputs {
  /** Its key in the `controls` map. */
  abstract readonly name: ControlName;
  /** Replaces its name: its tooltip, and its text in the menu. */
  readonly label = input<string>();

  private readonly layout = inject(ShyLayout);
  protected readonly document = inject(PdfDocument);
  protected readonly translator = inject(PdfTranslator);
  protected readonly defaults: PdfControlConfig = {};
  protected readonly isAvailable: () => boolean = () => true;

  /** @internal */
  readonly config = computed<PdfControlConfig>(() => {
    const config = {
      ...defaultsOf(this.name),
      ...this.defaults,
      ...this.given(),
      ...this.layout.configOf(this.name),
    };
    return {
      ...config,
      disabled: config.disabled || !this.isEnabled() || !this.layout.hasViewer,
      ...(this.isAvailable() ? {} : { show: 'hidden' }),
    };
  });

  protected readonly isReady = () => this.document.status() === 'ready';
  protected readonly isEnabled: () => boolean = this.isReady;
  protected readonly text = computed(
    () => this.config().label ?? this.label() ?? this.translator.text(this.name),
  );

  /** @internal */
  key(): string {
    return this.name;
  }
}

/** A built-in control that is one button. */
@Directive()
export abstract class ButtonControl extends Control {
  abstract override readonly name: ControlName & IconName;

  protected readonly isPressed: () => boolean | undefined = () => undefined;

  protected abstract readonly run: () => void;
}
