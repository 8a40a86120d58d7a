import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { PdfDialog } from 'ngx-pdf-lens';
import { injectTexts } from '../messages';
import { editOf } from '../model/store';
import { EditorState, type Question } from '../state';
import { TextForm } from './text-form';

/** Asks for the text of a new note or caret, or for an annotation's comment or description. */
@Component({
  selector: 'pdf-editor-text-dialog',
  imports: [PdfDialog, TextForm],
  template: `
    <pdf-dialog [heading]="heading()" (dismissed)="close()">
      <pdf-editor-text-form
        [label]="heading()"
        [value]="value()"
        (saved)="save($event)"
        (cancelled)="close()"
      />
    </pdf-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextDialog {
  readonly question = input.required<Question>();

  private readonly state = inject(EditorState);
  private readonly t = injectTexts();

  protected readonly heading = computed(() => this.t(`editor.${this.question().kind}`));
  protected readonly value = computed(() => {
    const question = this.question();
    return ('id' in question && this.state.session()?.store.find(question.id)?.[question.kind]) || '';
  });

  protected close(): void {
    this.state.question.set(null);
  }

  protected save(text: string): void {
    const { state } = this;
    const question = this.question();
    this.close();
    if ('pending' in question)
      return state.add(question.pending.map((one, index) => (index ? one : { ...one, comment: text })));
    const annotation = 'id' in question && state.session()?.store.find(question.id);
    if (annotation) state.commit(editOf([state.changed(annotation, { [question.kind]: text })]));
  }
}
