import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { consume } from '../controls/focus';
import { PdfPages } from '../pages/pages';
import { asBuiltIn, Control } from './control';
import { PdfShyButton } from './shy-button';

/** The field with the current page. It takes a label, such as "iv", or a number. */
@Component({
  selector: 'pdf-page-number',
  imports: [NgTemplateOutlet, PdfShyButton],
  template: `
    <pdf-shy-button [label]="text()" [menuTemplate]="field">
      <ng-container [ngTemplateOutlet]="field" />
    </pdf-shy-button>
    <ng-template #field>
      <input
        #entry
        class="pdf-field pdf-page-field"
        autocomplete="off"
        enterkeyhint="go"
        [attr.inputmode]="document.pageLabels() ? null : 'numeric'"
        [attr.aria-label]="text()"
        [style.--_pdf-digits]="digits()"
        [disabled]="config().disabled"
        [value]="pageLabel()"
        (focus)="entry.select()"
        (change)="go(entry)"
        (keydown.enter)="$event.preventDefault(); go(entry); entry.select()"
        (keydown.escape)="revert(entry, $event)"
      />
      <span class="pdf-muted pdf-page-total">{{ total() }}</span>
    </ng-template>
  `,
  viewProviders: [asBuiltIn(() => PdfPageNumber)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPageNumber extends Control {
  readonly name = 'pageNumber';
  private readonly pages = inject(PdfPages);

  protected readonly pageLabel = computed(() =>
    this.document.pageCount() ? this.document.labelOf(this.pages.page()) : '',
  );
  protected readonly digits = computed(() => {
    // On the server a value would become a style attribute, which a strict content security policy refuses.
    if (!this.document.pageCount()) return null;
    const labels = this.document.pageLabels() ?? [String(this.document.pageCount())];
    return Math.min(
      8,
      labels.reduce((longest, label) => Math.max(longest, label.length), 2),
    );
  });
  protected readonly total = computed(() => {
    const values = { page: this.pages.page(), total: this.document.pageCount() };
    return values.total
      ? this.translator.text(this.document.pageLabels() ? 'pageOfPages' : 'ofPages', values)
      : '';
  });

  protected go(field: HTMLInputElement): void {
    // Labels can repeat, so the one that is showing does not lead to its first use.
    const page = field.value === this.pageLabel() ? null : this.document.pageOf(field.value);
    if (page) this.pages.goTo(page);
    field.value = this.pageLabel();
  }

  protected revert(field: HTMLInputElement, event: Event): void {
    if (field.value !== this.pageLabel()) consume(event);
    field.value = this.pageLabel();
  }
}
