import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  linkedSignal,
  output,
  viewChild,
} from '@angular/core';
import { injectTexts } from '../messages';

/** A text to write or change. Ctrl+Enter saves it. */
@Component({
  selector: 'pdf-editor-text-form',
  template: `
    <textarea
      #field
      class="pdf-field"
      rows="3"
      dir="auto"
      [attr.aria-label]="label()"
      [value]="text()"
      (input)="text.set(field.value); typed.emit(field.value)"
      (keydown.control.enter)="save()"
      (keydown.meta.enter)="save()"
    ></textarea>
    <div class="pdf-dialog-actions">
      <button type="button" class="pdf-text-button" (click)="cancelled.emit()">
        {{ t('editor.cancel') }}
      </button>
      <button
        type="button"
        class="pdf-text-button pdf-primary"
        [disabled]="text().trim() === value()"
        (click)="save()"
      >
        {{ t('editor.save') }}
      </button>
    </div>
  `,
  host: { '(keydown.escape)': '$event.stopPropagation(); cancelled.emit()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextForm {
  readonly label = input.required<string>();
  readonly value = input('');
  /** What was typed before, if this form takes the place of an earlier one. */
  readonly draft = input<string>();
  readonly typed = output<string>();
  readonly saved = output<string>();
  readonly cancelled = output();

  protected readonly t = injectTexts();
  protected readonly text = linkedSignal(() => this.draft() ?? this.value());
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');

  constructor() {
    afterNextRender(() => this.draft() ?? this.field().nativeElement.focus());
  }

  protected save(): void {
    const text = this.text().trim();
    if (text === this.value()) this.cancelled.emit();
    else this.saved.emit(text);
  }
}
