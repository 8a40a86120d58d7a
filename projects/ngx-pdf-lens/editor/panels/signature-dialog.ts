import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { type PagePoint, PdfDialog, PdfEngine } from 'ngx-pdf-lens';
import { PdfAnnotations } from '../annotations';
import { type Handwriting, traceImage, traceText } from '../engine/tracing';
import { boxAroundStrokes, groupsOf } from '../geometry';
import { injectTexts } from '../messages';
import { Placement } from '../placement';
import { EditorState } from '../state';
import type { PdfStroke } from '../types';
import { ImagePicker, type Picked } from './image-picker';
import { unlessClosed } from './unless-closed';

/** The most room that a new signature takes, and its pen, in points. */
const [WIDTH, HEIGHT, PEN] = [180, 50, 1.5];

/** Asks for a signature: typed, drawn, or traced from an image. */
@Component({
  selector: 'pdf-editor-signature-dialog',
  imports: [PdfDialog, ImagePicker],
  templateUrl: './signature-dialog.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignatureDialog {
  readonly at = input.required<PagePoint>();

  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  private readonly annotations = inject(PdfAnnotations);
  private readonly placement = inject(Placement);
  private readonly pdfjs = inject(PdfEngine).pdfjs;
  private readonly nameField = viewChild<ElementRef<HTMLElement>>('nameField');
  private pen: number | null = null;

  protected readonly ways = ['type', 'ink', 'image'] as const;
  protected readonly way = signal<'type' | 'ink' | 'image'>('type');
  protected readonly name = signal('');
  protected readonly lines = signal<readonly (readonly number[])[]>([]);
  protected readonly traced = signal<Handwriting | null>(null);
  protected readonly path = computed(() =>
    this.lines()
      .map((line) => `M${line.join(' ')}h0`)
      .join(''),
  );
  protected readonly isReady = computed(
    () =>
      ({ type: this.name().trim(), ink: this.lines(), image: this.traced()?.lines ?? [] })[this.way()]
        .length > 0,
  );

  protected press(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    this.pen = event.pointerId;
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.lines.update((lines) => [...lines, []]);
    this.move(event);
  }

  protected move({ pointerId, currentTarget, clientX, clientY }: PointerEvent): void {
    if (pointerId !== this.pen) return;
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    this.lines.update((lines) => lines.with(-1, [...lines[lines.length - 1], clientX - left, clientY - top]));
  }

  protected lift(): void {
    this.pen = null;
  }

  protected choose(way: 'type' | 'ink' | 'image'): void {
    if (way !== this.way()) this.traced.set(null);
    this.way.set(way);
  }

  protected trace(picked: Picked | null): void {
    const pdfjs = this.pdfjs();
    this.traced.set(picked && pdfjs && traceImage(pdfjs, picked.bitmap));
  }

  protected async add(description: string): Promise<void> {
    const handwriting = this.isReady() && this.handwriting();
    if (!handwriting || !handwriting.lines.length) return;
    this.state.question.set(null);
    const drawn = handwriting.lines.map((line): PdfStroke => groupsOf(line, 2).map(([x, y]) => [x, y]));
    const around = boxAroundStrokes(drawn);
    const [width, height] = [around.width || 1, around.height || 1];
    const scale = Math.min(WIDTH / width, HEIGHT / height);
    await unlessClosed(async () => {
      const { page, box } = await this.placement.fit(this.at(), width * scale, height * scale, 0.9);
      const inUnitSquare = drawn.map((stroke): PdfStroke =>
        stroke.map(([x, y]) => [(x - around.x) / width, (y - around.y) / height]),
      );
      const { id } = await this.annotations.add({
        type: 'signature',
        page,
        strokes: this.placement.strokesIn(box, inUnitSquare),
        thickness: handwriting.areOutlines ? 0 : PEN,
        altText: description.trim() || (this.way() === 'type' ? this.name().trim() : ''),
      });
      if (this.state.askForTool('signature')) this.state.session()?.select(id);
    });
  }

  private handwriting(): Handwriting | null {
    if (this.way() === 'ink') return { lines: this.lines(), areOutlines: false };
    const [pdfjs, field] = [this.pdfjs(), this.nameField()];
    return pdfjs && field ? traceText(pdfjs, this.name().trim(), field.nativeElement) : this.traced();
  }
}
