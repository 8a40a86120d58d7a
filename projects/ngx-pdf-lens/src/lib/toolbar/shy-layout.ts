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
import { Registry } from '../core/lifetime';
import { firstIndex, range, sameItems } from '../core/numbers';
import { Settings } from '../core/options';
import {
  BREAKPOINTS,
  type PdfControlConfig,
  type PdfControlName,
  type PdfControls,
  type PdfShow,
} from './control-config';

/** A shy button, as the toolbar and the menu see it. */
export interface ShyItem {
  readonly isProjected: boolean;
  readonly isBuiltIn: boolean;
  readonly isMenuToggle: Signal<boolean>;
  readonly config: Signal<Required<PdfControlConfig>>;
  readonly label: Signal<string>;
  /** `'wherever-it-fits'` is settled by measuring. */
  readonly place: Signal<'toolbar' | 'menu' | 'wherever-it-fits' | 'nowhere'>;
  readonly element: Signal<HTMLElement | undefined>;
  readonly toolbarForm: Signal<TemplateRef<unknown> | undefined>;
  readonly menuForm: Signal<TemplateRef<unknown> | undefined>;
}

export const byOrder = (a: ShyItem, b: ShyItem) => a.config().order - b.config().order;

/** Built-in controls of one priority, such as previous and next, move together. */
const arePair = (a?: ShyItem, b?: ShyItem) =>
  !!a?.isBuiltIn && !!b?.isBuiltIn && a.config().priority === b.config().priority;

/** Decides which of a viewer's buttons show in a toolbar, and which in the menu. */
@Injectable()
export class ShyLayout {
  private readonly panels = inject(PdfPanels);
  private readonly settings = inject(Settings);
  private readonly overflowing = signal<readonly ShyItem[]>([], { equal: sameItems });
  private readonly sizeChanges = signal(0);

  readonly controls = signal<PdfControls>({});
  readonly hasCustomMenu = signal(false);
  readonly buttons = new Registry<ShyItem>();
  readonly bars = new Registry<HTMLElement>();
  /** The `pdf-secondary-toolbar`s, without which a button has nowhere to move to. */
  readonly lists = new Registry<object>();
  /** The menu toggles that the app or the default toolbar has placed. */
  readonly placedToggles = new Registry<object>();
  /** The default toolbars, which place the projected buttons themselves. */
  readonly outlets = new Registry<{ hasUnbuiltItems(): boolean }>();

  readonly projected = computed(() =>
    this.buttons
      .items()
      .filter((item) => item.isProjected)
      .sort(byOrder),
  );
  readonly inMenu = computed(() =>
    this.buttons
      .items()
      .filter((item) => item.place() === 'menu' || this.overflowing().includes(item))
      .sort(byOrder),
  );
  private readonly menuHasMore = computed(
    () => this.hasCustomMenu() || this.outlets.items().some((outlet) => outlet.hasUnbuiltItems()),
  );
  readonly menuIsEmpty = computed(() => !this.menuHasMore() && !this.inMenu().length);
  private readonly hasMenu = computed(
    () => this.lists.items().length > 0 && !this.isHidden('secondaryToolbar'),
  );

  constructor() {
    afterRenderEffect(() => {
      this.sizeChanges();
      this.panels.width();
      for (const bar of this.bars.items()) this.fit(bar);
      const moved = this.buttons
        .items()
        .filter((item) => item.place() === 'wherever-it-fits' && item.element()?.hidden);
      this.overflowing.set(moved);
    });
    afterRenderEffect((cleanUp) => {
      const sizes = new ResizeObserver(() => this.sizeChanges.update((count) => count + 1));
      for (const element of [...this.bars.items(), ...this.buttons.items().map((item) => item.element())]) {
        if (element) sizes.observe(element);
      }
      cleanUp(() => sizes.disconnect());
    });
  }

  configOf(name: PdfControlName): PdfControlConfig {
    const own = this.controls()[name];
    return typeof own === 'string' ? { show: own } : (own ?? {});
  }

  isHidden(name: PdfControlName): boolean {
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

  /** Tries layouts on the DOM itself, between two paints, so it is right for any markup and never flickers. */
  private fit(bar: HTMLElement): void {
    const own = this.buttons.items().flatMap((item) => {
      const element = item.element();
      // A new label changes the width of a hidden button too, which no observer would see.
      item.label();
      return element?.closest('.pdf-bar') === bar ? [{ item, element }] : [];
    });
    const movable = own
      .filter(({ item }) => item.place() === 'wherever-it-fits')
      .sort((a, b) => a.item.config().priority - b.item.config().priority || byOrder(b.item, a.item));
    const counts = range(0, movable.length).filter(
      (count) => !arePair(movable[count - 1]?.item, movable[count]?.item),
    );
    const menuHasOthers = this.menuHasMore() || this.buttons.items().some((item) => item.place() === 'menu');
    const isOnlyBar =
      own.length === this.buttons.items().filter((item) => item.element()?.closest('.pdf-bar')).length;

    const fitsWithout = (count: number) => {
      const moved = movable.slice(0, count);
      for (const entry of own) {
        const menuIsEmpty = !count && !menuHasOthers && (isOnlyBar || this.menuIsEmpty());
        entry.element.hidden = entry.item.isMenuToggle() ? menuIsEmpty : moved.includes(entry);
      }
      return bar.scrollWidth <= bar.clientWidth;
    };
    if (!own.length || !bar.clientWidth) return;
    bar.classList.remove('pdf-wrap');
    const fewest = fitsWithout(0) ? 0 : counts[Math.min(firstIndex(counts, fitsWithout), counts.length - 1)];
    bar.classList.toggle('pdf-wrap', !fitsWithout(fewest));
  }
}
