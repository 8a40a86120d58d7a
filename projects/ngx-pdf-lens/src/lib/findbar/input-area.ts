import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfSearchInputField } from './input-field';
import { PdfFindResultsCount } from './status';
import { PdfFindNext, PdfFindPrevious } from './step-buttons';

/** The search field with the count, previous and next. */
@Component({
  selector: 'pdf-find-input-area',
  imports: [PdfSearchInputField, PdfFindResultsCount, PdfFindPrevious, PdfFindNext],
  template: `
    <div class="pdf-find-box"><pdf-search-input-field /><pdf-find-results-count /></div>
    <pdf-find-previous />
    <pdf-find-next />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindInputArea {}
