import { inject, Injectable } from '@angular/core';
import type { PagePoint } from 'ngx-pdf-lens';
import { boxAround, cornersOf, distance, type PageSpace } from '../model/geometry';
import { isShown } from '../model/review';
import { editOf } from '../model/store';
import type { PdfPoint, PdfStroke } from '../shapes';
import { EditorState } from '../state';
import type { Annotation, PdfEditorTool } from '../types';
import { erased } from './erase';
import { type Gesture, onPage } from './gesture';
import { isHit } from './hit-test';
import { Placement } from './placement';

/** In points: a stroke gets no point that is nearer to its last. */
const STROKE_STEP = 0.5;
/** In points: the size of what a click or Enter makes. */
const USUAL_SIZE = [120, 70] as const;
/** In the unit square: what Enter makes, for the reader to reshape. */
const USUAL_POINTS: Partial<Record<PdfEditorTool, PdfStroke>> = {
  ink: [
    [0, 0.6],
    [0.3, 1],
    [1, 0],
  ],
  line: [
    [0, 0.5],
    [1, 0.5],
  ],
  arrow: [
    [0, 0.5],
    [1, 0.5],
  ],
  polygon: [
    [0.5, 0],
    [1, 0.4],
    [0.8, 1],
    [0.2, 1],
    [0, 0.4],
  ],
  polyline: [
    [0, 1],
    [0.35, 0],
    [0.65, 1],
    [1, 0],
  ],
};
const SQUARE = cornersOf({ x: 0, y: 0, width: 1, height: 1 });

export const isByCorners = (tool: PdfEditorTool | null) =>
  tool === 'polygon' || tool === 'polyline' || tool === 'cloud';

/** With Shift, a line keeps to steps of 45°, and a box is a square. */
function constrained(from: PdfPoint, to: PdfPoint, isBox: boolean, space: PageSpace): PdfPoint {
  const [x, y] = space.toView(from);
  const [toX, toY] = space.toView(to);
  const [step, offset] = isBox ? [Math.PI / 2, Math.PI / 4] : [Math.PI / 4, 0];
  const angle = Math.round((Math.atan2(toY - y, toX - x) - offset) / step) * step + offset;
  const length = distance([x, y], [toX, toY]);
  const [u, v] = space.fromView([x + Math.cos(angle) * length, y + Math.sin(angle) * length]);
  return onPage({ x: u, y: v });
}

/** The tools that draw: ink, the highlighter by hand, the eraser and the shapes. */
@Injectable()
export class Sketch {
  private readonly state = inject(EditorState);
  private readonly placement = inject(Placement);
  /** The first corners of a polygon, until there are enough for one. */
  private begun?: { readonly id: string; readonly page: number; readonly points: PdfStroke };

  /** A stroke joins the open drawing. A click gives a dot, unless `clicked` has a use for it. */
  stroke(tool: 'ink' | 'highlight', from: PagePoint, clicked: () => boolean): Gesture {
    const { state } = this;
    const session = state.requireSession();
    const space = session.spaceOf(from.page);
    const points = [onPage(from)];
    const marker = tool === 'highlight';
    const made = (id?: string) => state.make(tool, from.page, { id, kind: 'ink', strokes: [points], marker });
    return {
      move: (at) => {
        const point = onPage(at);
        if (distance(space.toView(point), space.toView(points[points.length - 1])) < STROKE_STEP) return;
        points.push(point);
        session.setDraft({ edit: editOf([made('stroke')]) });
      },
      end: (hasMoved) => {
        session.setDraft(null);
        const open = session.store.find(session.openDrawing());
        if ((!hasMoved && !open && clicked()) || (marker && points.length < 2)) return;
        const joins = open?.kind === 'ink' && open.page === from.page && state.may('edit', open);
        const drawing = joins ? state.changed(open, { strokes: [...open.strokes, points] }) : made();
        state.commit(editOf([drawing]));
        if (marker) state.select([drawing]);
        else session.openDrawing.set(drawing.id);
      },
    };
  }

  /** Cuts ink, and removes the whole of a highlighter's stroke. `radius` is in points. */
  erase(from: PagePoint, radius: number): Gesture {
    const { state } = this;
    const session = state.requireSession();
    const space = session.spaceOf(from.page);
    const edit = new Map<string, Annotation | null>();
    const inks = session.store
      .onPage(from.page)
      .filter((one) => one.kind === 'ink' && isShown(one) && state.may('edit', one));
    let last = space.toView(onPage(from));
    const move = (at: PagePoint) => {
      const path = [last, space.toView(onPage(at))];
      last = path[1];
      for (const original of inks) {
        const ink = edit.has(original.id) ? edit.get(original.id) : original;
        if (ink?.kind !== 'ink' || !isHit(ink, last, space, radius + distance(path[0], last))) continue;
        const cuts = ink.strokes.map((stroke) => erased(stroke, path, radius + ink.thickness / 2, space));
        const strokes = ink.marker ? [] : cuts.flatMap((cut, index) => cut ?? [ink.strokes[index]]);
        if (!cuts.some(Boolean) || (!strokes.length && !state.may('delete', original))) continue;
        edit.set(ink.id, strokes.length ? state.changed(ink, { strokes }) : null);
      }
      session.setDraft({ edit: new Map(edit) });
    };
    move(from);
    return { move, end: () => session.endDraft() };
  }

  /** Drags out a line or a box. */
  shape(tool: PdfEditorTool, from: PagePoint, clicked: () => void): Gesture {
    const session = this.state.requireSession();
    const start = onPage(from);
    const isBox = tool !== 'line' && tool !== 'arrow';
    let shape: Annotation | undefined;
    return {
      move: (at, { shiftKey }) => {
        const end = shiftKey ? constrained(start, onPage(at), isBox, session.spaceOf(from.page)) : onPage(at);
        const box = boxAround([start, end]);
        if (isBox && !(box.width && box.height)) return;
        shape = this.state.make(tool, from.page, {
          id: shape?.id,
          kind: tool,
          box,
          points: isBox ? cornersOf(box) : [start, end],
        });
        session.setDraft({ edit: editOf([shape]) });
      },
      end: (hasMoved) => {
        session.endDraft();
        if (shape) this.state.select([shape]);
        else if (!hasMoved) clicked();
      },
    };
  }

  /** Adds a corner to the open polygon, or starts one. A corner within `reach` points of its first or last ends it. */
  addCorner(tool: PdfEditorTool, at: PagePoint, reach: number): void {
    const { state } = this;
    const session = state.requireSession();
    const { toView } = session.spaceOf(at.page);
    const open = this.openCorners(at.page);
    const point = onPage(at);
    const isAt = (corner?: PdfPoint) => !!corner && distance(toView(corner), toView(point)) <= reach;
    if (isAt(open?.points.at(-1)) || (tool !== 'polyline' && isAt(open?.points[0])))
      return void this.finish();
    const points = [...(open?.points ?? []), point];
    const old = session.store.find(open?.id);
    const shape = old
      ? state.changed(old, { points })
      : state.make(tool, at.page, {
          id: open?.id,
          kind: tool,
          points: points.length > 1 ? points : [point, point],
        });
    const isEnough = points.length >= (tool === 'polyline' ? 2 : 3);
    this.begun = isEnough ? undefined : { id: shape.id, page: at.page, points };
    session.openDrawing.set(shape.id);
    session.setDraft(isEnough ? null : { edit: editOf([shape]) });
    if (isEnough) state.commit(editOf([shape]));
  }

  /** Shows the open polygon with one more corner. */
  previewCorner(tool: PdfEditorTool, at: PagePoint): void {
    const open = this.openCorners(at.page);
    if (!open) return;
    const session = this.state.requireSession();
    const points = [...open.points, onPage(at)];
    session.setDraft({ edit: editOf([this.state.make(tool, at.page, { id: open.id, kind: tool, points })]) });
  }

  /** Ends the open drawing and selects it. Says whether there was one. */
  finish(): boolean {
    const session = this.state.requireSession();
    const id = session.openDrawing();
    const drawing = session.store.find(id);
    if (id) session.dropDraft();
    if (drawing) this.state.select([drawing]);
    return !!id;
  }

  /** Adds a shape of the usual size. */
  addUsual(tool: PdfEditorTool, at: PagePoint): void {
    const { box } = this.placement.fit(at, ...USUAL_SIZE, 0.5);
    const strokes = this.placement.strokesIn(box, [USUAL_POINTS[tool] ?? SQUARE]);
    this.state.add([this.state.make(tool, at.page, { kind: tool, box, strokes, points: strokes[0] })]);
  }

  private openCorners(page: number): { id: string; points: PdfStroke } | undefined {
    const session = this.state.requireSession();
    const id = session.openDrawing();
    const open = session.store.find(id) ?? (this.begun?.id === id ? this.begun : undefined);
    return open?.page === page && 'points' in open ? open : undefined;
  }
}
