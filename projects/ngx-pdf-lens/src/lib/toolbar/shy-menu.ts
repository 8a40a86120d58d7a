import { NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  forwardRef,
  inject,
  input,
  output,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { consume } from '../controls/focus';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { PdfTranslator } from '../i18n/translator';
import { CopyOf } from './copy-of';
import { opensMenu } from './menu-keys';
import { MenuList } from './menu-list';
import { ShyContainer } from './shy-container';
import { ShyParent } from './shy-inputs';
import { Submenu } from './submenu';

/**
 * A dropdown or split button in the toolbar, and a submenu or section in the secondary menu. An `<svg>` or `<mat-icon>`
 * child, or one marked `pdfIcon`, is its icon.
 *
 * ```html
 * <pdf-shy-menu label="Export"><pdf-download /><pdf-shy-button label="As text" (action)="saveText()" /></pdf-shy-menu>
 * ```
 */
@Component({
  selector: 'pdf-shy-menu',
  imports: [NgTemplateOutlet, CopyOf, Icon, MenuList, Submenu],
  templateUrl: './shy-menu.html',
  providers: [{ provide: ShyParent, useExisting: forwardRef(() => PdfShyMenu) }],
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfShyMenu<T = unknown> extends ShyContainer<T> {
  /** Whether the button has an `action` of its own, with an arrow beside it for the list. */
  readonly split = input(false, { transform: booleanAttribute });
  /** How it shows in the secondary menu. A split button is always a section, with its own action first. */
  readonly inMenu = input<'submenu' | 'section'>('submenu');
  /** Emits when the main part of a split button is chosen. */
  readonly action = output();

  private readonly panels = inject(PdfPanels);
  private readonly opener = viewChild<ElementRef<HTMLElement>>('opener');
  private readonly list = viewChild.required<TemplateRef<unknown>>('list');
  protected readonly t = inject(PdfTranslator).text;
  protected readonly isExpanded = computed(
    () => !!this.opener() && this.panels.menuOpener() === this.opener()?.nativeElement,
  );

  protected toggle(opener: HTMLElement): void {
    this.layout.lastDropdown.set({ opener, list: this.list() });
    this.panels.menuOpener.set(this.isExpanded() ? null : opener);
  }

  protected keyPressed(event: KeyboardEvent, opener: HTMLElement): void {
    if (this.isExpanded() || !opensMenu(event, opener)) return;
    consume(event);
    this.panels.opensMenuAtEnd = event.key === 'ArrowUp';
    this.toggle(opener);
  }

  protected chooseFromMenu(): void {
    if (this.config().disabled) return;
    if (this.config().closeOnClick) this.panels.closeMenu();
    this.action.emit();
  }
}
