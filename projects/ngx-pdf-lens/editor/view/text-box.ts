import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { frameIn } from '../drawing/drawing';
import { cssFamilyOf, systemWidthOf, widthOf } from '../drawing/fonts';
import { LINE_HEIGHT } from '../drawing/text-layout';
import { Typing } from '../input/typing';
import { paddingOf } from '../kinds/free-text';
import { injectTexts } from '../messages';
import { mapBox, middleOf, type PageSpace } from '../model/geometry';
import type { FreeText } from '../session';
import { EditorState } from '../state';

const inPoints = (length: number) => `calc(${length} * var(--_pdf-point))`;

/** A system whose font is wider than the standard one would break the lines elsewhere. */
function shrinkageOf({ text, font: family }: FreeText): number {
  const shares = text
    .split('\n')
    .map((line) => widthOf(line, { family }) / systemWidthOf(line, { family }) || 1);
  return shares.reduce((least, share) => Math.min(least, share), 1);
}

/** The field in which a free text is typed, over the place where it will stand. */
@Component({
  selector: 'pdf-editor-text-box',
  template: `
    <textarea
      #field
      class="pdf-editor-text pdf-as-ink"
      dir="auto"
      [style]="style()"
      [value]="text().text"
      [placeholder]="t('editor.typeHere')"
      [attr.aria-label]="t('editor.freeText')"
      (input)="typing.change({ text: field.value })"
      (keydown)="keyPressed($event)"
      (blur)="left($event)"
    ></textarea>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextBox {
  readonly text = input.required<FreeText>();
  readonly space = input.required<PageSpace>();

  protected readonly typing = inject(Typing);
  protected readonly t = injectTexts();
  private readonly state = inject(EditorState);
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');

  protected readonly style = computed(() => {
    const text = this.text();
    const { width, height } = frameIn(mapBox(text.box, this.space().toView), text);
    const [x, y] = middleOf(text.box);
    return {
      left: `${x * 100}%`,
      top: `${y * 100}%`,
      width: inPoints(width),
      height: inPoints(height),
      padding: inPoints(paddingOf(text)),
      rotate: `${-text.rotation - (text.tilt ?? 0)}deg`,
      color: text.color,
      'font-family': cssFamilyOf({ family: text.font }),
      'font-size': inPoints(text.fontSize * shrinkageOf(text)),
      'line-height': inPoints(text.fontSize * LINE_HEIGHT),
      'text-align': text.align,
    };
  });

  constructor() {
    afterNextRender(() => this.field().nativeElement.focus({ preventScroll: true }));
  }

  protected keyPressed(event: KeyboardEvent): void {
    const ends = event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey));
    if (!ends || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    this.typing.finish();
  }

  /** The text stays open while the reader is in the settings bar, or in another window. */
  protected left({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Element && !relatedTarget.closest('pdf-editor-bar'))
      this.state.session()?.endTyping();
  }
}
