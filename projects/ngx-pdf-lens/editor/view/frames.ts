import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import type { PdfRotation } from 'ngx-pdf-lens';
import { type Handle, handlesOf } from '../input/reshape';
import { injectTexts, kindNameOf } from '../messages';
import type { PageSpace } from '../model/geometry';
import { EditorState } from '../state';
import { TOOLS } from '../tools';
import type { Annotation } from '../types';
import { placeStyle } from './place-style';

/** Beyond this many on a page, the keyboard reaches annotations through the Comments tab. */
const MAX_TAB_STOPS = 100;
const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

/** The frames of a page's selection, with its handles. While a tool is on, the keyboard can reach the others too. */
@Component({
  selector: 'pdf-editor-frames',
  template: `
    @for (frame of frames(); track frame.annotation.id) {
      @let annotation = frame.annotation;
      <div
        class="pdf-editor-frame"
        role="button"
        tabindex="0"
        [style]="placeStyle(annotation.box)"
        [attr.data-annotation]="annotation.id"
        [attr.data-kind]="annotation.kind"
        [attr.aria-label]="labelOf(annotation)"
        [attr.aria-pressed]="frame.isSelected"
        [class.pdf-editor-grip]="frame.isGrip"
        (focus)="frame.isSelected ? null : state.select([annotation], false)"
      ></div>
      @for (box of frame.boxes; track $index) {
        <div class="pdf-editor-grip" [style]="placeStyle(box)" [attr.data-annotation]="annotation.id"></div>
      }
      @for (handle of frame.handles; track $index) {
        <div
          class="pdf-editor-handle"
          role="button"
          tabindex="-1"
          [style]="styleOf(handle)"
          [attr.data-annotation]="annotation.id"
          [attr.data-handle]="$index"
          [attr.aria-label]="t('editor.resize')"
        ></div>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Frames {
  readonly space = input.required<PageSpace>();
  readonly rotation = input.required<PdfRotation>();

  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  protected readonly placeStyle = placeStyle;
  private readonly page = computed(() => this.space().size.page);
  private readonly framed = computed(() => {
    const { state } = this;
    const selected = new Set(state.selection());
    const onPage = state.session()?.store.onPage(this.page()) ?? [];
    const reachable = state.tool()
      ? onPage.slice(0, MAX_TAB_STOPS).filter((one) => state.canSelect(one))
      : [];
    return [...new Set([...reachable, ...selected])].map((annotation) => ({
      annotation,
      isSelected: selected.has(annotation),
    }));
  });

  protected readonly frames = computed(() => {
    const draft = this.state.session()?.draft();
    const tool = this.state.tool();
    const drawsShapes = !!tool && 'dashes' in TOOLS[tool].styles;
    const isAlone = this.state.selection().length === 1;
    return this.framed().flatMap(({ annotation: stored, isSelected }) => {
      const annotation = draft?.edit.get(stored.id) ?? stored;
      if (annotation.page !== this.page() || draft?.typing?.id === stored.id) return [];
      const isEditable = isSelected && this.state.may('edit', stored);
      const isMovable = isSelected && this.state.isMovable(stored);
      // While shapes are being drawn, one is held by its line, so that the next can start inside it.
      const isGrip = isMovable && !('boxes' in annotation) && !drawsShapes;
      // Marked text is held by its lines, so that the text between them can still be selected.
      const boxes = isMovable && 'boxes' in annotation ? annotation.boxes : [];
      return {
        annotation,
        isSelected,
        isGrip,
        boxes,
        handles: isEditable && isAlone ? handlesOf(annotation, this.space()) : [],
      };
    });
  });

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      const id = this.state.awaitsFocus();
      if (!id || !this.frames().some(({ annotation }) => annotation.id === id)) return;
      untracked(() => {
        this.state.awaitsFocus.set(null);
        element
          .querySelector<HTMLElement>(`[data-annotation="${CSS.escape(id)}"]`)
          ?.focus({ preventScroll: true });
      });
    });
  }

  protected labelOf(annotation: Annotation): string {
    const text = annotation.kind === 'freeText' ? annotation.text : annotation.altText || annotation.comment;
    const name = this.t(`editor.${kindNameOf(annotation)}`);
    return text ? `${name}: ${text}` : name;
  }

  /** A handle on the box stands outside it, so that a small annotation can still be dragged. */
  protected styleOf({ at, side }: Handle) {
    const [across, down] = side?.map((share) => share * 2 - 1) ?? [0, 0];
    const eighths = Math.round((Math.atan2(down, across) * 4) / Math.PI) + this.rotation() / 45 + 8;
    return {
      left: `calc(${at[0] * 100}% + ${across * 4}px)`,
      top: `calc(${at[1] * 100}% + ${down * 4}px)`,
      cursor: side ? `${CURSORS[eighths % 4]}-resize` : 'crosshair',
    };
  }
}
