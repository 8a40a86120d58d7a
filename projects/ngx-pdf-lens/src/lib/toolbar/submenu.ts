import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  input,
  signal,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { consume, focusablesIn } from '../controls/focus';
import { Icon } from '../controls/icon';
import { sideArrows } from './menu-keys';
import { MenuList } from './menu-list';

/** A menu item whose list unfolds below it, where a list at its side would not fit a phone. Its content is its icon. */
@Component({
  selector: 'pdf-submenu',
  imports: [NgTemplateOutlet, Icon, MenuList],
  template: `
    <button
      #entry
      type="button"
      role="menuitem"
      class="pdf-menu-item"
      tabindex="-1"
      aria-haspopup="menu"
      [attr.aria-label]="label()"
      [attr.aria-expanded]="isOpen()"
      [attr.aria-disabled]="disabled() || null"
      (click)="isOpen.set(!isOpen() && !disabled())"
      (keydown)="enter($event, entry)"
    >
      <ng-content />
      <span class="pdf-label">{{ label() }}</span>
      <pdf-icon name="expand" />
    </button>
    @if (isOpen()) {
      <!-- eslint-disable-next-line @angular-eslint/template/interactive-supports-focus -- its items take the focus -->
      <div pdfMenuList [attr.aria-label]="label()" (keydown)="leave($event, entry)">
        <ng-container [ngTemplateOutlet]="items()" [ngTemplateOutletContext]="context()" />
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Submenu {
  readonly label = input.required<string>();
  readonly items = input.required<TemplateRef<unknown>>();
  readonly context = input<object>();
  readonly disabled = input(false);

  protected readonly isOpen = signal(false);
  private readonly list = viewChild(MenuList);

  constructor() {
    afterRenderEffect(() => this.focusFirst());
  }

  protected enter(event: KeyboardEvent, entry: HTMLElement): void {
    if (event.key !== sideArrows(entry).into || this.disabled()) return;
    consume(event);
    this.isOpen.set(true);
    this.focusFirst();
  }

  protected leave(event: KeyboardEvent, entry: HTMLElement): void {
    const isBack = event.key === sideArrows(entry).out && !(event.target instanceof HTMLInputElement);
    if (!isBack && event.key !== 'Escape') return;
    consume(event);
    entry.focus();
    this.isOpen.set(false);
  }

  private focusFirst(): void {
    const list = this.list()?.element;
    if (list) focusablesIn(list).at(0)?.focus();
  }
}
