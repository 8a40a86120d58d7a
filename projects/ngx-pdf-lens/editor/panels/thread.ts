import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import { PdfPages, PdfText } from 'ngx-pdf-lens';
import { PdfAnnotations } from '../annotations';
import { latestResult } from '../latest-result';
import { injectDates, injectTexts, kindNameOf } from '../messages';
import { isAlike } from '../model/geometry';
import { REVIEW_STATES } from '../model/review';
import { EditorState, type Unsent } from '../state';
import type { Annotation, PdfReviewState } from '../types';
import { EditorIcon } from './icon';
import { quoteOf } from './quote';
import { TextForm } from './text-form';
import { unlessClosed } from './unless-closed';

/** One annotation's card in the Comments tab. */
@Component({
  selector: 'li[pdfEditorThread]',
  imports: [EditorIcon, TextForm],
  templateUrl: './thread.html',
  host: {
    class: 'pdf-editor-card',
    '[class.pdf-editor-current]': 'state.current()?.id === annotation().id',
    '[attr.data-id]': 'annotation().id',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Thread {
  readonly annotation = input.required<Annotation>();
  /** It and those that form one with it. */
  readonly group = input.required<readonly Annotation[]>();
  /** The annotation is about to be removed. */
  readonly leaving = output();

  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  protected readonly date = injectDates();
  private readonly annotations = inject(PdfAnnotations);
  private readonly pages = inject(PdfPages);
  private readonly pageText = inject(PdfText);
  private readonly row = viewChild.required<ElementRef<HTMLElement>>('row');

  protected readonly states = REVIEW_STATES;
  protected readonly writing = computed(() => this.state.unsent().get(this.annotation().id));
  protected readonly isDeletable = computed(() => this.group().every((one) => this.state.may('delete', one)));
  protected readonly name = computed(() => kindNameOf(this.annotation(), this.group()));
  protected readonly text = computed(() => {
    const one = this.annotation();
    if (one.kind === 'freeText') return one.text;
    return (
      one.comment ||
      (one.kind === 'stamp' ? one.label : one.kind === 'attachment' ? one.fileName : one.altText)
    );
  });
  protected readonly setter = computed(() => {
    const { state, states } = this.annotation();
    return state === 'none' ? '' : states.findLast((one) => one.state === state && !one.replyId)?.author;
  });
  protected readonly marked = computed(() => this.group().find((one) => 'boxes' in one));
  private readonly place = computed(
    () => this.marked() && { page: this.marked()?.page, boxes: this.marked()?.boxes },
    { equal: isAlike },
  );
  protected readonly quote = latestResult(() => {
    const { page, boxes } = this.place() ?? {};
    return page && boxes && this.state.document.allows('copy')
      ? untracked(() => quoteOf(this.pageText, page, boxes))
      : null;
  }, '');

  /** Shows and selects it. A second press of Enter takes the keyboard to it. */
  protected go({ detail }: MouseEvent): void {
    const annotation = this.annotation();
    const { id, page, box } = annotation;
    const takesFocus = !detail && this.state.selection().includes(annotation);
    if (!takesFocus) this.state.current.set({ id });
    this.state.select([annotation], takesFocus);
    this.pages.reveal({ page, ...box });
  }

  protected write(kind: 'comment' | 'reply'): void {
    this.state.whenAgreed(() => this.keep({ kind }));
  }

  protected keep(unsent?: Unsent): void {
    const all = new Map(this.state.unsent());
    if (unsent) all.set(this.annotation().id, unsent);
    else all.delete(this.annotation().id);
    this.state.unsent.set(all);
  }

  protected stopWriting(): void {
    this.row().nativeElement.focus();
    this.keep();
  }

  protected save(kind: 'comment' | 'reply', comment: string): void {
    const { id } = this.annotation();
    this.stopWriting();
    this.change(() =>
      kind === 'reply' ? this.annotations.reply(id, comment) : this.annotations.update(id, { comment }),
    );
  }

  protected setState(field: HTMLSelectElement): void {
    const { id, state: before, modified } = this.annotation();
    const state = field.value as PdfReviewState;
    // The field follows the annotation, which stays as it is if the reader declines to void a certification.
    field.value = before;
    this.change(() => this.annotations.update(id, { state, modified }));
  }

  protected remove(id: string): void {
    this.change(() => {
      if (id === this.annotation().id) this.leaving.emit();
      else this.row().nativeElement.focus();
      return this.annotations.remove(id);
    });
  }

  private change(work: () => Promise<unknown>): void {
    this.state.whenAgreed(() => void unlessClosed(work));
  }
}
