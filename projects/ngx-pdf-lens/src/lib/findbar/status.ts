import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { PdfFindController } from '../find/controller';
import { FindForm } from '../find/form';
import { textOf } from '../find/query';
import { Readings } from '../document/text/readings';
import { PdfTranslator } from '../i18n/translator';
import { useFindbarStyles } from './styled';

/** "3 of 12". It is announced once the search has ended. */
@Component({
  selector: 'pdf-find-results-count',
  template: `{{ text() }}`,
  host: { role: 'status', class: 'pdf-muted', '[attr.aria-busy]': 'find.status() === "searching"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindResultsCount {
  protected readonly find = inject(PdfFindController);
  private readonly translator = inject(PdfTranslator);

  protected readonly text = computed(() => {
    const count = this.find.matches().length;
    const current = this.find.currentIndex() + 1;
    return count ? this.translator.text(current ? 'findPosition' : 'findCount', { current, count }) : '';
  });

  constructor() {
    useFindbarStyles();
  }
}

/** Progress, errors, "no matches", and that stepping has come round. */
@Component({
  selector: 'pdf-findbar-message-container',
  template: `
    @if (find.status() === 'searching' && (find.progress() > 0 || isWaiting())) {
      <span aria-hidden="true">{{
        translator.text('findSearching', { percent: translator.percent(find.progress()) })
      }}</span>
      <button type="button" class="pdf-chip" (click)="stop()">{{ translator.text('findStop') }}</button>
    }
    {{ message() }}
  `,
  host: { role: 'status', '[class.pdf-problem]': '!!find.error()', '[attr.title]': 'find.error()?.message' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindbarMessageContainer {
  protected readonly find = inject(PdfFindController);
  protected readonly translator = inject(PdfTranslator);

  protected readonly isWaiting = inject(Readings).pending;
  private readonly form = inject(FindForm);

  protected readonly message = computed(() => {
    const { find, translator } = this;
    const error = find.error();
    const count = find.matches().length;
    if (error) return translator.describe(error);
    if (find.wrapped())
      return translator.text(find.wrapped() === 'start' ? 'findWrappedToStart' : 'findWrappedToEnd');
    if (find.status() === 'truncated') return translator.text('findTruncated', { count });
    if (find.status() === 'cancelled')
      return translator.text('findStopped', { percent: translator.percent(find.progress()) });
    if (count && this.form.run()?.ignoredSpaces()) return translator.text('findIgnoredSpaces');
    if (find.status() !== 'complete' || count) return '';
    return translator.text(find.hasText() ? 'findNoMatches' : 'findNoText');
  });

  constructor() {
    useFindbarStyles();
  }

  /** The matches so far stay. */
  protected stop(): void {
    this.form.run()?.end('cancelled');
    this.form.wantsFocus.set(true);
  }
}

const LEGEND_LENGTH = 12;

/** Each term with its colour and count, when there are several. */
@Component({
  selector: 'pdf-find-terms',
  template: `
    @for (term of legend(); track $index) {
      <span class="pdf-term">
        <span class="pdf-swatch" [style.color]="term.color"></span>
        <bdi>{{ term.text }}</bdi>
        <span class="pdf-muted">{{ term.count }}</span>
      </span>
    }
    @if (find.terms().length > legend().length && legend().length) {
      <span class="pdf-muted">+{{ translator.number(find.terms().length - legend().length) }}</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindTerms {
  protected readonly find = inject(PdfFindController);
  protected readonly translator = inject(PdfTranslator);

  protected readonly legend = computed(() => {
    const terms = this.find.terms();
    return (terms.length > 1 ? terms.slice(0, LEGEND_LENGTH) : []).map(({ pattern, color }, index) => ({
      color,
      text: textOf(pattern),
      count: this.translator.number(this.find.counts()[index]),
    }));
  });

  constructor() {
    useFindbarStyles();
  }
}
