import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { Hooks } from '../controls/hooks';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { FindForm } from '../find/form';
import { PdfTranslator } from '../i18n/translator';
import { PdfFindInputArea } from './input-area';
import { PdfFindRecent } from './recent';
import { PdfFindMode, PdfFindPageRange } from './scope-fields';
import { PdfFindbarMessageContainer, PdfFindTerms } from './status';
import {
  PdfFindComments,
  PdfFindCurrentPage,
  PdfFindEntireWord,
  PdfFindHighlightAll,
  PdfFindIgnoreWhitespace,
  PdfFindMatchCase,
  PdfMatchDiacritics,
} from './switches';
import { useFindbarStyles } from './styled';

/** The default findbar. It shows while `findbarOpen` is true. */
@Component({
  selector: 'pdf-findbar',
  imports: [
    NgTemplateOutlet,
    Icon,
    PdfFindInputArea,
    PdfFindbarMessageContainer,
    PdfFindTerms,
    PdfFindMode,
    PdfFindPageRange,
    PdfFindMatchCase,
    PdfFindEntireWord,
    PdfMatchDiacritics,
    PdfFindIgnoreWhitespace,
    PdfFindCurrentPage,
    PdfFindHighlightAll,
    PdfFindComments,
    PdfFindRecent,
  ],
  templateUrl: './findbar.html',
  host: { role: 'group', '[attr.aria-label]': 't("find")', '[hidden]': '!panels.findbarOpen()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindbar {
  private readonly form = inject(FindForm);
  protected readonly hooks = inject(Hooks);
  protected readonly panels = inject(PdfPanels);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly showsOptions = signal(false);

  /** An option that is out of sight must not silently change the results. */
  protected readonly hasOptionsSet = computed(() => {
    const {
      mode = 'phrase',
      pages,
      sources,
      caseSensitive,
      entireWord,
      matchDiacritics,
      ignoreWhitespace,
    } = this.form.options();
    return (
      mode !== 'phrase' ||
      !!(pages || sources || caseSensitive || entireWord || matchDiacritics || ignoreWhitespace)
    );
  });

  constructor() {
    useFindbarStyles();
  }
}
