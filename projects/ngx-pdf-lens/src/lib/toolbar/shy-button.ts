import { NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  type ElementRef,
  inject,
  input,
  output,
  signal,
  type TemplateRef,
  untracked,
  viewChild,
} from '@angular/core';
import { consume } from '../controls/focus';
import { SHY_PLACE } from '../controls/hooks';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { CopyOf } from './copy-of';
import { APP_BUTTON, type PdfControlConfig, sectionOf } from './control-config';
import { BuiltInControl, ShyInputs } from './shy-inputs';
import { type ShyItem, ShyLayout } from './shy-layout';

/**
 * A button that shows in the toolbar while there is room, and in the secondary menu otherwise. Its content is its icon.
 *
 * ```html
 * <pdf-shy-button label="Approve" [pressed]="approved()" (action)="approve()"><svg>…</svg></pdf-shy-button>
 * ```
 */
@Component({
  selector: 'pdf-shy-button',
  imports: [NgTemplateOutlet, CopyOf, Icon],
  templateUrl: './shy-button.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfShyButton extends ShyInputs {
  /** The button's name: its tooltip, its text in the menu, and its text in the toolbar if it has no icon. */
  readonly label = input('');
  /** Makes it a toggle, and says whether that is on. */
  readonly pressed = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => (value == null ? undefined : booleanAttribute(value)),
  });
  /** Makes the content a widget of its own, such as a select. This is how it shows in the menu. */
  readonly menuTemplate = input<TemplateRef<unknown>>();
  /** Emits when the button is chosen, wherever it shows.  */
  readonly action = output();

  private readonly layout = inject(ShyLayout);
  private readonly panels = inject(PdfPanels);
  private readonly control = inject(BuiltInControl, { optional: true, host: true });
  private readonly face = viewChild<ElementRef<HTMLElement>>('face');
  protected readonly home = inject(SHY_PLACE, { optional: true });
  protected readonly icon = viewChild<ElementRef<HTMLElement>>('icon');
  /** A button that is disabled while it has the focus keeps that, or the keyboard would fall out of the viewer. */
  protected readonly hasFocus = signal(false);
  protected readonly toolbarForm = viewChild<TemplateRef<unknown>>('toolbarForm');
  protected readonly menuForm = viewChild<TemplateRef<unknown>>('menuForm');

  protected readonly config = computed<Required<PdfControlConfig>>(() => {
    const own = {
      show: 'auto' as const,
      closeOnClick: true,
      ...APP_BUTTON,
      ...this.given(),
      ...this.control?.config(),
    };
    return { section: sectionOf(own.order), ...own, disabled: this.disabled() || !!own.disabled };
  });
  protected readonly isMenuToggle = computed(() => this.control?.name === 'secondaryToolbar');
  protected readonly isExpanded = computed(
    () => !!this.face() && this.panels.menuOpener() === this.face()?.nativeElement,
  );
  protected readonly place = computed(() => {
    const { show } = this.config();
    return this.layout.placeFor(this.isMenuToggle() && show !== 'hidden' ? 'always-visible' : show);
  });
  protected readonly isInToolbar = computed(
    () => this.place() === 'toolbar' || this.place() === 'wherever-it-fits',
  );

  constructor() {
    super();
    if (this.home === 'menu') return;
    const { config, label, place, isMenuToggle, toolbarForm, menuForm } = this;
    const element = computed(() => this.face()?.nativeElement);
    const item: ShyItem = {
      isProjected: !this.home,
      isBuiltIn: !!this.control,
      isMenuToggle,
      config,
      label,
      place,
      element,
      toolbarForm,
      menuForm,
    };
    this.layout.buttons.add(item, inject(DestroyRef));
  }

  protected choose(fromMenu: boolean): void {
    const { disabled, closeOnClick } = this.config();
    if (disabled) return;
    if (fromMenu && closeOnClick) this.panels.closeMenu();
    if (this.isMenuToggle())
      this.panels.menuOpener.set(this.isExpanded() ? null : (this.face()?.nativeElement ?? null));
    this.action.emit();
  }

  protected openMenu(event: Event): void {
    if (!this.isMenuToggle() || this.isExpanded()) return;
    consume(event);
    this.choose(false);
  }

  /** Removing a focused button blurs it in the middle of rendering, when no signal may be set. */
  protected lostFocus(): void {
    untracked(() => this.hasFocus.set(false));
  }

  protected widgetClicked({ target }: Event): void {
    const isAction = target instanceof Element && target.closest('button, a[href]');
    if (isAction && this.config().closeOnClick) this.panels.closeMenu();
  }
}
