import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { PdfPanels } from 'ngx-pdf-lens';
import { PdfAnnotations } from '../annotations';
import { injectTexts } from '../messages';
import { Placement } from '../placement';
import { EditorState } from '../state';
import { YELLOW } from '../validation';
import { EditorIcon } from './icon';

/** One page's notes, and a pin on each annotation that has a comment. With the comment tool, a click adds a note. */
@Component({
  selector: 'pdf-editor-pins',
  imports: [EditorIcon],
  template: `
    @if (state.tool() === 'comment') {
      <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -- Enter on the pages and the bar's button do the same -->
      <div class="pdf-editor-target" (click)="addNote($event)"></div>
    }
    @for (pin of pins(); track pin.id) {
      <button
        #button
        type="button"
        class="pdf-editor-pin"
        [class.pdf-editor-current]="state.current()?.id === pin.id"
        [title]="pin.title"
        [attr.aria-label]="pin.title"
        [style.left.%]="pin.x * 100"
        [style.top.%]="pin.y * 100"
        [style.rotate.deg]="-rotation()"
        [style.--_pdf-pin]="pin.color"
        (click)="button.focus(); open(pin.id)"
      >
        <pdf-editor-icon name="note" />
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pins {
  readonly page = input.required<number>();
  readonly rotation = input.required<number>();

  protected readonly state = inject(EditorState);
  private readonly annotations = inject(PdfAnnotations);
  private readonly panels = inject(PdfPanels);
  private readonly placement = inject(Placement);
  private readonly t = injectTexts();

  protected readonly pins = computed(() =>
    this.annotations
      .all()
      .filter(
        ({ page, type, comment, replies }) =>
          page === this.page() && (type === 'note' || comment || replies.length),
      )
      .map((annotation) => {
        const { id, author, comment, box } = annotation;
        const title = `${author || this.t('editor.comment')}: ${comment || annotation.replies[0]?.comment || ''}`;
        return annotation.type === 'note'
          ? { id, title, color: annotation.color, x: box.x + box.width / 2, y: box.y + box.height / 2 }
          : {
              id,
              title,
              color: YELLOW,
              x: Math.min(0.98, box.x + box.width + 0.01),
              y: Math.max(0.015, box.y - 0.008),
            };
      }),
  );

  protected open(id: string): void {
    this.state.current.set({ id });
    this.panels.showSidebar('comments');
  }

  protected addNote(click: MouseEvent): void {
    this.state.question.set({ kind: 'note', at: this.placement.under(click) ?? this.placement.middle() });
  }
}
