import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
} from '@angular/core';
import { focusablesIn, moveFocus } from '../controls/focus';
import { IN_PLACE } from '../controls/hooks';
import { PdfTranslator } from '../i18n/translator';
import { DefaultControls } from './default-controls';
import { isVertical } from './orientation';
import { ShyLayout } from './shy-layout';
import { ToolbarTail } from './toolbar-tail';

/**
 * A bar of controls that is one tab stop, and whose shy buttons give way when it is full. Empty, it is the default one.
 *
 * ```html
 * <pdf-toolbar><pdf-paging-area /><pdf-zoom-toolbar /></pdf-toolbar>
 * ```
 */
@Component({
  selector: 'pdf-toolbar',
  imports: [DefaultControls, ToolbarTail],
  template: `<ng-content><pdf-default-controls /></ng-content><pdf-toolbar-tail [bar]="element" />`,
  providers: [IN_PLACE],
  host: {
    class: 'pdf-bar',
    role: 'toolbar',
    '[attr.aria-label]': 'translator.text("toolbar")',
    '(keydown)': 'keyPressed($event)',
    '(focusin)': 'focused($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfToolbar {
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly translator = inject(PdfTranslator);
  private lastFocused: EventTarget | null = null;

  constructor() {
    inject(ShyLayout).bars.add(this.element, inject(DestroyRef));
    afterEveryRender(() => {
      this.element.ariaOrientation = isVertical(this.element) ? 'vertical' : null;
      this.keepOneTabStop();
    });
  }

  protected keyPressed(event: KeyboardEvent): void {
    moveFocus(event, focusablesIn(this.element), isVertical(this.element) ? 'column' : 'row');
  }

  protected focused({ target }: FocusEvent): void {
    this.lastFocused = target;
    this.keepOneTabStop();
  }

  private keepOneTabStop(): void {
    // By attributes alone, since this runs after each render and must not force a layout.
    const items = [...this.element.querySelectorAll<HTMLElement>('button, input, select, a[href]')];
    const usable = items.filter(
      (item) => !item.matches(':disabled, [hidden], pdf-toolbar [hidden] *, .pdf-away *'),
    );
    const stop = usable.find((item) => item === this.lastFocused) ?? usable[0];
    for (const item of items) {
      const tabIndex = item === stop ? 0 : -1;
      if (item.tabIndex !== tabIndex) item.tabIndex = tabIndex;
    }
  }
}
