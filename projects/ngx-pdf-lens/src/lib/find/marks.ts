import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { sameItems } from '../core/numbers';
import type { PageRect } from '../core/types';
import { PdfFindController } from './controller';
import { matchesOnPage } from './matches';
import { paletteColor } from './query';
import { PdfText } from './text';
import type { FindMatch, FindTerm } from './types';

interface Painted {
  readonly match: FindMatch;
  readonly color: string;
  readonly pin: string | null;
}

/** Paints one page's matches in an overlay, which leaves the text layer and any selection in it alone. */
@Component({
  selector: 'pdf-find-marks',
  template: `
    @for (mark of marks(); track $index) {
      <span
        class="pdf-find-mark"
        [class.pdf-current]="mark.match === find.current()"
        [attr.data-term]="mark.match.term"
        [attr.data-pin]="mark.pin"
        [style.color]="mark.color"
        [style.left.%]="mark.rect.x * 100"
        [style.top.%]="mark.rect.y * 100"
        [style.width.%]="mark.rect.width * 100"
        [style.height.%]="mark.rect.height * 100"
      ></span>
    }
  `,
  styleUrl: './marks.css',
  host: { 'aria-hidden': 'true' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FindMarks {
  readonly page = input.required<number>();

  protected readonly find = inject(PdfFindController);
  protected readonly marks = signal<readonly (Painted & { rect: PageRect })[]>([]);

  private readonly wanted = computed(
    () => {
      const { find } = this;
      const current = find.highlightAll() ? null : find.current();
      const own = find.highlightAll() ? find.matches() : current ? [current] : [];
      return [
        ...find.pins().flatMap(({ name, terms, matches }) => this.paint(matches, terms, name)),
        ...this.paint(own, find.terms(), null),
      ];
    },
    // Results stream in for other pages all the time.
    {
      equal: (a, b) =>
        sameItems(
          a.map(({ match }) => match),
          b.map(({ match }) => match),
        ),
    },
  );

  constructor() {
    const text = inject(PdfText);
    effect((cleanUp) => {
      const wanted = this.wanted();
      text.xfaLayouts();
      let isCurrent = true;
      cleanUp(() => (isCurrent = false));
      void untracked(() => Promise.all(wanted.map((one) => this.place(one)))).then((marks) => {
        if (isCurrent && (marks.length || this.marks().length)) this.marks.set(marks.flat());
      });
    });
  }

  private paint(matches: readonly FindMatch[], terms: readonly FindTerm[], pin: string | null): Painted[] {
    return matchesOnPage(matches, this.page())
      .flatMap((match) => [match, ...(match.nested ?? [])])
      .map((match) => ({ match, pin, color: terms[match.term]?.color ?? paletteColor(0) }));
  }

  private async place(painted: Painted) {
    const page = this.page();
    // It rejects when the document closes, and then there is nothing left to paint on.
    const rects = await this.find.rectsOf(painted.match).catch(() => []);
    return rects.filter((rect) => rect.page === page).map((rect) => ({ ...painted, rect }));
  }
}
