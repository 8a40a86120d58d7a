import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Select } from '../controls/select';
import { PdfFindController } from '../find/controller';
import { FindForm } from '../find/form';
import { DEFAULT_WITHIN } from '../find/matching/words';
import { FindModes } from '../find/modes';
import { MAX_WITHIN } from '../find/query';
import { PdfTranslator } from '../i18n/translator';
import { useFindbarStyles } from './styled';

/** The list of modes: the built-in ones, and those that `withFindMatcher` adds. */
@Component({
  selector: 'pdf-find-mode',
  imports: [Select],
  template: `
    <pdf-select
      [label]="t('findMode')"
      [choices]="choices()"
      [value]="form.options().mode ?? 'phrase'"
      (chosen)="form.change({ mode: $event })"
    />
    @if (form.options().mode === 'near') {
      <label class="pdf-find-within">
        {{ t('findWithin') }}
        <input
          #field
          class="pdf-field"
          type="number"
          min="0"
          [max]="maxWithin"
          [value]="form.options().within ?? defaultWithin"
          (input)="field.value && field.validity.valid && form.change({ within: field.valueAsNumber })"
        />
      </label>
    }
  `,
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindMode {
  private readonly modes = inject(FindModes);
  protected readonly form = inject(FindForm);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly maxWithin = MAX_WITHIN;
  protected readonly defaultWithin = DEFAULT_WITHIN;
  protected readonly choices = computed(() => this.modes.all.map(({ id, label }) => ({ value: id, label })));

  constructor() {
    useFindbarStyles();
  }
}

/** The field for the pages to search, such as "3-7, 12". */
@Component({
  selector: 'pdf-find-page-range',
  template: `
    <input
      #field
      class="pdf-field"
      autocomplete="off"
      [placeholder]="t('findPageRange')"
      [title]="t('errorInvalidRange')"
      [attr.aria-label]="t('findPageRange')"
      [attr.aria-invalid]="find.error()?.code === 'invalid-page-range' || null"
      [value]="range()"
      (input)="form.change({ pages: field.value })"
      (keydown.enter)="$event.preventDefault(); form.step(1)"
    />
  `,
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindPageRange {
  protected readonly find = inject(PdfFindController);
  protected readonly form = inject(FindForm);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly range = computed(() => {
    const { pages = '' } = this.form.options();
    return pages === 'current' ? '' : String(pages);
  });

  constructor() {
    useFindbarStyles();
  }
}
