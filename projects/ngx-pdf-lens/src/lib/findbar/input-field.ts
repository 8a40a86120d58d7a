import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { PdfFindController } from '../find/controller';
import { FindForm } from '../find/form';
import { PdfTranslator } from '../i18n/translator';
import { useFindbarStyles } from './styled';

/** The search field. It searches as the reader types; Enter and Shift+Enter step through the matches, and the arrows through recent queries. */
@Component({
  selector: 'pdf-search-input-field',
  template: `
    <input
      #field
      class="pdf-field"
      type="text"
      role="searchbox"
      enterkeyhint="search"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      [attr.dir]="form.text() ? 'auto' : null"
      [placeholder]="t('find')"
      [attr.aria-label]="t('findInput')"
      [attr.aria-invalid]="isInvalid() || null"
      [value]="form.text()"
      (input)="typed($event)"
      (compositionstart)="isComposing = true"
      (compositionend)="isComposing = false; typed($event)"
      (paste)="pasted($event)"
      (keydown)="keyPressed($event)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSearchInputField {
  protected readonly form = inject(FindForm);
  protected readonly t = inject(PdfTranslator).text;
  private readonly find = inject(PdfFindController);
  private readonly field = viewChild.required<ElementRef<HTMLInputElement>>('field');
  protected readonly isInvalid = computed(() => this.find.error()?.code === 'invalid-pattern');
  protected isComposing = false;

  constructor() {
    useFindbarStyles();
    afterRenderEffect(() => {
      if (!this.form.wantsFocus()) return;
      this.form.wantsFocus.set(false);
      const field = this.field().nativeElement;
      field.focus({ preventScroll: true });
      field.setSelectionRange(this.form.hasTypedAhead ? field.value.length : 0, field.value.length);
      this.form.hasTypedAhead = false;
    });
  }

  protected typed(event: Event): void {
    if (!this.isComposing && !(event as InputEvent).isComposing)
      this.form.type(this.field().nativeElement.value);
  }

  /** Some browsers drop line breaks on pasting, which would run words together. */
  protected pasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\r\n]/.test(text)) return;
    event.preventDefault();
    const field = this.field().nativeElement;
    field.setRangeText(
      text.trim().replace(/[\r\n]+/g, ' '),
      field.selectionStart ?? 0,
      field.selectionEnd ?? 0,
      'end',
    );
    this.form.type(field.value);
  }

  protected keyPressed(event: KeyboardEvent): void {
    if (!/^(Enter|ArrowUp|ArrowDown)$/.test(event.key) || event.isComposing || this.isComposing) return;
    event.preventDefault();
    if (event.key === 'Enter') this.form.step(event.shiftKey ? -1 : 1);
    else this.form.recall(event.key === 'ArrowUp' ? 1 : -1);
  }
}
