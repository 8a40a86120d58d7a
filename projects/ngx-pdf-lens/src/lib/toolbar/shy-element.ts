import {
  computed,
  DestroyRef,
  Directive,
  type ElementRef,
  inject,
  type Signal,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { SHY_PLACE } from '../controls/hooks';
import { APP_BUTTON, sectionOf } from './control-config';
import { BuiltInControl, ShyInputs, ShyParent } from './shy-inputs';
import type { ShyConfig, ShyItem } from './shy-item';
import { ShyLayout } from './shy-layout';

/**
 * What buttons, groups, menus and separators share: finding their place. Each has the templates `toolbarForm` and
 * `menuForm`, and calls the element that stands in the bar `face`.
 */
@Directive()
export abstract class ShyElement extends ShyInputs {
  protected readonly layout = inject(ShyLayout);
  protected readonly parent = inject(ShyParent, { optional: true, skipSelf: true });
  /** In a group or a menu it stands where it was written, and its parent decides where that shows. */
  protected readonly home = this.parent ? 'in-place' : inject(SHY_PLACE, { optional: true });
  protected readonly control = inject(BuiltInControl, { optional: true, host: true });
  protected readonly face = viewChild<ElementRef<HTMLElement>>('face');
  protected readonly toolbarForm = viewChild<TemplateRef<unknown>>('toolbarForm');
  protected readonly menuForm = viewChild<TemplateRef<unknown>>('menuForm');

  protected readonly isMenuToggle = computed(() => this.control?.key() === 'secondaryToolbar');
  protected readonly config: Signal<ShyConfig> = computed(() => {
    const own = {
      show: 'auto' as const,
      closeOnClick: true,
      label: this.ownLabel(),
      ...APP_BUTTON,
      ...this.given(),
      ...this.control?.config(),
    };
    const disabled = this.disabled() || !!own.disabled || !!this.parent?.isDisabled();
    return { section: sectionOf(own.order), ...own, disabled };
  });
  protected readonly place: ShyItem['place'] = computed(() => {
    const { show } = this.config();
    if (show === 'hidden' || this.isEmpty()) return 'nowhere';
    return this.layout.placeFor(this.isMenuToggle() || this.parent ? 'always-visible' : show);
  });
  protected readonly isInToolbar = computed(
    () => this.place() === 'toolbar' || this.place() === 'wherever-it-fits',
  );

  protected abstract ownLabel(): string;

  protected isEmpty(): boolean {
    return false;
  }

  /** Joins the parent, else the layout. One that was placed in the menu needs neither. */
  protected register(kind: ShyItem['kind']): void {
    if (this.home === 'menu') return;
    const { config, place, isMenuToggle, toolbarForm, menuForm, control } = this;
    const element = computed(() => this.face()?.nativeElement);
    const item = {
      kind,
      isProjected: !this.home,
      control,
      isMenuToggle,
      config,
      place,
      element,
      toolbarForm,
      menuForm,
    };
    (this.parent?.children ?? this.layout.buttons).add(item, inject(DestroyRef));
  }
}
