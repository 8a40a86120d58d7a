import { inject, Injectable, signal } from '@angular/core';
import {
  type PageRect,
  PdfFindController,
  PdfPages,
  type PdfRotation,
  PdfScreen,
  PdfText,
  ɵselectedText,
  ɵfocusedElement,
  ɵselectionBeside,
} from 'ngx-pdf-lens';
import { quadOf } from '../kinds/text-markup';
import { between, boxAround, distance, type PageSpace } from '../model/geometry';
import type { PdfPoint } from '../shapes';
import { EditorState } from '../state';
import { TOOLS } from '../tools';
import type { PdfEditorTool } from '../types';
import type { Gesture } from './gesture';
import { firstTextIn, rangeOf, rotationOf, textPlaceAt } from './text-places';

/** Keys and touch handles have no end event, so a pause of this many milliseconds stands for it. */
const SELECTION_PAUSE = 200;

interface Marked {
  readonly rects: readonly PageRect[];
  /** Some of its text, which tells which way is up. */
  readonly sample?: Text;
  /** Whether a caret goes before it. */
  readonly isAtStart?: boolean;
}

/** The box of a caret whose tip is in the lower half of a line, at one of its ends. */
function caretBox(line: PageRect, rotation: PdfRotation, isAtStart: boolean, space: PageSpace) {
  const [topStart, topEnd, start, end] = quadOf(line, rotation).map(space.toView);
  const [top, bottom] = isAtStart ? [topStart, start] : [topEnd, end];
  const [x, y] = between(top, bottom, 0.85);
  const half = distance(top, bottom) * 0.27;
  const corners: PdfPoint[] = [
    [x - half, y - half],
    [x + half, y + half],
  ];
  return boxAround(corners.map(space.fromView));
}

/** The tools that mark text, and the text that the reader has selected. */
@Injectable()
export class Markup {
  private readonly state = inject(EditorState);
  private readonly screen = inject(PdfScreen);
  private readonly pages = inject(PdfPages);
  private readonly text = inject(PdfText);
  private readonly find = inject(PdfFindController);
  private isSelecting = false;
  private turn = 0;

  /** The selected text, once the reader has let go of it. */
  readonly selected = signal<Marked | null>(null);

  listen(element: HTMLElement, signal: AbortSignal): void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const hold = (isSelecting: boolean) => {
      const isOver = this.isSelecting && !isSelecting;
      this.isSelecting = isSelecting;
      if (isOver) void this.read();
      else if (isSelecting) this.forget();
    };
    const changed = () => {
      clearTimeout(timer);
      timer = setTimeout(() => this.isSelecting || signal.aborted || this.read(), SELECTION_PAUSE);
    };
    element.addEventListener('pointerdown', ({ button }) => button || hold(true), { signal });
    element.addEventListener(
      'keydown',
      ({ key, shiftKey }) => shiftKey && key.startsWith('Arrow') && hold(true),
      { signal },
    );
    document.addEventListener('keyup', ({ key }) => key === 'Shift' && hold(false), { signal });
    for (const type of ['pointerup', 'pointercancel'])
      document.addEventListener(type, () => hold(false), { signal });
    document.addEventListener('selectionchange', changed, { signal });
    signal.addEventListener('abort', () => this.forget());
  }

  /** Selects text by dragging, which the browser does only for a mouse that starts on a letter. */
  dragOverText({ clientX, clientY }: PointerEvent, clicked: () => void): Gesture {
    const start = textPlaceAt(this.screen, clientX, clientY);
    return {
      move: (_, event) => {
        const end = textPlaceAt(this.screen, event.clientX, event.clientY);
        if (start && end) getSelection()?.setBaseAndExtent(start.node, start.offset, end.node, end.offset);
      },
      end: (hasMoved) => hasMoved || clicked(),
    };
  }

  /** Marks the selected text, or else the current match of a search, which is how the keyboard reaches text. */
  async markByKey(tool: PdfEditorTool): Promise<void> {
    const match = this.find.current();
    const marked = (await this.readSelection()) ?? (match && { rects: await this.find.rectsOf(match) });
    if (marked) await this.mark(tool, marked);
  }

  markSelected(tool: PdfEditorTool): void {
    const marked = this.selected();
    if (marked) void this.mark(tool, marked);
  }

  /** Puts a caret between the letters under a position of the screen. */
  async insertAt(x: number, y: number): Promise<void> {
    const place = textPlaceAt(this.screen, x, y);
    if (!place?.node.length) return;
    const { node, offset } = place;
    // A space has no box, so the caret stands after the letter before it, or else before the first.
    const before = node.data.slice(0, offset).trimEnd().length;
    const [range] = await this.text.rangesOf(
      before ? rangeOf(node, 0, before) : rangeOf(node, 0, node.length),
    );
    if (range)
      await this.mark('insertText', {
        rects: await this.text.rectsOf(range.page, range),
        sample: node,
        isAtStart: !before,
      });
  }

  async mark(tool: PdfEditorTool, marked: Marked): Promise<void> {
    const { state } = this;
    const session = state.session();
    const { rects, sample, isAtStart = false } = marked;
    const lines = rects.filter(({ width, height }) => width && height);
    const byPage = [...Map.groupBy(lines, ({ page }) => page)];
    const spaces =
      session && (await Promise.all(byPage.map(([page]) => session.loadSpace(page))).catch(() => null));
    if (!spaces?.length || session !== state.session()) return;
    const rotation = (sample && rotationOf(sample, this.screen, spaces[0])) ?? this.pages.rotation();
    this.dismiss();
    if (!state.passesGate(() => void this.mark(tool, marked))) return;
    const last = lines[lines.length - 1];
    const box = caretBox(last, rotation, isAtStart, spaces[spaces.length - 1]);
    const caret =
      tool === 'insertText' || tool === 'replaceText'
        ? state.make(tool, last.page, { kind: 'caret', box, rotation })
        : undefined;
    const marks = byPage.map(([page, boxes]) => {
      const group = page === caret?.page ? caret.id : null;
      return state.make(tool, page, {
        kind: caret ? 'strikeOut' : tool,
        boxes,
        quads: boxes.map((one) => quadOf(one, rotation)),
        group,
      });
    });
    if (caret)
      return state.question.set(
        tool === 'insertText'
          ? { kind: tool, pending: [caret] }
          : { kind: 'replaceText', pending: [caret, ...marks] },
      );
    state.add(marks);
  }

  /** Lets go of the selected text. */
  dismiss(): void {
    const pages = this.screen.element();
    const start = pages && (ɵselectionBeside(pages)?.startContainer ?? getSelection()?.anchorNode);
    if (start && pages.contains(start)) getSelection()?.removeAllRanges();
    this.forget();
  }

  /** Takes note of the selected text, or marks it if a tool for that is on. */
  async read(): Promise<void> {
    const turn = ++this.turn;
    const marked = await this.readSelection();
    const tool = this.state.tool();
    if (turn !== this.turn) return;
    if (marked && tool && TOOLS[tool].usesText) return this.mark(tool, marked);
    // With the focus in a popup the browser may drop the selection, which the popup still needs.
    if (marked || !ɵfocusedElement()?.closest('pdf-editor-popup, pdf-selection-popup'))
      this.selected.set(marked);
  }

  private forget(): void {
    this.turn++;
    this.selected.set(null);
  }

  private async readSelection(): Promise<Marked | null> {
    const element = this.screen.element();
    const selected = element && (await ɵselectedText(element, this.text).catch(() => null));
    const range = element && ɵselectionBeside(element);
    return selected && { rects: selected.rects, sample: range ? firstTextIn(range) : undefined };
  }
}
