import { afterRenderEffect, ChangeDetectionStrategy, Component, ElementRef, inject } from '@angular/core';
import { PdfScreen, ɵPluginButton, ɵShyLayout } from 'ngx-pdf-lens';
import { Markup } from '../input/markup';
import { injectTexts } from '../messages';

/** The ways to mark the selected text. With the highlights plugin, its popup has them. */
@Component({
  selector: 'pdf-editor-popup',
  imports: [ɵPluginButton],
  template: `
    @for (action of layout.selectionActions(); track action.name) {
      <!-- eslint-disable-next-line @angular-eslint/template/elements-content -- it renders its own content -->
      <button [pdfPluginButton]="action.name"></button>
    }
  `,
  host: {
    role: 'group',
    '[attr.aria-label]': 't("editor.markup")',
    '(mousedown)': '$event.preventDefault()',
    '(keydown.escape)': 'close($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorPopup {
  protected readonly layout = inject(ɵShyLayout);
  protected readonly t = injectTexts();
  private readonly markup = inject(Markup);
  private readonly screen = inject(PdfScreen);

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // From the pages, Tab comes straight here, past any links.
    const enter = (event: KeyboardEvent) => {
      if (event.key !== 'Tab' || event.shiftKey) return;
      event.preventDefault();
      element.querySelector<HTMLElement>('button:not([hidden])')?.focus({ preventScroll: true });
    };
    afterRenderEffect((cleanUp) => {
      const open = new AbortController();
      this.screen.element()?.addEventListener('keydown', enter, { signal: open.signal });
      cleanUp(() => open.abort());
    });
  }

  protected close(event: Event): void {
    event.stopPropagation();
    this.markup.dismiss();
    this.screen.element()?.focus({ preventScroll: true });
  }
}
