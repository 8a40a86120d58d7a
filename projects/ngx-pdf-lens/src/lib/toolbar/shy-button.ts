import { NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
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
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { CopyOf } from './copy-of';
import { opensMenu } from './menu-keys';
import { ShyElement } from './shy-element';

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
export class PdfShyButton extends ShyElement {
  /** The button's name: its tooltip, its text in the menu, and its text in the toolbar if it has no icon. */
  readonly label = input('');
  /** Makes it a toggle, and says whether that is on. */
  readonly pressed = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => (value == null ? undefined : booleanAttribute(value)),
  });
  /** What it stands for in an `exclusive` group or menu. */
  readonly value = input<unknown>();
  /** Makes the content a widget of its own, such as a select. This is how it shows in the menu. */
  readonly menuTemplate = input<TemplateRef<unknown>>();
  /** Emits when the button is chosen, wherever it shows.  */
  readonly action = output();

  private readonly panels = inject(PdfPanels);
  protected readonly icon = viewChild<ElementRef<HTMLElement>>('icon');
  /** A button that is disabled while it has the focus keeps that, or the keyboard would fall out of the viewer. */
  protected readonly hasFocus = signal(false);
  protected readonly isExpanded = computed(
    () => !!this.face() && this.panels.menuOpener() === this.face()?.nativeElement,
  );
  protected readonly isChoice = computed(() => !!this.parent?.exclusive());
  protected readonly isOn = computed(() => {
    if (!this.isChoice()) return this.pressed();
    return this.value() === undefined ? !!this.pressed() : this.value() === this.parent?.value();
  });
  protected readonly menuRole = computed(() => {
    if (this.isChoice()) return 'menuitemradio';
    return this.isOn() === undefined ? 'menuitem' : 'menuitemcheckbox';
  });

  constructor() {
    super();
    this.register('action');
  }

  protected ownLabel(): string {
    return this.label();
  }

  protected choose(fromMenu: boolean): void {
    const { disabled, closeOnClick } = this.config();
    if (disabled) return;
    if (fromMenu && closeOnClick) this.panels.closeMenu();
    if (this.isMenuToggle())
      this.panels.menuOpener.set(this.isExpanded() ? null : (this.face()?.nativeElement ?? null));
    if (this.isChoice() && this.value() !== undefined) this.parent?.value.set(this.value());
    this.action.emit();
  }

  protected keyPressed(event: KeyboardEvent): void {
    if (!this.isMenuToggle() || this.isExpanded() || !opensMenu(event, event.target as Element)) return;
    consume(event);
    this.panels.opensMenuAtEnd = event.key === 'ArrowUp';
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
