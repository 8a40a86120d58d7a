import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input, type TemplateRef } from '@angular/core';
import type { PageRect } from 'ngx-pdf-lens';
import { textOf } from './markdown';
import { injectTexts } from './messages';
import { HighlightPointer } from './pointer';
import { SelectionTracker } from './selection';
import { HighlightStore } from './store';
import type { PdfHighlight, PdfHighlightContext } from './types';

/** The highlights of one page. */
@Component({
  selector: 'pdf-highlight-layer',
  imports: [NgTemplateOutlet],
  templateUrl: './layer.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HighlightLayer {
  readonly page = input.required<number>();
  readonly template = input<TemplateRef<PdfHighlightContext>>();

  protected readonly store = inject(HighlightStore);
  protected readonly pointer = inject(HighlightPointer);
  protected readonly area = inject(SelectionTracker).area;
  private readonly t = injectTexts();
  protected readonly marks = computed(() => this.store.byPage().get(this.page()) ?? []);

  protected boxOf({ x, y, width, height }: PageRect) {
    return { left: `${x * 100}%`, top: `${y * 100}%`, width: `${width * 100}%`, height: `${height * 100}%` };
  }

  protected nameOf(highlight: PdfHighlight): string {
    const parts = [highlight.label?.text, textOf(highlight), highlight.tooltip, highlight.note];
    return [this.t('highlights.highlight'), ...parts].filter(Boolean).join(', ');
  }

  protected keyPressed(event: KeyboardEvent, highlight: PdfHighlight): void {
    if (event.target !== event.currentTarget || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    this.pointer.choose(highlight);
  }
}
