import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  type TemplateRef,
} from '@angular/core';
import { PdfScreen, ɵPluginButton, ɵShyLayout } from 'ngx-pdf-lens';
import { HighlightActions } from './actions';
import { injectTexts } from './messages';
import type { PdfSelection, PdfSelectionContext } from './types';

/** What the reader can do with a selection. */
@Component({
  selector: 'pdf-selection-popup',
  imports: [NgTemplateOutlet, ɵPluginButton],
  templateUrl: './popup.html',
  host: {
    role: 'group',
    '[attr.aria-label]': 't("highlights.actions")',
    '(mousedown)': 'keepSelection($event)',
    '(keydown)': 'keyPressed($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectionPopup {
  readonly selection = input.required<PdfSelection>();
  readonly colors = input.required<readonly string[]>();
  readonly offersNote = input.required<boolean>();
  readonly actions = input<TemplateRef<PdfSelectionContext>>();
  readonly template = input<TemplateRef<PdfSelectionContext>>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly commands = inject(HighlightActions);
  protected readonly layout = inject(ɵShyLayout);
  protected readonly t = injectTexts();
  protected readonly close = this.commands.close;

  constructor() {
    const screen = inject(PdfScreen);
    afterRenderEffect((cleanUp) => {
      const open = new AbortController();
      screen
        .element()
        ?.addEventListener('keydown', (event) => this.keyPressed(event), { signal: open.signal });
      cleanUp(() => open.abort());
    });
  }

  protected keepSelection(event: MouseEvent): void {
    if (!(event.target as Element).closest('input, textarea, select')) event.preventDefault();
  }

  /** Escape closes. From the pages, Tab comes straight here, past any links. */
  protected keyPressed(event: KeyboardEvent): void {
    const enters = event.key === 'Tab' && !event.shiftKey && !this.element.contains(event.target as Node);
    const first = this.element.querySelector<HTMLElement>('button, input, select, textarea, a[href]');
    if (event.key === 'Escape') this.close();
    else if (enters && first) first.focus({ preventScroll: true });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
