import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { firstIndex } from '../core/numbers';
import { PdfFindController } from '../find/controller';
import { PdfText } from '../pages/text/text';
import type { FindMatch, FindTerm } from '../find/types';
import { PdfPages } from '../pages/pages';
import { useFindbarStyles } from './styled';

/** Matches closer together than one slot share a tick. */
const SLOTS = 200;

/** Ticks beside the scrollbar that show where the matches are. */
@Component({
  selector: 'pdf-find-ticks',
  template: `
    @for (tick of ticks(); track tick[0]) {
      <span class="pdf-tick" [style.top.%]="tick[0]" [style.color]="tick[1]"></span>
    }
    @if (find.current(); as current) {
      <span class="pdf-tick pdf-current" [style.top.%]="percentOf(current)"></span>
    }
  `,
  host: { 'aria-hidden': 'true', class: 'pdf-ticks', '[hidden]': '!scrollsDown()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FindTicks {
  protected readonly find = inject(PdfFindController);
  private readonly pages = inject(PdfPages);
  private readonly text = inject(PdfText);

  protected readonly scrollsDown = computed(() =>
    ['vertical', 'wrapped'].includes(this.pages.arrangement().scrollMode),
  );
  protected readonly ticks = computed(() => {
    const colors = new Map<number, string | undefined>();
    const add = (matches: readonly FindMatch[], terms: readonly FindTerm[]) => {
      for (let index = 0; index < matches.length;) {
        const percent = this.percentOf(matches[index]);
        colors.set(percent, terms[matches[index].term]?.color);
        index = Math.max(
          index + 1,
          firstIndex(matches, (match) => this.percentOf(match) > percent),
        );
      }
    };
    for (const { matches, terms } of this.find.pins()) add(matches, terms);
    add(this.find.matches(), this.find.terms());
    return [...colors];
  });

  constructor() {
    useFindbarStyles();
  }

  /** Within its page, a match is placed by how far into the text it is. */
  protected percentOf({ page, start, rects }: FindMatch): number {
    const shown = this.pages.availablePages();
    const length = this.text.lengthOf(page);
    const within = rects?.[0]?.y ?? (length ? 0.1 + 0.8 * Math.min(1, start / length) : 0.5);
    return (
      (100 * Math.floor((SLOTS * (firstIndex(shown, (one) => one >= page) + within)) / shown.length)) / SLOTS
    );
  }
}
