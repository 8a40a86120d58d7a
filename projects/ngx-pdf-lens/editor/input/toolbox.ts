import { inject, Injectable } from '@angular/core';
import { type PagePoint, PdfPages } from 'ngx-pdf-lens';
import { NOTE_SIZE } from '../model/geometry';
import { unlessClosed } from '../panels/unless-closed';
import { EditorState } from '../state';
import { TOOLS } from '../tools';
import type { PdfEditorTool } from '../types';
import { Markup } from './markup';
import { Placement } from './placement';
import { Sketch } from './sketch';
import { Stamps } from './stamps';
import { Typing } from './typing';

/** Choosing a tool, and adding with it where no drag says how. */
@Injectable()
export class Toolbox {
  private readonly state = inject(EditorState);
  private readonly pages = inject(PdfPages);
  private readonly placement = inject(Placement);
  private readonly markup = inject(Markup);
  private readonly sketch = inject(Sketch);
  private readonly stamps = inject(Stamps);
  private readonly typing = inject(Typing);

  toggle(tool: PdfEditorTool): void {
    if (this.state.inputs.tool() === tool) return this.state.inputs.tool.set(null);
    this.state.whenAgreed(() => {
      this.state.inputs.tool.set(tool);
      if (tool === 'image' || tool === 'signature') this.add(tool);
      if (TOOLS[tool].usesText) void this.markup.read();
    });
  }

  /** Puts the tool and the selection away. */
  finish(): void {
    this.state.putAway();
    this.pages.focus();
  }

  /** Adds at a point, or else in the middle of the view. */
  add(tool: PdfEditorTool, point?: PagePoint): void {
    const at = point ?? this.placement.middle();
    const session = this.state.requireSession();
    const add = () => {
      if (session.loadedSpace(at.page)) return this.addAt(tool, at);
      return session.loadSpace(at.page).then(() => this.addAt(tool, at));
    };
    this.state.whenAgreed(() => void unlessClosed(async () => add()));
  }

  private addAt(tool: PdfEditorTool, at: PagePoint): Promise<void> | void {
    const { state } = this;
    if (TOOLS[tool].usesText) return this.markup.markByKey(tool);
    switch (tool) {
      case 'eraser':
        return;
      case 'image':
      case 'signature':
        return state.question.set({ kind: tool, at });
      case 'comment': {
        const { box } = this.placement.fit(at, NOTE_SIZE, NOTE_SIZE, 1);
        return state.question.set({
          kind: 'note',
          pending: [state.make(tool, at.page, { kind: 'note', box })],
        });
      }
      case 'stamp':
        return this.stamps.place(at);
      case 'freeText':
      case 'callout':
        return this.typing.create(tool, at);
      default:
        return this.sketch.addUsual(tool, at);
    }
  }
}
