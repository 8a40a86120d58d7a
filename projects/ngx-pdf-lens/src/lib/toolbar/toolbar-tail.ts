import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { IN_PLACE } from '../controls/hooks';
import { AUTOMATIC_TOGGLE, PdfToggleSecondaryToolbar } from './panel-buttons';
import { ShyLayout } from './shy-layout';

/** Ends a custom toolbar with what it has no place for, so that every button stays reachable. */
@Component({
  selector: 'pdf-toolbar-tail',
  imports: [NgTemplateOutlet, PdfToggleSecondaryToolbar],
  template: `
    @if (isNeeded()) {
      @for (item of layout.projected(); track item) {
        <ng-container [ngTemplateOutlet]="item.toolbarForm()" />
      }
      @if (!layout.placedToggles.items().length) {
        <pdf-toggle-secondary-toolbar />
      }
    }
  `,
  providers: [IN_PLACE, { provide: AUTOMATIC_TOGGLE, useValue: true }],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToolbarTail {
  readonly bar = input.required<HTMLElement>();

  protected readonly layout = inject(ShyLayout);
  /** Of several bars the last serves, which is the innermost. */
  protected readonly isNeeded = computed(
    () => !this.layout.outlets.items().length && this.layout.bars.items().at(-1) === this.bar(),
  );
}
