import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, DestroyRef, ElementRef, inject } from '@angular/core';
import { focusablesIn, focusByLetter, isTextField, moveFocus } from '../controls/focus';
import { SHY_PLACE } from '../controls/hooks';
import { PdfPanels } from '../controls/panels';
import { PdfTranslator } from '../i18n/translator';
import { ShyLayout } from './shy-layout';

/**
 * The menu of the buttons that are not in the toolbar. Controls placed inside it follow them as menu items.
 *
 * ```html
 * <pdf-secondary-toolbar><pdf-shy-button label="Share" (action)="share()" /></pdf-secondary-toolbar>
 * ```
 */
@Component({
  selector: 'pdf-secondary-toolbar',
  imports: [NgTemplateOutlet],
  template: `
    @if (panels.menuOpener()) {
      @for (item of layout.inMenu(); track item) {
        <ng-container [ngTemplateOutlet]="item.menuForm()" />
      }
    }
    <ng-content />
  `,
  providers: [{ provide: SHY_PLACE, useValue: 'menu' }],
  host: {
    role: 'menu',
    '[attr.aria-label]': 'translator.text("secondaryToolbar")',
    '(keydown)': 'keyPressed($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSecondaryToolbar {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly layout = inject(ShyLayout);
  protected readonly panels = inject(PdfPanels);
  protected readonly translator = inject(PdfTranslator);

  constructor() {
    this.layout.lists.add(this, inject(DestroyRef));
  }

  protected keyPressed(event: KeyboardEvent): void {
    const items = focusablesIn(this.element);
    if (!moveFocus(event, items, 'column') && !isTextField(event.target)) focusByLetter(event, items);
  }
}
