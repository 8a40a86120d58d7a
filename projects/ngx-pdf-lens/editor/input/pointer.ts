import { inject, Injectable } from '@angular/core';
import { type PagePoint, PdfPages, PdfScreen, ɵfocusedBeside, ɵselectionBeside } from 'ngx-pdf-lens';
import { distance } from '../model/geometry';
import { unlessClosed } from '../panels/unless-closed';
import { EditorState } from '../state';
import { TOOLS, toolsFor } from '../tools';
import type { Annotation, PdfEditorTool } from '../types';
import { Commands } from './commands';
import { type Gesture, onPage } from './gesture';
import { isHit } from './hit-test';
import { Markup } from './markup';
import { isByCorners, Sketch } from './sketch';
import { isOnText, textPlaceAt } from './text-places';
import { Toolbox } from './toolbox';
import { Typing } from './typing';

/** In pixels: how near a pointer has to be to something, and how far it can stray in a click. */
const REACH = { mouse: 5, touch: 12 };
const SLOP = { mouse: 3, touch: 8 };
const ERASER_RADIUS = 8;
/** Tools that add with a click, and so leave a drag to move what they have made. */
const PLACES: readonly unknown[] = ['freeText', 'callout', 'stamp', 'image', 'signature', 'comment'];
const CONTROLS = 'a, button, input, select, textarea, label, [contenteditable]';

const sizeFor = ({ pointerType }: PointerEvent, sizes: typeof REACH) =>
  pointerType === 'touch' ? sizes.touch : sizes.mouse;

/** Mouse, touch and pen on the pages: it finds what a press means, and follows it to its end. */
@Injectable()
export class PointerInput {
  private readonly state = inject(EditorState);
  private readonly pages = inject(PdfPages);
  private readonly screen = inject(PdfScreen);
  private readonly commands = inject(Commands);
  private readonly markup = inject(Markup);
  private readonly sketch = inject(Sketch);
  private readonly toolbox = inject(Toolbox);
  private readonly typing = inject(Typing);
  private following?: AbortController;
  private pointerType = '';
  /** Whether the browser must neither select text nor move the focus for this press. */
  private isTaken = false;
  private hasDragged = false;

  listen(element: HTMLElement, signal: AbortSignal): void {
    const options = { signal, capture: true };
    element.addEventListener('pointerdown', (event) => this.pressed(event, element, signal), options);
    element.addEventListener('mousedown', (event) => this.isTaken && event.preventDefault(), options);
    element.addEventListener('pointermove', (event) => this.hovered(event), options);
    // A pin that was dragged is not clicked.
    element.addEventListener(
      'click',
      (event) => this.hasDragged && event.detail && event.stopPropagation(),
      options,
    );
  }

  /** Gives up the drag that is going on, and says whether there was one. */
  cancel(): boolean {
    if (!this.following || this.following.signal.aborted) return false;
    this.following.abort();
    if (!this.typing.text()) this.state.session()?.setDraft(null);
    return true;
  }

  private hasSelectedText(): boolean {
    const pages = this.screen.element();
    return !!pages && !!ɵselectionBeside(pages);
  }

  private penIsDown(): boolean {
    return this.pointerType === 'pen' && this.following?.signal.aborted === false;
  }

  private hovered({ clientX, clientY }: PointerEvent): void {
    const tool = this.state.tool();
    const at = isByCorners(tool) && this.screen.pointAt(clientX, clientY);
    if (tool && at) this.sketch.previewCorner(tool, at);
  }

  private pressed(event: PointerEvent, element: HTMLElement, shown: AbortSignal): void {
    // A palm may rest beside the pen, while a second finger zooms.
    if (event.pointerType === 'touch' && this.penIsDown()) return;
    if (this.cancel() && event.pointerType === 'touch') return;
    this.isTaken = false;
    this.hasDragged = false;
    const target = event.target as HTMLElement;
    const control = target.closest(CONTROLS);
    if (event.button || event.altKey || !this.state.canEdit() || target.matches('.pdf-editor-text')) return;
    if (this.pages.cursorTool() === 'hand') return;
    const wasTyping = !!this.typing.text();
    const session = this.state.requireSession();
    session.endTyping();
    const page = Number(target.closest<HTMLElement>('.page')?.dataset['pageNumber']);
    const at = page && session.loadedSpace(page) && this.screen.pointAt(event.clientX, event.clientY, page);
    if (control && !control.matches('.pdf-editor-note')) return this.state.select([]);
    if (!at) return;
    const gesture = this.gestureFor(event, at, wasTyping);
    if (this.isTaken && !element.contains(ɵfocusedBeside(element))) element.focus({ preventScroll: true });
    if (this.isTaken) this.markup.dismiss();
    if (gesture) this.follow(gesture, event, at.page, shown);
  }

  private gestureFor(event: PointerEvent, at: PagePoint, wasTyping: boolean): Gesture | undefined {
    const { state } = this;
    const tool = state.tool();
    const { dataset } = event.target as HTMLElement;
    const named = state.requireSession().store.find(dataset['annotation']);
    const reach = this.inPoints(sizeFor(event, REACH), at.page);
    const hit = named && state.canSelect(named) ? named : this.hitAt(at, reach);
    const isSelected = !!hit && state.selection().includes(hit);
    const select = () => {
      const adds = event.shiftKey || event.ctrlKey || event.metaKey;
      const others = adds ? state.selection().filter((one) => one !== hit) : [];
      state.select(hit && !(adds && isSelected) ? [hit, ...others] : others);
      return !!hit;
    };
    this.isTaken = true;
    if (named && dataset['handle']) return this.commands.resize(named, Number(dataset['handle']), at);
    if (hit && isSelected && tool !== 'eraser' && state.isMovable(hit)) {
      const editsText = hit.kind === 'freeText' && state.selection().length === 1;
      return this.commands.drag(at, () => (editsText ? this.typing.edit(hit) : select()));
    }
    // With no tool, a finger on a note may only mean to scroll.
    const isPin = hit === named && (!!tool || event.pointerType !== 'touch');
    if (hit && (isPin || (tool && PLACES.includes(tool) && toolsFor(hit).includes(tool)))) {
      select();
      return this.commands.drag(at, () => undefined);
    }
    if (!tool) {
      this.isTaken = false;
      return {
        end: (hasMoved) => (hasMoved || this.hasSelectedText() ? state.select([]) : select()),
      };
    }
    if (!state.passesGate()) return undefined;
    if (!event.shiftKey || !hit) state.select([]);
    return wasTyping ? undefined : this.toolGesture(tool, event, at, select, hit);
  }

  private toolGesture(
    tool: PdfEditorTool,
    event: PointerEvent,
    at: PagePoint,
    select: () => boolean,
    hit?: Annotation,
  ): Gesture {
    const { sketch } = this;
    if (
      TOOLS[tool].usesText &&
      (tool !== 'highlight' || textPlaceAt(this.screen, event.clientX, event.clientY))
    ) {
      const inserts = tool === 'insertText' && hit?.kind !== 'caret';
      const clicked = () =>
        inserts ? void unlessClosed(() => this.markup.insertAt(event.clientX, event.clientY)) : select();
      this.isTaken = event.pointerType !== 'mouse' || !isOnText(event.target);
      if (this.isTaken) return this.markup.dragOverText(event, clicked);
      // A double click selects a word.
      return { end: (hasMoved) => hasMoved || this.hasSelectedText() || clicked() };
    }
    if (tool === 'ink' || tool === 'highlight') return sketch.stroke(tool, at, select);
    if (tool === 'eraser') return sketch.erase(at, this.inPoints(ERASER_RADIUS, at.page));
    if (tool === 'freeText' || tool === 'callout') return this.typing.begin(tool, at);
    if (PLACES.includes(tool)) return { end: (hasMoved) => hasMoved || this.toolbox.add(tool, at) };
    if (!isByCorners(tool)) return sketch.shape(tool, at, () => select() || this.toolbox.add(tool, at));
    const isOpen = !!this.state.requireSession().openDrawing();
    const addCorner = (point: PagePoint) =>
      sketch.addCorner(tool, point, this.inPoints(sizeFor(event, REACH), at.page));
    const clicked = () => (!isOpen && hit && toolsFor(hit).includes(tool) ? select() : addCorner(at));
    if (tool === 'cloud' && !isOpen) return sketch.shape(tool, at, clicked);
    let end = at;
    return {
      move: (point) => {
        if (end === at && !isOpen) addCorner(at);
        end = point;
      },
      end: (hasMoved) => (hasMoved ? addCorner(end) : clicked()),
    };
  }

  /** The topmost that the reader can select. */
  private hitAt(at: PagePoint, reach: number): Annotation | undefined {
    const session = this.state.requireSession();
    const space = session.spaceOf(at.page);
    const point = space.toView(onPage(at));
    return session.store
      .onPage(at.page)
      .findLast((one) => isHit(one, point, space, reach) && this.state.canSelect(one));
  }

  private inPoints(pixels: number, page: number): number {
    const { width, height } = this.state.spaceOf(page);
    const box = this.screen.boxOf({ page, x: 0, y: 0, width: 1, height: 1 });
    return box ? (pixels * (width + height)) / (box.width + box.height) : pixels;
  }

  private follow(gesture: Gesture, down: PointerEvent, page: number, shown: AbortSignal): void {
    const following = new AbortController();
    const options = { signal: AbortSignal.any([shown, following.signal]), capture: true };
    this.following = following;
    this.pointerType = down.pointerType;
    let hasMoved = false;
    const moved = (event: PointerEvent) => {
      if (event.pointerId !== down.pointerId) return;
      if (!this.state.canEdit()) return void this.cancel();
      // Ink takes every point, since handwriting has strokes that are smaller than a click's slop.
      const slop = this.state.tool() === 'ink' ? 1 : sizeFor(down, SLOP);
      hasMoved ||= distance([down.clientX, down.clientY], [event.clientX, event.clientY]) > slop;
      const samples = this.state.tool() === 'ink' ? event.getCoalescedEvents?.() : undefined;
      for (const sample of samples?.length ? samples : [event]) {
        const at = hasMoved && this.screen.pointAt(sample.clientX, sample.clientY, page);
        if (at) gesture.move?.(at, sample);
      }
    };
    const released = ({ pointerId }: PointerEvent) => {
      if (pointerId !== down.pointerId) return;
      following.abort();
      this.hasDragged = hasMoved && this.isTaken;
      gesture.end(hasMoved);
    };
    // Chrome takes a quick stroke for a fling even where nothing scrolls, and spends the next tap on stopping it.
    const stopFling = (event: TouchEvent) => {
      if (gesture.move && event.cancelable && event.touches.length === 1) event.preventDefault();
    };
    document.addEventListener('touchmove', stopFling, { ...options, passive: false });
    document.addEventListener('pointermove', moved, options);
    document.addEventListener('pointerup', released, options);
    document.addEventListener(
      'pointercancel',
      ({ pointerId }) => pointerId === down.pointerId && this.cancel(),
      options,
    );
  }
}
