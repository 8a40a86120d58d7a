import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { PdfPanels } from 'ngx-pdf-lens';
import { injectTexts } from '../messages';
import { isShown } from '../model/review';
import { EditorIcon } from '../panels/icon';
import { EditorState } from '../state';
import type { Annotation } from '../types';
import { placeStyle } from './place-style';

/** More would hide the page, and slow it down. */
const MAX_PINS = 300;

/** A button over each of a page's notes, and a pin beside each other annotation that has a comment. Both open its thread. */
@Component({
  selector: 'pdf-editor-pins',
  imports: [EditorIcon],
  template: `
    @for (pin of pins(); track pin.id) {
      <button
        #button
        type="button"
        class="pdf-editor-pin"
        [class.pdf-editor-note]="pin.isNote"
        [class.pdf-editor-held]="pin.isNote && isHeld(pin.id)"
        [class.pdf-editor-current]="state.current()?.id === pin.id"
        [title]="pin.title"
        [attr.aria-label]="pin.title"
        [attr.data-annotation]="pin.isNote ? pin.id : null"
        [style]="pin.style"
        (click)="button.focus(); open(pin.id)"
      >
        @if (!pin.isNote) {
          <pdf-editor-icon name="note" [style.rotate.deg]="-rotation()" />
        }
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pins {
  readonly page = input.required<number>();
  readonly rotation = input.required<number>();

  protected readonly state = inject(EditorState);
  private readonly panels = inject(PdfPanels);
  private readonly t = injectTexts();

  protected readonly pins = computed(() =>
    (this.state.session()?.store.onPage(this.page()) ?? [])
      .filter((one) => isShown(one) && (one.kind === 'note' || one.comment || one.replies.length))
      .slice(0, MAX_PINS)
      .map((one) => this.pinOf(one)),
  );

  /** Whether a finger on a note moves it, and not the pages. */
  protected isHeld(id: string): boolean {
    return !!this.state.tool() || this.state.selection().some((one) => one.id === id);
  }

  protected open(id: string): void {
    this.state.awaitsFocus.set(null);
    this.state.current.set({ id });
    this.panels.showSidebar('comments');
  }

  private pinOf({ id, kind, author, comment, replies, box }: Annotation) {
    const title = `${author || this.t('editor.comment')}: ${comment || replies[0]?.comment || ''}`;
    const corner = {
      left: `${Math.min(0.98, box.x + box.width + 0.01) * 100}%`,
      top: `${Math.max(0.015, box.y - 0.008) * 100}%`,
    };
    return { id, title, isNote: kind === 'note', style: kind === 'note' ? placeStyle(box) : corner };
  }
}
