import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
} from '@angular/core';
import { PdfDocument, PdfPages } from 'ngx-pdf-lens';
import { PdfAnnotations } from '../annotations';
import { injectDates, injectTexts } from '../messages';
import { EditorState } from '../state';
import type { PdfAnnotation } from '../types';
import { EditorIcon } from './icon';
import { TextForm } from './text-form';
import { unlessClosed } from './unless-closed';

const AT_ONCE = 100;

/** The Comments tab: each annotation with its thread. */
@Component({
  selector: 'pdf-editor-comments',
  imports: [EditorIcon, TextForm],
  templateUrl: './comments.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Comments {
  protected readonly state = inject(EditorState);
  protected readonly annotations = inject(PdfAnnotations);
  protected readonly document = inject(PdfDocument);
  protected readonly t = injectTexts();
  protected readonly date = injectDates();
  private readonly pages = inject(PdfPages);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly limit = signal(AT_ONCE);

  protected readonly writing = signal<{ readonly id: string; readonly kind: 'comment' | 'reply' } | null>(
    null,
  );
  protected readonly shown = computed(() => {
    const all = this.annotations.all();
    return all.slice(
      0,
      Math.max(this.limit(), all.findIndex(({ id }) => id === this.state.current()?.id) + 1),
    );
  });

  constructor() {
    afterRenderEffect(() => {
      const current = this.state.current();
      // Only when the reader has just asked for it, from a pin or from the list.
      const { activeElement } = document;
      if (current && (activeElement?.matches('.pdf-editor-pin') || this.element.contains(activeElement)))
        this.focus(current.id);
    });
  }

  protected nameOf(annotation: PdfAnnotation): string {
    return annotation.type === 'other' ? annotation.subtype : this.t(`editor.${annotation.type}`);
  }

  protected textOf(annotation: PdfAnnotation): string {
    return annotation.type === 'freeText' ? annotation.text : annotation.comment || annotation.altText;
  }

  protected go({ id, page, box }: PdfAnnotation): void {
    this.state.current.set({ id });
    this.pages.reveal({ page, ...box });
  }

  protected more(): void {
    this.limit.set(this.shown().length + AT_ONCE);
  }

  protected stopWriting(id: string): void {
    this.focus(id);
    this.writing.set(null);
  }

  protected async save(id: string, kind: 'comment' | 'reply', comment: string): Promise<void> {
    this.stopWriting(id);
    await unlessClosed(() =>
      kind === 'reply' ? this.annotations.reply(id, comment) : this.annotations.update(id, { comment }),
    );
  }

  /** The focus goes to what is left: the reply's thread, or a neighbour. */
  protected async remove(id: string, index: number): Promise<void> {
    const shown = this.shown();
    const next = shown[index].id === id ? (shown[index + 1] ?? shown[index - 1]) : shown[index];
    if (next) this.focus(next.id);
    else this.pages.focus();
    await unlessClosed(() => this.annotations.remove(id));
  }

  private focus(id: string): void {
    this.element.querySelector<HTMLElement>(`[data-id="${CSS.escape(id)}"] .pdf-row`)?.focus();
  }
}
