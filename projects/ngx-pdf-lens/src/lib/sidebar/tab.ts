import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  Injectable,
  InjectionToken,
  input,
  numberAttribute,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { IN_PLACE } from '../controls/hooks';
import { PdfPanels } from '../controls/panels';
import { Registry } from '../core/lifetime';

/** Marks the tabs of the default sidebar. */
export const BUILT_IN_TAB = new InjectionToken<true>('BuiltInTab');

@Injectable()
export class SidebarTabs extends Registry<PdfSidebarTab> {
  private readonly panels = inject(PdfPanels);

  readonly inOrder = computed(() => {
    const taken = this.items().flatMap((tab) => (tab.isBuiltIn ? [] : tab.name()));
    const shown = this.items().filter((tab) => !(tab.isBuiltIn && taken.includes(tab.name())));
    return shown.sort((a, b) => a.order() - b.order());
  });
  readonly selected = computed<PdfSidebarTab | undefined>(
    () => this.inOrder().find((tab) => tab.name() === this.panels.sidebarView()) ?? this.inOrder()[0],
  );
}

/**
 * A tab of the sidebar. An `<svg>` child, or one marked `pdfIcon`, is its icon.
 *
 * ```html
 * <pdf-sidebar-tab name="history" label="History">…</pdf-sidebar-tab>
 * ```
 */
@Component({
  selector: 'pdf-sidebar-tab',
  template: `
    <ng-template #icon><ng-content select="svg, [pdfIcon]" /></ng-template>
    <ng-template #content><ng-content /></ng-template>
  `,
  providers: [IN_PLACE],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSidebarTab {
  private readonly tabs = inject(SidebarTabs);
  private readonly panels = inject(PdfPanels);

  /** Its value for `sidebarView`. With the name of a built-in tab, it takes that one's place. */
  readonly name = input('');
  /** Its heading, and its text if it has no icon. */
  readonly label = input('');
  /** Its position. The built-in tabs step by 100, up to 500. */
  readonly order = input(1000, { transform: numberAttribute });
  /** Whether it is showing. Put costly content under `@if (tab.active())`. */
  readonly active = computed(() => this.panels.sidebarOpen() && this.tabs.selected() === this);

  /** @internal */
  readonly isBuiltIn = !!inject(BUILT_IN_TAB, { optional: true, host: true });
  /** @internal */
  readonly icon = viewChild<TemplateRef<unknown>>('icon');
  /** @internal */
  readonly content = viewChild<TemplateRef<unknown>>('content');

  constructor() {
    this.tabs.add(this, inject(DestroyRef));
  }
}
