import {
  ChangeDetectionStrategy,
  Component,
  effect,
  type ElementRef,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { injectTexts } from '../messages';

/** A file that is an image. */
export interface Picked {
  readonly file: File;
  readonly bitmap: ImageBitmap;
}

const PREVIEW_SIZE = 720;

/** Lets the reader choose an image, and shows it. */
@Component({
  selector: 'pdf-editor-image-picker',
  template: `
    <button type="button" class="pdf-text-button" (click)="files.click()">
      {{ t('editor.chooseImage') }}…
    </button>
    <input
      #files
      hidden
      type="file"
      accept="image/png,image/jpeg,image/webp,image/gif"
      (change)="choose(files)"
    />
    <canvas #preview class="pdf-editor-paper" aria-hidden="true" [hidden]="!isShown()"></canvas>
    @if (isBad() || refused()) {
      <div class="pdf-dialog-problem" role="alert">{{ t('editor.badImage') }}</div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImagePicker {
  readonly file = input<File>();
  /** The image decodes, but is of no use to whoever asked for it. */
  readonly refused = input(false);
  readonly picked = output<Picked | null>();

  protected readonly t = injectTexts();
  protected readonly isBad = signal(false);
  protected readonly isShown = signal(false);
  private readonly chosen = linkedSignal(this.file);
  private readonly preview = viewChild.required<ElementRef<HTMLCanvasElement>>('preview');

  constructor() {
    effect(async (onCleanup) => {
      const file = this.chosen();
      let isStale = false;
      onCleanup(() => (isStale = true));
      const bitmap = file && (await createImageBitmap(file).catch(() => null));
      if (!file || isStale) return;
      this.isBad.set(!bitmap);
      this.isShown.set(!!bitmap);
      if (bitmap) this.paint(bitmap);
      this.picked.emit(bitmap ? { file, bitmap } : null);
    });
  }

  protected choose({ files }: HTMLInputElement): void {
    if (files?.length) this.chosen.set(files[0]);
  }

  private paint(bitmap: ImageBitmap): void {
    const canvas = this.preview().nativeElement;
    const scale = Math.min(1, PREVIEW_SIZE / Math.max(bitmap.width, bitmap.height));
    canvas.width = Math.ceil(bitmap.width * scale);
    canvas.height = Math.ceil(bitmap.height * scale);
    canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  }
}
