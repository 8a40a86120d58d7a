import { ChangeDetectionStrategy, Component, Directive, inject } from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfFindController } from '../find/controller';
import { FindForm } from '../find/form';
import { PdfTranslator } from '../i18n/translator';

@Directive({ host: { class: 'pdf-control' } })
export abstract class StepButton {
  protected readonly find = inject(PdfFindController);
  protected readonly form = inject(FindForm);
  protected readonly t = inject(PdfTranslator).text;
}

/** Selects the previous match. */
@Component({
  selector: 'pdf-find-previous',
  imports: [Icon],
  templateUrl: './step-button.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindPrevious extends StepButton {
  protected readonly button = { label: 'findPrevious', direction: -1 } as const;
}

/** Selects the next match. */
@Component({
  selector: 'pdf-find-next',
  imports: [Icon],
  templateUrl: './step-button.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindNext extends StepButton {
  protected readonly button = { label: 'findNext', direction: 1 } as const;
}
