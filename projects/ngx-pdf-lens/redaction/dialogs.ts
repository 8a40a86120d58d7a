import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { PdfDialog, PdfDocument, type PdfError, PdfTranslator } from 'ngx-pdf-lens';
import { Commands } from './commands';
import { injectTexts } from './messages';
import { Redactor } from './redactor';
import type { PdfRedactionReport } from './types';

/** Asks before marks are applied or passed over, and tells how applying them goes. */
@Component({
  selector: 'pdf-redaction-dialogs',
  imports: [PdfDialog],
  templateUrl: './dialogs.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RedactionDialogs {
  private readonly document = inject(PdfDocument);
  private readonly translator = inject(PdfTranslator);
  protected readonly commands = inject(Commands);
  protected readonly redactor = inject(Redactor);
  protected readonly core = this.translator.text;
  protected readonly t = injectTexts();

  protected notesOf({
    picturePages,
    attachments,
    fields,
    annotations,
    scripts,
  }: PdfRedactionReport): string[] {
    const { t } = this;
    const pages = picturePages.map((page) => this.document.labelOf(page)).join(', ');
    return [
      pages && t('redaction.pictures', { pages }),
      attachments.length && t('redaction.attachments', { names: attachments.join(', ') }),
      fields.length && t('redaction.fields', { names: fields.join(', ') }),
      annotations && t('redaction.annotations', { count: annotations }),
      scripts && t('redaction.scripts', { count: scripts }),
    ].filter((note): note is string => !!note);
  }

  protected describe(error: PdfError): string {
    return error.code === 'redaction-failed' ? this.t('redaction.leftover') : this.translator.describe(error);
  }
}
