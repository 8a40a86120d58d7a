import { computed, inject, Injectable } from '@angular/core';
import { type PagePoint, PdfPages, PdfScreen } from 'ngx-pdf-lens';
import { differences } from '../model/annotation';
import { unionOf } from '../model/geometry';
import { editOf } from '../model/store';
import type { PdfPoint } from '../shapes';
import { EditorState } from '../state';
import { type Style, TOOLS, toolsFor } from '../tools';
import type { Annotation, PdfEditorTool } from '../types';
import { type Gesture, onPage } from './gesture';
import { Placement } from './placement';
import { handlesOf, placed, shiftWithin } from './reshape';
import { Typing } from './typing';

/** What the reader does to the selection. */
@Injectable()
export class Commands {
  private readonly state = inject(EditorState);
  private readonly typing = inject(Typing);
  private readonly placement = inject(Placement);
  private readonly pages = inject(PdfPages);
  private readonly screen = inject(PdfScreen);
  private lastStep = '';

  readonly editable = computed(() => this.state.selection().filter((one) => this.state.may('edit', one)));
  readonly deletable = computed(() => this.state.selection().filter((one) => this.state.may('delete', one)));
  readonly canUndo = computed(
    () => this.state.canEdit() && (!!this.state.session()?.store.canUndo() || !!this.typing.text()?.text),
  );
  readonly canRedo = computed(() => this.state.canEdit() && !!this.state.session()?.store.canRedo());

  travel(direction: 'undo' | 'redo'): void {
    if (this.state.canEdit()) this.state.session()?.travel(direction);
  }

  /** Whether there is a step that the reader may take back or make again. The app's steps are in the same history. */
  readerCanTravel(direction: 'undo' | 'redo'): boolean {
    if (!this.state.canEdit()) return false;
    if (direction === 'undo' && this.typing.text()?.text) return true;
    const edit = this.state.session()?.store.preview(direction);
    return !!edit && [...edit].every(([id, next]) => this.mayBecome(id, next));
  }

  delete(): void {
    this.state.session()?.flush();
    this.state.commit(new Map(this.deletable().map(({ id }) => [id, null])));
  }

  selectAll(): void {
    const all = this.state.session()?.store.onPage(this.pages.page()) ?? [];
    this.state.select(all.filter((one) => this.state.canSelect(one)));
  }

  /** Changes a style of a tool, of the text that is being typed, and of the selection. */
  restyle(tool: PdfEditorTool, style: Style, value: unknown): void {
    const name = TOOLS[tool].styles[style];
    if (name) this.state.inputs.settings.update((settings) => ({ ...settings, [name]: value }));
    if (this.typing.text()) return this.typing.change({ [style]: value });
    this.state.session()?.flush();
    const takers = this.editable().filter(
      (one) => style in one && !('appearance' in one) && style in TOOLS[toolsFor(one)[0]].styles,
    );
    this.step(
      style,
      takers.map((one) => this.typing.withRoom(this.state.changed(one, { [style]: value }))),
    );
  }

  /** Moves the selection, or one of its handles, by some points across and down the screen. */
  nudge(by: PdfPoint, handleIndex?: number): void {
    const selection = this.editable();
    const moved = selection.map((one) => {
      const space = this.state.spaceOf(one.page);
      const shift = space.fromView(this.placement.turnBack(by));
      const handle = handlesOf(one, space).at(handleIndex ?? Infinity);
      if (handle)
        return this.state.changed(
          one,
          handle.moved(onPage({ x: handle.at[0] + shift[0], y: handle.at[1] + shift[1] })),
        );
      const [dx, dy] = shiftWithin(unionOf(selection.map(({ box }) => box)), shift);
      return this.state.changed(
        one,
        placed(one, ([u, v]) => [u + dx, v + dy], space),
      );
    });
    this.step(`nudge ${handleIndex}`, moved);
  }

  /** Drags the selection, also to another page. */
  drag(from: PagePoint, clicked: () => void): Gesture {
    const { state } = this;
    const session = state.requireSession();
    const dragged = this.editable().filter(({ page }) => page === from.page);
    const source = session.spaceOf(from.page);
    const around = unionOf(dragged.map(({ box }) => box));
    return {
      move: (onSource, { clientX, clientY }) => {
        if (!dragged.length || !state.passesGate()) return;
        const under = this.screen.pointAt(clientX, clientY);
        const to = under && session.loadedSpace(under.page) ? under : onSource;
        const target = session.spaceOf(to.page);
        // Sizes stay the same in points, on a page of any size.
        const scale = [source.width / target.width, source.height / target.height];
        const size = { width: around.width * scale[0], height: around.height * scale[1] };
        const start = to.page === from.page ? around : { x: 0, y: 0 };
        const wanted: PdfPoint = [
          to.x + (around.x - from.x) * scale[0] - start.x,
          to.y + (around.y - from.y) * scale[1] - start.y,
        ];
        const [dx, dy] = shiftWithin({ x: start.x, y: start.y, ...size }, wanted);
        const map = ([x, y]: PdfPoint): PdfPoint => [
          start.x + dx + (x - around.x) * scale[0],
          start.y + dy + (y - around.y) * scale[1],
        ];
        session.setDraft({
          edit: editOf(dragged.map((one) => state.changed(one, placed(one, map, target), to.page))),
        });
      },
      end: (hasMoved) => (hasMoved ? session.endDraft() : clicked()),
    };
  }

  resize(annotation: Annotation, handleIndex: number, from: PagePoint): Gesture {
    const { state } = this;
    const session = state.requireSession();
    const handle = handlesOf(annotation, session.spaceOf(annotation.page))[handleIndex];
    return {
      move: ({ x, y }) => {
        const to = onPage({ x: handle.at[0] + x - from.x, y: handle.at[1] + y - from.y });
        if (state.passesGate())
          session.setDraft({ edit: editOf([state.changed(annotation, handle.moved(to))]) });
      },
      end: () => session.endDraft(),
    };
  }

  private mayBecome(id: string, next: Annotation | null): boolean {
    const { state } = this;
    const current = state.session()?.store.find(id);
    if (!current) return !next || state.may('edit', next);
    if (!next) return state.may('delete', current);
    const actions = differences(current, next).map((key) =>
      key === 'replies' ? 'reply' : key.startsWith('state') ? 'setState' : 'edit',
    );
    return actions.every((action) => state.may(action, current));
  }

  /** A slider or a key that is held makes one step to undo. */
  private step(name: string, annotations: readonly Annotation[]): void {
    const stepNow = () =>
      `${name} ${annotations[0]?.id} ${annotations.length} ${this.state.document.revision()}`;
    const before = this.state.document.revision();
    this.state.commit(editOf(annotations), stepNow() === this.lastStep);
    if (this.state.document.revision() !== before) this.lastStep = stepNow();
  }
}
