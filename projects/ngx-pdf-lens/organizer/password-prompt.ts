import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { PdfDialog, PdfDocument, PdfTranslator } from 'ngx-pdf-lens';
import type { PasswordRequest } from './commands';
import { injectTexts } from './messages';

/** Asks for the password of a file that the reader wants to insert. */
@Component({
  selector: 'pdf-organizer-password',
  imports: [PdfDialog],
  template: `
    <pdf-dialog [heading]="core('passwordTitle')" (dismissed)="request().answer(null)">
      <bdi>{{ request().fileName }}</bdi>
      @if (!document.metadata()?.encrypted) {
        <div class="pdf-muted">{{ t('organizer.unprotected') }}</div>
      }
      <label>
        {{ core('password') }}
        <input
          #field
          class="pdf-field"
          type="password"
          autocomplete="off"
          [attr.aria-invalid]="request().wasWrong || null"
          (keydown.enter)="$event.preventDefault(); request().answer(field.value)"
        />
      </label>
      @if (request().wasWrong) {
        <div class="pdf-dialog-problem" role="alert">{{ core('passwordWrong') }}</div>
      }
      <div class="pdf-dialog-actions">
        <button type="button" class="pdf-text-button" (click)="request().answer(null)">
          {{ core('cancel') }}
        </button>
        <button type="button" class="pdf-text-button pdf-primary" (click)="request().answer(field.value)">
          {{ core('open') }}
        </button>
      </div>
    </pdf-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PasswordPrompt {
  readonly request = input.required<PasswordRequest>();

  protected readonly document = inject(PdfDocument);
  protected readonly core = inject(PdfTranslator).text;
  protected readonly t = injectTexts();
}
