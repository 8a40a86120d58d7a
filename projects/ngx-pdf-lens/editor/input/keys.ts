import { inject, Injectable } from '@angular/core';
import { PdfPages } from 'ngx-pdf-lens';
import type { PdfPoint } from '../shapes';
import { EditorState } from '../state';
import { Commands } from './commands';
import { Markup } from './markup';
import { PointerInput } from './pointer';
import { Sketch } from './sketch';
import { Toolbox } from './toolbox';
import { Typing } from './typing';

const FIELDS =
  'input:not([type=checkbox], [type=radio], [type=color], [type=range]), textarea, select, [contenteditable=true]';
const ARROWS: Partial<Record<string, PdfPoint>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const isInField = (target: EventTarget | null) =>
  target instanceof Element && !!target.closest(`${FIELDS}, pdf-dialog`);

/** The letter of a key with Ctrl or ⌘, by its place where the layout has no Latin letters. */
function commandLetter({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): string | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  return (/^[a-z]$/i.test(key) ? key : code.slice(3)).toLowerCase();
}

/** The editor's keys, which it hears only inside its own viewer. */
@Injectable()
export class KeyInput {
  private readonly state = inject(EditorState);
  private readonly pages = inject(PdfPages);
  private readonly commands = inject(Commands);
  private readonly markup = inject(Markup);
  private readonly pointer = inject(PointerInput);
  private readonly sketch = inject(Sketch);
  private readonly toolbox = inject(Toolbox);
  private readonly typing = inject(Typing);

  listen(pages: HTMLElement, viewer: HTMLElement, signal: AbortSignal): void {
    const pressed = (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.isComposing || isInField(event.target)) return;
      const offersAny = this.state.inputs.tools().some((tool) => this.state.offers(tool));
      if (!offersAny || !this.handle(event, pages)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    // On the pages, ours come before the viewer's own shortcuts.
    pages.addEventListener('keydown', pressed, { signal });
    viewer.addEventListener('keydown', (event) => pages.contains(event.target as Node) || pressed(event), {
      signal,
    });
  }

  /** Whether the key was ours. */
  private handle(event: KeyboardEvent, pages: HTMLElement): boolean {
    const { state, commands } = this;
    const { key, shiftKey } = event;
    const target = event.target as HTMLElement;
    const tool = state.tool();
    const letter = commandLetter(event);
    const isOnPages = pages.contains(target);
    const isOnTools = !!target.closest('pdf-editor-bar, pdf-toolbar-slot');
    if (
      (letter === 'z' || letter === 'y') &&
      (tool || isOnPages || isOnTools || target.closest('pdf-editor-comments'))
    ) {
      const direction = letter === 'y' || shiftKey ? 'redo' : 'undo';
      if (commands.readerCanTravel(direction)) commands.travel(direction);
      return true;
    }
    if (!isOnPages && !isOnTools) return false;
    if (key === 'Escape') return this.escape();
    // With no tool on, the reader may have scrolled away from the selection, and means the keys for the pages.
    const hasSelection =
      state.selection().length > 0 && (!!tool || isOnTools || this.showsSelection(target, pages));
    const arrow = ARROWS[key];
    const moves =
      hasSelection && (!!target.dataset['handle'] || state.selection().some((one) => state.isMovable(one)));
    if (hasSelection && (key === 'Delete' || (key === 'Backspace' && isOnPages))) {
      if (isOnPages && commands.deletable().length) this.pages.focus();
      commands.delete();
    } else if (!isOnPages) {
      return false;
    } else if (letter === 'a' && (tool || hasSelection)) {
      commands.selectAll();
    } else if (arrow && moves && !event.altKey) {
      const step = event.ctrlKey || event.metaKey || shiftKey ? 10 : 1;
      const { handle } = target.dataset;
      commands.nudge([arrow[0] * step, arrow[1] * step], handle ? Number(handle) : undefined);
    } else {
      return key === 'Enter' && this.enter(target, pages, shiftKey);
    }
    return true;
  }

  private showsSelection(target: HTMLElement, pages: HTMLElement): boolean {
    const frame = target.closest('pdf-editor-frames > *')?.getBoundingClientRect();
    const view = pages.getBoundingClientRect();
    if (!frame) return false;
    const isAcross = frame.right > view.left && frame.left < view.right;
    return isAcross && frame.bottom > Math.max(0, view.top) && frame.top < Math.min(innerHeight, view.bottom);
  }

  private enter(target: HTMLElement, pages: HTMLElement, resizes: boolean): boolean {
    const tool = this.state.tool();
    const focused = this.state.session()?.store.find(target.dataset['annotation']);
    if (target.matches('button, a')) return false;
    if (focused?.kind === 'freeText' && !target.dataset['handle'] && !resizes) {
      this.typing.edit(focused);
    } else if (focused) {
      const handles = [...pages.querySelectorAll<HTMLElement>('[data-handle]')];
      handles[(handles.indexOf(target) + 1) % handles.length]?.focus();
    } else if (!tool) {
      return false;
    } else if (!this.sketch.finish()) {
      this.toolbox.add(tool);
    }
    return true;
  }

  /** Ends the innermost thing, and says whether there was one. */
  private escape(): boolean {
    const { state } = this;
    if (this.pointer.cancel() || this.sketch.finish()) return true;
    if (this.typing.text()) {
      this.typing.finish();
    } else if (state.selection().length) {
      state.select([]);
      this.pages.focus();
    } else if (state.tool()) {
      state.inputs.tool.set(null);
    } else if (this.markup.selected()) {
      // Whatever else shows for the selected text closes with the same key.
      this.markup.dismiss();
      return false;
    } else {
      return false;
    }
    return true;
  }
}
