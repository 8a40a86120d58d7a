import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { type PagePoint, PdfDialog } from 'ngx-pdf-lens';
import { dataUrlOf } from '../drawing/pictures';
import { Placement } from '../input/placement';
import { injectTexts } from '../messages';
import { EditorState } from '../state';
import { ImagePicker, type Picked } from './image-picker';
import { unlessClosed } from './unless-closed';

const POINTS_PER_PIXEL = 0.75;

/** Asks for an image and its description. */
@Component({
  selector: 'pdf-editor-image-dialog',
  imports: [PdfDialog, ImagePicker],
  template: `
    <pdf-dialog [heading]="t('editor.image')" (dismissed)="state.question.set(null)">
      <pdf-editor-image-picker [file]="file()" (picked)="picked.set($event)" />
      <label>
        {{ t('editor.altText') }}
        <input
          #description
          class="pdf-field"
          dir="auto"
          (keydown.enter)="$event.preventDefault(); add(description.value)"
        />
      </label>
      <div class="pdf-dialog-actions">
        <button type="button" class="pdf-text-button" (click)="state.question.set(null)">
          {{ t('editor.cancel') }}
        </button>
        <button
          type="button"
          class="pdf-text-button pdf-primary"
          [disabled]="!picked()"
          (click)="add(description.value)"
        >
          {{ t('editor.add') }}
        </button>
      </div>
    </pdf-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImageDialog {
  readonly at = input.required<PagePoint>();
  readonly file = input<File>();

  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  protected readonly picked = signal<Picked | null>(null);
  private readonly placement = inject(Placement);

  protected async add(description: string): Promise<void> {
    const picked = this.picked();
    if (!picked) return;
    this.state.question.set(null);
    const { width, height } = picked.bitmap;
    const at = this.at();
    const session = this.state.requireSession();
    await unlessClosed(async () => {
      const [image] = await session.whileOpen(
        Promise.all([dataUrlOf(picked.file), session.loadSpace(at.page)]),
      );
      const place = this.placement.fit(at, width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL, 0.5);
      this.state.add([
        this.state.make('image', at.page, { kind: 'image', ...place, image, altText: description.trim() }),
      ]);
    });
  }
}
