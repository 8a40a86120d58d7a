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
import {
  type PagePoint,
  PdfDialog,
  PdfEngine,
  type PdfSignatureField,
  type ɵHandwriting,
  ɵtraceImage,
  ɵtraceText,
  ɵFrame,
} from 'ngx-pdf-lens';
import { Placement } from '../input/placement';
import { injectTexts } from '../messages';
import { boxAround, pairsOf } from '../model/geometry';
import type { PdfStroke } from '../shapes';
import { EditorState } from '../state';
import { ImagePicker, type Picked } from './image-picker';

// The most room that a new signature takes, and its pen, in points.
const WIDTH = 180;
const HEIGHT = 50;
const PEN = 1.5;
const SHARE_OF_FIELD = 0.85;

/** Asks for a signature: typed, drawn, or traced from an image. */
@Component({
  selector: 'pdf-editor-signature-dialog',
  imports: [PdfDialog, ImagePicker],
  templateUrl: './signature-dialog.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignatureDialog {
  readonly at = input.required<PagePoint>();
  /** The field that it is to fill. */
  readonly field = input<PdfSignatureField>();

  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  private readonly placement = inject(Placement);
  private readonly pdfjs = inject(PdfEngine).pdfjs;
  private readonly nameField = viewChild<ElementRef<HTMLElement>>('nameField');
  private pen: number | null = null;

  protected readonly ways = ['type', 'ink', 'image'] as const;
  protected readonly way = signal<'type' | 'ink' | 'image'>('type');
  protected readonly name = signal('');
  protected readonly lines = signal<readonly (readonly number[])[]>([]);
  protected readonly traced = signal<ɵHandwriting | null>(null);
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
    const point = new ɵFrame(currentTarget as Element).fromClient(clientX, clientY);
    this.lines.update((lines) => lines.with(-1, [...lines[lines.length - 1], ...point]));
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
    this.traced.set(picked && pdfjs && ɵtraceImage(pdfjs, picked.bitmap));
  }

  protected add(description: string): void {
    const handwriting = this.isReady() && this.handwriting();
    if (!handwriting || !handwriting.lines.length) return;
    const at = this.at();
    const field = this.field();
    const drawn = handwriting.lines.map((line) => pairsOf(Array.from(line)));
    const around = boxAround(drawn.flat());
    const width = around.width || 1;
    const height = around.height || 1;
    const room = field
      ? this.placement.sizeOf(at.page, field.box).map((side) => side * SHARE_OF_FIELD)
      : [WIDTH, HEIGHT];
    const scale = Math.min(room[0] / width, room[1] / height);
    const { box } = this.placement.fit(at, width * scale, height * scale, 0.9);
    const inUnitSquare = drawn.map((stroke): PdfStroke =>
      stroke.map(([x, y]) => [(x - around.x) / width, (y - around.y) / height]),
    );
    const signature = this.state.make('signature', at.page, {
      kind: 'signature',
      strokes: this.placement.strokesIn(box, inUnitSquare),
      thickness: handwriting.areOutlines ? 0 : PEN,
      altText: description.trim() || (this.way() === 'type' ? this.name().trim() : ''),
    });
    this.state.question.set(null);
    this.state.add([signature]);
  }

  private handwriting(): ɵHandwriting | null {
    if (this.way() === 'ink') return { lines: this.lines(), areOutlines: false };
    const pdfjs = this.pdfjs();
    const field = this.nameField();
    return pdfjs && field ? ɵtraceText(pdfjs, this.name().trim(), field.nativeElement) : this.traced();
  }
}
