import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Actions } from '../controls/actions';
import { PdfPanels } from '../controls/panels';
import { CertificationGate } from '../document/certification';
import { PdfDocument } from '../document/document';
import { PasswordGate } from '../document/password-gate';
import { PdfTranslator } from '../i18n/translator';
import { PdfLinks } from '../pages/links';
import { PdfPrinter } from '../print/printer';
import { PdfDialog } from '../controls/dialog';
import { PropertyList } from './properties';

export type DialogKind = 'password' | 'unsaved' | 'certified' | 'link' | 'print' | 'properties';

/** All the dialogs. They are downloaded when the first is needed, so nothing may import this file but by `import()`. */
@Component({
  selector: 'pdf-dialogs',
  imports: [PdfDialog, PropertyList],
  templateUrl: './dialogs.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Dialogs {
  readonly kind = input.required<DialogKind>();

  protected readonly document = inject(PdfDocument);
  protected readonly passwords = inject(PasswordGate);
  protected readonly certification = inject(CertificationGate);
  protected readonly actions = inject(Actions);
  protected readonly links = inject(PdfLinks);
  protected readonly panels = inject(PdfPanels);
  protected readonly printer = inject(PdfPrinter);
  protected readonly t = inject(PdfTranslator).text;

  protected submit(field: HTMLInputElement): void {
    if (field.value) this.document.submitPassword(field.value);
    field.value = '';
    field.focus({ preventScroll: true });
  }

  protected sheetValues({ done, total }: { done: number; total: number }) {
    return { page: Math.min(done + 1, total), total };
  }
}
