import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { PdfPanels } from '../controls/panels';
import { PdfDocument } from '../document/document';
import { PdfFindController } from '../find/controller';
import type { FindMatch } from '../find/types';
import { PdfTranslator } from '../i18n/translator';
import { VirtualList } from './virtual-list';

/** So little of the text before a match that the match itself is always in the two lines that show. */
const LEAD_IN = 22;

const inOneLine = (text: string) =>
  text.replace(/(?<=\p{Ll})[-\u00ad]\n(?=\p{Ll})/gu, '').replace(/\s+/g, ' ');

/** Every match with its page and its surroundings. It fills its parent's height. */
@Component({
  selector: 'pdf-find-results',
  imports: [VirtualList],
  template: `
    @if (find.matches().length; as count) {
      <div class="pdf-list-heading pdf-muted">{{ t('findCount', { count }) }}</div>
      <pdf-virtual-list
        [items]="find.matches()"
        [row]="row"
        [rowHeight]="68"
        [label]="t('findResults')"
        [selected]="find.currentIndex()"
        (moved)="find.select($event)"
        (chosen)="panels.placeChosen()"
      />
    } @else if (find.status() !== 'searching') {
      <div class="pdf-hint pdf-muted">
        {{ t(find.status() !== 'complete' ? 'findPrompt' : find.hasText() ? 'findNoMatches' : 'findNoText') }}
      </div>
    }
    <ng-template #row let-match>
      @let shown = describe(match);
      <span class="pdf-result-page pdf-muted">{{ shown.page }}</span>
      <span class="pdf-snippet" dir="auto"
        >{{ shown.before }}<mark [style.--_pdf-term]="shown.color">{{ shown.text }}</mark
        >{{ shown.after }}</span
      >
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindResults {
  private readonly document = inject(PdfDocument);
  protected readonly find = inject(PdfFindController);
  protected readonly panels = inject(PdfPanels);
  protected readonly t = inject(PdfTranslator).text;

  protected describe({ page, before, text, after, term }: FindMatch) {
    const lead = [...inOneLine(before)];
    return {
      page: this.t('pageLandmark', { page: this.document.labelOf(page) }),
      color: this.find.terms()[term]?.color,
      before:
        lead.length > LEAD_IN
          ? `…${lead
              .slice(-LEAD_IN)
              .join('')
              .replace(/^\S*\s(?=\S)/, '')}`
          : lead.join(''),
      text: inOneLine(text),
      after: inOneLine(after),
    };
  }
}
