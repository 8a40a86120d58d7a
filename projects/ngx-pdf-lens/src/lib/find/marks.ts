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
import { mapBox, turn } from '../core/geometry';
import { sameItems } from '../core/numbers';
import type { PageRect } from '../core/types';
import { PdfEngine } from '../engine/engine';
import { PdfPages } from '../pages/pages';
import { PdfFindController } from './controller';
import { matchesOnPage } from './matches';
import { paletteColor } from './query';
import { PdfText } from '../pages/text/text';
import type { FindMatch, FindTerm } from './types';

/** In characters, on either side of a match. */
const COMMENT_CONTEXT = 200;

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
        aria-hidden="true"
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
    @if (comment(); as comment) {
      <div class="pdf-find-anchor" [style]="comment.place">
        <div class="pdf-find-comment" role="note" dir="auto" [style]="comment.side">
          <b>{{ comment.name }}</b>{{ comment.before
          }}<mark [style.--_pdf-term]="comment.color">{{ comment.text }}</mark
          >{{ comment.after }}
        </div>
      </div>
    }
  `,
  styleUrl: './marks.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FindMarks {
  readonly page = input.required<number>();

  protected readonly find = inject(PdfFindController);
  protected readonly marks = signal<readonly (Painted & { rect: PageRect })[]>([]);

  private readonly rotation = inject(PdfPages).rotation;

  /** A comment does not show on the page, so the one with the selected match opens beside its annotation. */
  protected readonly comment = computed(() => {
    const mark = this.marks().find(
      ({ match }) => match === this.find.current() && match.source === 'comment',
    );
    if (!mark?.match.origin) return null;
    const { name, text, start, end } = mark.match.origin;
    const box = mapBox(mark.rect, (point) => turn(point, this.rotation()));
    // It opens towards the middle of the page, as that is on screen.
    const opensLeft = box.x > 0.5;
    const opensUp = box.y > 0.75;
    const [x, y] = turn(
      [box.x + (opensLeft ? box.width : 0), box.y + (opensUp ? 0 : box.height)],
      -this.rotation(),
    );
    const from = Math.max(0, start - COMMENT_CONTEXT);
    return {
      name,
      before: (from ? '…' : '') + text.slice(from, start),
      text: text.slice(start, end),
      after: text.slice(end, end + COMMENT_CONTEXT) + (text.length > end + COMMENT_CONTEXT ? '…' : ''),
      color: mark.color,
      place: { left: `${100 * x}%`, top: `${100 * y}%`, rotate: `${-this.rotation()}deg` },
      side: { [opensLeft ? 'right' : 'left']: 0, [opensUp ? 'bottom' : 'top']: '8px' },
    };
  });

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
    const engine = inject(PdfEngine);
    effect((cleanUp) => {
      const wanted = this.wanted();
      // Only these marks go by elements of the page.
      if (wanted.some(({ match }) => match.origin) || engine.document()?.isPureXfa) text.layouts();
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
