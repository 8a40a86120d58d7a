import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FindForm } from '../find/form';
import { PdfTranslator } from '../i18n/translator';
import { useFindbarStyles } from './styled';

/** This viewer's recent queries, while the search field is empty. */
@Component({
  selector: 'pdf-find-recent',
  template: `
    @for (query of form.recent(); track query) {
      <button type="button" class="pdf-chip" dir="auto" (click)="choose(query)">{{ query }}</button>
    }
  `,
  host: {
    role: 'group',
    '[attr.aria-label]': 't("findRecent")',
    '[hidden]': '!!form.text() || !form.recent().length',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindRecent {
  protected readonly form = inject(FindForm);
  protected readonly t = inject(PdfTranslator).text;

  constructor() {
    useFindbarStyles();
  }

  protected choose(query: string): void {
    this.form.type(query);
    this.form.wantsFocus.set(true);
  }
}
