import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Actions } from '../controls/actions';
import { Icon } from '../controls/icon';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { PdfTranslator } from '../i18n/translator';
import { useSidebarStyles } from './styled';

/** The files that are embedded in the document, each to download. */
@Component({
  selector: 'pdf-attachments',
  imports: [Icon],
  template: `
    @for (file of contents.attachments(); track file.id) {
      <button
        type="button"
        class="pdf-row"
        [attr.title]="file.description || null"
        [attr.aria-label]="t('saveAttachment', { name: file.name })"
        [disabled]="!document.allows('download')"
        (click)="actions.watch(contents.downloadAttachment(file))"
      >
        <pdf-icon name="file" />
        <bdi>{{ file.name }}</bdi>
        <pdf-icon class="pdf-muted" name="download" />
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfAttachments {
  protected readonly contents = inject(PdfContents);
  protected readonly document = inject(PdfDocument);
  protected readonly actions = inject(Actions);
  protected readonly t = inject(PdfTranslator).text;

  constructor() {
    useSidebarStyles();
  }
}
