import { Directive, ElementRef, inject } from '@angular/core';
import { focusablesIn, focusByLetter, isTextField, moveFocus } from '../controls/focus';

/** Moves the focus among a menu's own items, by arrows, Home, End and first letters. */
export function moveInMenu(event: KeyboardEvent, menu: HTMLElement): void {
  const items = focusablesIn(menu).filter((item) => item.closest('[role=menu]') === menu);
  if (!moveFocus(event, items, 'column') && !isTextField(event.target)) focusByLetter(event, items);
}

/** A list of menu items. */
@Directive({ selector: '[pdfMenuList]', host: { role: 'menu', '(keydown)': 'keyPressed($event)' } })
export class MenuList {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected keyPressed(event: KeyboardEvent): void {
    moveInMenu(event, this.element);
  }
}
