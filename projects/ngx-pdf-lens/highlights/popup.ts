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
import { PdfPages, PdfPanels, PdfScreen } from 'ngx-pdf-lens';
import { HighlightIcon } from './icon';
import { injectTexts } from './messages';
import { SelectionTracker } from './selection';
import { HighlightStore } from './store';
import type { PdfSelection, PdfSelectionContext } from './types';

/** What the reader can do with a selection. */
@Component({
  selector: 'pdf-selection-popup',
  imports: [NgTemplateOutlet, HighlightIcon],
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
  private readonly tracker = inject(SelectionTracker);
  private readonly store = inject(HighlightStore);
  private readonly pages = inject(PdfPages);
  private readonly panels = inject(PdfPanels);
  protected readonly t = injectTexts();

  protected readonly close = () => {
    if (this.element.matches(':focus-within')) this.pages.focus();
    this.tracker.clear();
  };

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

  protected highlight(color: string | undefined): string {
    const { id } = this.store.addFrom(this.selection(), color);
    this.close();
    return id;
  }

  protected addNote(): void {
    const id = this.highlight(this.colors().at(0));
    this.store.selectedId.set(id);
    this.store.editingId.set(id);
    this.panels.showSidebar('notes');
  }

  protected async copy(): Promise<void> {
    // Over plain HTTP there is no clipboard API, and the selection itself is copied.
    const copying = navigator.clipboard?.writeText(this.selection().text) ?? Promise.reject();
    await copying.catch(() => document.execCommand('copy'));
    this.close();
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
