import {
  afterRenderEffect,
  computed,
  inject,
  Injectable,
  type Signal,
  signal,
  type TemplateRef,
} from '@angular/core';
import { PdfPanels } from '../controls/panels';
import { watchSizes } from '../core/layout';
import { Registry } from '../core/lifetime';
import { sameItems } from '../core/numbers';
import { Settings } from '../core/options';
import { BREAKPOINTS, type PdfControlConfig, type PdfControls, type PdfShow } from './control-config';
import { fitBar } from './fit';
import type { BuiltInControl, PluginAction } from './shy-inputs';
import { byOrder, type ShyItem } from './shy-item';
import { NO_VIEWER } from '../controls/hooks';

/** Decides which of a viewer's buttons show in a toolbar, and which in the menu. */
@Injectable()
export class ShyLayout {
  readonly hasViewer = !inject(NO_VIEWER, { optional: true });
  private readonly panels = inject(PdfPanels);
  private readonly settings = inject(Settings);
  private readonly overflowing = signal<readonly ShyItem[]>([], { equal: sameItems });
  private readonly sizeChanges = signal(0);

  readonly controls = signal<PdfControls>({});
  readonly hasCustomMenu = signal(false);
  readonly buttons = new Registry<ShyItem>();
  readonly bars = new Registry<HTMLElement>();
  /** The `pdf-secondary-toolbar`s. In a custom menu without one, a button has nowhere to move to. */
  readonly lists = new Registry<object>();
  /** The menu toggles that the app or the default toolbar has placed. */
  readonly placedToggles = new Registry<object>();
  /** The default toolbars, which place the projected buttons themselves. */
  readonly outlets = new Registry<{ hasUnbuiltItems(): boolean }>();
  readonly pluginActions = new Registry<Signal<readonly PluginAction[]>>();
  /** The plugins' controls that the app has placed. */
  readonly placedPluginControls = new Registry<BuiltInControl>();
  readonly lastDropdown = signal<{ opener: HTMLElement; list: TemplateRef<unknown> } | null>(null);

  readonly projected = computed(() =>
    this.buttons
      .items()
      .filter((item) => item.isProjected)
      .sort(byOrder),
  );
  /** The secondary menu's items and separators. A control that is placed twice is there once. */
  readonly inMenu = computed(() => {
    const items = this.buttons.items().filter((item) => {
      const place = item.place();
      if (item.kind === 'separator') return place !== 'nowhere' && item.config().show !== 'always-visible';
      return place === 'menu' || this.overflowing().includes(item);
    });
    const keyOf = (item: ShyItem) => item.control?.key() ?? item;
    return [...new Map(items.map((item) => [keyOf(item), item])).values()].sort(byOrder);
  });
  /** The list of the `pdf-shy-menu` that is open. It shows in the secondary menu's place. */
  readonly dropdown = computed(() => {
    const last = this.lastDropdown();
    return last && last.opener === this.panels.menuOpener() ? last.list : null;
  });
  private readonly actions = computed(() => this.buttons.items().filter(({ kind }) => kind === 'action'));
  private readonly menuHasMore = computed(
    () => this.hasCustomMenu() || this.outlets.items().some((outlet) => outlet.hasUnbuiltItems()),
  );
  readonly menuIsEmpty = computed(
    () => !this.menuHasMore() && !this.inMenu().some(({ kind }) => kind === 'action'),
  );
  private readonly hasMenu = computed(
    () =>
      ((!this.hasCustomMenu() && this.hasViewer) || this.lists.items().length > 0) &&
      !this.isHidden('secondaryToolbar'),
  );

  constructor() {
    afterRenderEffect(() => {
      this.sizeChanges();
      this.panels.width();
      for (const bar of this.bars.items()) this.fitBar(bar);
      const moved = this.actions().filter(
        (item) => item.place() === 'wherever-it-fits' && item.element()?.hidden,
      );
      this.overflowing.set(moved);
    });
    afterRenderEffect((cleanUp) => {
      const elements = [...this.bars.items(), ...this.actions().flatMap((item) => item.element() ?? [])];
      cleanUp(watchSizes(elements, () => this.sizeChanges.update((count) => count + 1)));
    });
  }

  configOf(name: string): PdfControlConfig {
    const own = (this.controls() as Partial<Record<string, PdfShow | PdfControlConfig>>)[name];
    return typeof own === 'string' ? { show: own } : (own ?? {});
  }

  /** What plugins can do with the selected text just now. */
  selectionActions(): PluginAction[] {
    const all = this.pluginActions.items().flatMap((actions) => actions());
    return all.filter((action) => action.isForSelection && action.isEnabled());
  }

  pluginAction(name: string): PluginAction | undefined {
    return this.pluginActions
      .items()
      .flatMap((actions) => actions())
      .find((action) => action.name === name);
  }

  isHidden(name: string): boolean {
    return this.configOf(name).show === 'hidden';
  }

  placeFor(show: PdfShow): ReturnType<ShyItem['place']> {
    if (show === 'hidden') return 'nowhere';
    if (show === 'always-in-secondary-menu') return 'menu';
    if (show === 'always-visible' || !this.hasMenu()) return 'toolbar';
    if (show === 'auto') return 'wherever-it-fits';
    const width = this.panels.width() || Infinity;
    return width >= (this.settings.get('breakpoints')[show] ?? BREAKPOINTS[show]) ? 'toolbar' : 'menu';
  }

  private fitBar(bar: HTMLElement): void {
    const inBars = this.actions().flatMap((item) => {
      const element = item.element();
      // A new label or icon changes the width of a hidden button too, which no observer would see.
      item.config();
      return element?.closest('.pdf-bar') ? [{ item, element }] : [];
    });
    const own = inBars.filter(({ element }) => element.closest('.pdf-bar') === bar);
    const hasMenuOnlyItems = this.menuHasMore() || this.actions().some((item) => item.place() === 'menu');
    fitBar(bar, own, hasMenuOnlyItems || (own.length < inBars.length && !this.menuIsEmpty()));
  }
}
