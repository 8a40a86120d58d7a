import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfPluginControl } from './plugin-control';
import { PluginMenu } from './plugin-menu';
import { AUTOMATIC_CONTROLS, type PluginAction } from './shy-inputs';
import { ShyLayout } from './shy-layout';

/** Makes a plugin's actions known by their names, and puts in the toolbar those that belong there or are asked for. */
@Component({
  selector: 'pdf-plugin-actions',
  imports: [PdfPluginControl, PluginMenu],
  template: `
    @for (together of inToolbar(); track together[0].name) {
      @if (together.length > 1) {
        <pdf-plugin-menu [actions]="together" />
      } @else {
        <pdf-plugin-control [name]="together[0].name" />
      }
    }
  `,
  viewProviders: [{ provide: AUTOMATIC_CONTROLS, useValue: true }],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PluginActions {
  readonly actions = input<readonly PluginAction[]>([]);

  private readonly layout = inject(ShyLayout);
  protected readonly inToolbar = computed(() => {
    const showOf = ({ name }: PluginAction) => this.layout.configOf(name).show;
    const shown = this.actions().filter((action) => action.isInToolbar || showOf(action));
    return [...Map.groupBy(shown, (action) => (!showOf(action) && action.dropdown) || action).values()];
  });

  constructor() {
    this.layout.pluginActions.add(this.actions, inject(DestroyRef));
  }
}

/** A plugin's action as a button in its own panel, which obeys the `controls` map too. */
@Component({
  selector: 'button[pdfPluginButton]',
  imports: [Icon],
  template: `
    @if (showsText()) {
      {{ label() }}
    } @else {
      <pdf-icon [name]="pdfPluginButton()" [path]="action()?.path" [icon]="config().icon" />
    }
  `,
  host: {
    type: 'button',
    '[class]': 'showsText() ? "pdf-text-button" : "pdf-button"',
    '[hidden]': 'config().show === "hidden"',
    '[attr.title]': 'showsText() ? null : label()',
    '[attr.aria-label]': 'label()',
    '[attr.aria-pressed]': 'action()?.isPressed?.()',
    // Not disabled, or a button would drop the focus by doing its work.
    '[attr.aria-disabled]': 'isDisabled() || null',
    '(click)': 'choose()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PluginButton {
  readonly pdfPluginButton = input.required<PluginAction['name']>();
  readonly showsText = input(false);

  private readonly layout = inject(ShyLayout);
  protected readonly action = computed(() => this.layout.pluginAction(this.pdfPluginButton()));
  protected readonly config = computed(() => this.layout.configOf(this.pdfPluginButton()));
  protected readonly label = computed(() => this.config().label ?? this.action()?.label());
  protected readonly isDisabled = computed(() => this.config().disabled || !this.action()?.isEnabled());

  protected choose(): void {
    if (!this.isDisabled()) this.action()?.run();
  }
}
