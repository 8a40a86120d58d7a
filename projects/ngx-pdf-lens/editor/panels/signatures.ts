import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { NOT_VERIFIED, verify } from '../digital-signatures';
import { latestResult } from '../latest-result';
import { injectDates, injectTexts } from '../messages';
import { EditorState } from '../state';
import type { PdfDigitalSignature, PdfSignatureVerifier } from '../types';

/** The tab that lists the file's digital signatures. Only the app's verifier can call one valid. */
@Component({
  selector: 'pdf-editor-signatures',
  template: `
    <ul>
      @for (signature of signatures(); track signature.id) {
        @let verdict = verdicts().at($index) ?? notVerified;
        <li class="pdf-editor-card">
          <strong dir="auto">{{ signature.signer || signature.fieldName }}</strong>
          <div class="pdf-editor-verdict" role="status" [attr.data-status]="verdict.status">
            {{ t(labels[verdict.status]) }}
          </div>
          <p dir="auto">{{ verdict.message }}</p>
          @if (signature.signed; as when) {
            <time class="pdf-muted" [attr.datetime]="when">{{ date(when) }}</time>
          }
          <p dir="auto">{{ signature.reason }}</p>
          <p dir="auto">{{ signature.location }}</p>
          @if (!signature.coversWholeDocument) {
            <p class="pdf-muted">{{ t('editor.changedSince') }}</p>
          }
        </li>
      }
    </ul>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Signatures {
  readonly signatures = input.required<readonly PdfDigitalSignature[]>();
  readonly verifier = input<PdfSignatureVerifier>();

  private readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  protected readonly date = injectDates();
  protected readonly notVerified = NOT_VERIFIED;
  protected readonly labels = {
    valid: 'editor.valid',
    invalid: 'editor.invalid',
    'not-verified': 'editor.notVerified',
  } as const;
  protected readonly verdicts = latestResult(() => {
    const proxy = this.state.session()?.open.proxy;
    const verifier = this.verifier();
    return proxy && verifier
      ? Promise.all(this.signatures().map((one) => verify(proxy, one, verifier)))
      : null;
  }, []);
}
