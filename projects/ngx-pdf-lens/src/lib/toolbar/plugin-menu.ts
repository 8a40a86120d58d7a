import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Icon } from '../controls/icon';
import { asBuiltIn } from './control';
import type { PdfControlConfig } from './control-config';
import { PdfPluginControl } from './plugin-control';
import { AUTOMATIC_CONTROLS, type PluginAction, type SubmenuEntry } from './shy-inputs';
import { ShyLayout } from './shy-layout';
import { PdfShyMenu } from './shy-menu';

/** A dropdown of a plugin's actions. It shows the icon of the one that is on. */
@Component({
  selector: 'pdf-plugin-menu',
  imports: [PdfShyMenu, PdfPluginControl, Icon],
  template: `
    @let shown = pressed() ?? entry();
    <pdf-shy-menu [label]="entry()?.label() ?? ''">
      <pdf-icon
        pdfIcon
        [class.pdf-on]="!!pressed()"
        [name]="shown?.name"
        [path]="shown?.path"
        [icon]="layout.configOf(shown?.name ?? '').icon"
      />
      @for (action of actions(); track action.name) {
        <pdf-plugin-control [name]="action.name" />
      }
    </pdf-shy-menu>
  `,
  viewProviders: [asBuiltIn(() => PluginMenu), { provide: AUTOMATIC_CONTROLS, useValue: true }],
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PluginMenu {
  readonly actions = input<readonly PluginAction[]>([]);

  protected readonly layout = inject(ShyLayout);
  protected readonly entry = computed(() => this.actions().at(0)?.dropdown);
  protected readonly pressed = computed(() => this.actions().find((action) => action.isPressed?.()));

  readonly config = computed<PdfControlConfig>(() => {
    const config = { ...this.actions().at(0)?.defaults, ...this.layout.configOf(this.key()) };
    return { ...config, disabled: config.disabled || !this.actions().some((action) => action.isEnabled()) };
  });

  key(): string {
    return this.entry()?.name ?? '';
  }

  submenu(): SubmenuEntry | undefined {
    return this.actions().at(0)?.submenu;
  }
}
