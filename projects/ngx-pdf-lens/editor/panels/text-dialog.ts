import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { PdfDialog } from 'ngx-pdf-lens';
import { PdfAnnotations } from '../annotations';
import { NOTE_SIZE } from '../geometry';
import { injectTexts } from '../messages';
import { Placement } from '../placement';
import { EditorState, type Question } from '../state';
import { TextForm } from './text-form';
import { unlessClosed } from './unless-closed';

/** Asks for a new note, or for an annotation's comment or description. */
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
  private readonly annotations = inject(PdfAnnotations);
  private readonly placement = inject(Placement);
  private readonly t = injectTexts();

  protected readonly heading = computed(() => this.t(`editor.${this.question().kind}`));
  protected readonly value = computed(() => {
    const question = this.question();
    return (
      ('id' in question && this.annotations.all().find(({ id }) => id === question.id)?.[question.kind]) || ''
    );
  });

  protected close(): void {
    this.state.question.set(null);
  }

  protected async save(text: string): Promise<void> {
    const question = this.question();
    this.close();
    await unlessClosed(async () => {
      if ('id' in question)
        return void (await this.annotations.update(question.id, { [question.kind]: text }));
      const { page, box } = await this.placement.fit(question.at, NOTE_SIZE, NOTE_SIZE, 1);
      await this.annotations.add({ type: 'note', page, box, comment: text });
    });
  }
}
