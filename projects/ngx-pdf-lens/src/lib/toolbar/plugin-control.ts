import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { Icon } from '../controls/icon';
import { asBuiltIn } from './control';
import type { PdfControlConfig } from './control-config';
import { PdfShyButton } from './shy-button';
import { AUTOMATIC_CONTROLS, ShyInputs, type SubmenuEntry } from './shy-inputs';
import { ShyLayout } from './shy-layout';

/**
 * Places a button of the editor, the organizer or the highlights, as the built-in controls are placed. It is absent
 * while the viewer lacks that plugin. Its content replaces its icon.
 *
 * ```html
 * <pdf-toolbar><pdf-paging-area /><pdf-plugin-control name="editor.ink" /></pdf-toolbar>
 * ```
 */
@Component({
  selector: 'pdf-plugin-control',
  imports: [PdfShyButton, Icon],
  template: `
    @let own = action();
    <pdf-shy-button
      [label]="label() ?? own?.label() ?? ''"
      [pressed]="own?.isPressed?.()"
      (action)="own?.run()"
    >
      <ng-content><pdf-icon [name]="name()" [path]="own?.path" /></ng-content>
    </pdf-shy-button>
  `,
  viewProviders: [asBuiltIn(() => PdfPluginControl)],
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPluginControl extends ShyInputs {
  /** Its key in the `controls` map, such as `'editor.ink'`. */
  readonly name = input<`${string}.${string}`>();
  /** Replaces its name. */
  readonly label = input<string>();

  private readonly layout = inject(ShyLayout);
  private readonly isAutomatic = !!inject(AUTOMATIC_CONTROLS, { optional: true, host: true });
  protected readonly action = computed(() => this.layout.pluginAction(this.key()));

  /** @internal */
  readonly config = computed<PdfControlConfig>(() => {
    const action = this.action();
    const show = this.isAutomatic && !action?.isInToolbar ? 'hidden' : 'auto';
    const config = {
      show,
      ...action?.defaults,
      ...this.given(),
      ...this.layout.configOf(this.key()),
    } as const;
    const isPlacedElsewhere =
      this.isAutomatic &&
      this.layout.placedPluginControls.items().some((placed) => placed.key() === this.key());
    return {
      ...config,
      disabled: config.disabled || !action?.isEnabled(),
      ...(!action || isPlacedElsewhere ? { show: 'hidden' } : {}),
    };
  });

  constructor() {
    super();
    if (!this.isAutomatic) this.layout.placedPluginControls.add(this, inject(DestroyRef));
  }

  /** @internal */
  key(): string {
    return this.name() ?? '';
  }

  /** @internal */
  submenu(): SubmenuEntry | undefined {
    return this.isAutomatic ? this.action()?.submenu : undefined;
  }
}
