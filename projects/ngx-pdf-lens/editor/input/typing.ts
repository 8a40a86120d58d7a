import { computed, inject, Injectable } from '@angular/core';
import { type PagePoint, type PdfBox, PdfPages } from 'ngx-pdf-lens';
import { frameIn } from '../drawing/drawing';
import { measure } from '../drawing/text-layout';
import { paddingOf, paragraphsIn } from '../kinds/free-text';
import { stretch } from '../model/annotation';
import type { Fields } from '../model/fields';
import { apply, boxAround, cornersOf, mapBox, type PageSpace } from '../model/geometry';
import type { FreeText } from '../session';
import type { PdfPoint } from '../shapes';
import { EditorState } from '../state';
import type { Annotation } from '../types';
import { type Gesture, onPage } from './gesture';
import { Placement } from './placement';
import { calloutTo, placed } from './reshape';

/** An annotation needs some text, which one that is being typed may lack. */
const STAND_IN = 'x';
/** In font sizes: the width of a text that is still empty, and of the narrowest one. */
const EMPTY_WIDTH = 6;
/** In points: the room that a field's own layout may need beyond ours. */
const SLACK = 1;
/** In points across and down the screen: where a callout's box goes if the reader only clicks. */
const CALLOUT_OFFSET: PdfPoint = [40, -45];

/** The box that a text needs, from the same top left. If it `widens`, it wraps only at the edge of the page. */
function boxFor(text: FreeText, space: PageSpace, widens: boolean): PdfBox {
  if (text.tilt) return text.box;
  const { matrix, width, height } = frameIn(mapBox(text.box, space.toView), text);
  const [a, b, c, d, left, top] = matrix;
  const page = cornersOf({ x: 0, y: 0, width: space.width, height: space.height });
  const roomAlong = (x: number, y: number) =>
    Math.max(...page.map((corner) => (corner[0] - left) * x + (corner[1] - top) * y));
  const padding = 2 * paddingOf(text);
  const least = EMPTY_WIDTH * text.fontSize;
  const needed = measure(
    paragraphsIn(text),
    (widens ? Math.max(least, roomAlong(a, b) - SLACK) : width) - padding,
  );
  const across = widens
    ? (text.text ? Math.max(needed.width, text.fontSize) : least) + padding + SLACK
    : width;
  const down = Math.max(needed.height + padding, widens ? 0 : height);
  // A text that would leave the page moves back onto it.
  const box = {
    x: widens ? Math.min(0, roomAlong(a, b) - across) : 0,
    y: Math.min(0, roomAlong(c, d) - down),
    width: across,
    height: down,
  };
  return mapBox(box, (point) => space.fromView(apply(matrix, point)));
}

/** The free text that the reader is typing. */
@Injectable()
export class Typing {
  private readonly state = inject(EditorState);
  private readonly pages = inject(PdfPages);
  private readonly placement = inject(Placement);
  private widens = false;

  readonly text = computed(() => this.state.session()?.draft()?.typing);

  /** A click starts a text, and a drag gives it a width. For a callout, the drag goes from its tip to its box. */
  begin(tool: 'freeText' | 'callout', from: PagePoint): Gesture {
    const session = this.state.requireSession();
    let to = from;
    return {
      move: (at) => {
        to = at;
        const points = [onPage(from), onPage(at)];
        const look = {
          id: 'guide',
          color: '#6b7280',
          thickness: 0.75,
          dashes: [3, 3],
          fill: null,
          opacity: 1,
        };
        const kind = tool === 'callout' ? 'line' : 'polygon';
        const guide = this.state.make('line', from.page, {
          ...look,
          kind,
          points: kind === 'line' ? points : cornersOf(boxAround(points)),
        });
        session.setDraft({ edit: new Map([[guide.id, guide]]) });
      },
      end: (hasMoved) => {
        session.setDraft(null);
        this.create(tool, from, hasMoved ? to : undefined);
      },
    };
  }

  create(tool: 'freeText' | 'callout', from: PagePoint, to?: PagePoint): void {
    this.state.requireSession().endTyping();
    const space = this.state.spaceOf(from.page);
    const { textSize, textBorder } = this.state.settings();
    const dragged = to && tool === 'freeText' && boxAround([onPage(from), onPage(to)]);
    const inView = dragged && mapBox(dragged, space.toView);
    const hasWidth =
      !!inView &&
      Math.min(inView.width, inView.height) > 1 &&
      (this.pages.rotation() % 180 ? inView.height : inView.width) > 2 * textSize;
    const start = tool === 'callout' ? (to ?? this.placement.beside(from, CALLOUT_OFFSET)) : from;
    const box = dragged && hasWidth ? dragged : this.placement.fit(start, textSize, textSize, 1).box;
    const callout = tool === 'callout' && {
      callout: calloutTo(onPage(from), box, space),
      thickness: textBorder || 1,
    };
    const text = this.state.make(tool, from.page, {
      kind: 'freeText',
      box,
      text: STAND_IN,
      rotation: this.pages.rotation(),
      ...callout,
    });
    this.widens = !hasWidth;
    this.state.select([]);
    this.show({ ...(text as FreeText), text: '' }, false);
  }

  edit(text: FreeText): void {
    if (!this.state.mayRewrite(text) || !this.state.passesGate(() => this.edit(text))) return;
    this.state.requireSession().endTyping();
    this.widens = this.fitsSnugly(text);
    this.state.requireSession().setDraft({ edit: new Map([[text.id, text]]), typing: text });
  }

  change(change: Fields): void {
    const old = this.text();
    if (!old) return;
    const text = (change['text'] as string | undefined) ?? old.text;
    const changed = this.state.changed(old, { ...change, text: text.trim() ? text : STAND_IN }) as FreeText;
    this.show(text.trim() ? changed : { ...changed, text }, !!(text || old.text));
  }

  /** Ends the text, and selects it. */
  finish(): void {
    const session = this.state.requireSession();
    const id = this.text()?.id;
    session.endTyping();
    const text = session.store.find(id);
    if (text) this.state.select([text]);
    else this.pages.focus();
  }

  /** An annotation as it is, or a free text with a box that is large enough for its new style. */
  withRoom(annotation: Annotation): Annotation {
    const old = this.state.session()?.store.find(annotation.id);
    return annotation.kind === 'freeText' && old?.kind === 'freeText'
      ? this.fitted(annotation, this.fitsSnugly(old))
      : annotation;
  }

  private fitsSnugly(text: FreeText): boolean {
    const space = this.state.spaceOf(text.page);
    const snug = boxFor(text, space, true);
    return (
      Math.abs(snug.width - text.box.width) * space.width +
        Math.abs(snug.height - text.box.height) * space.height <
      4 * SLACK
    );
  }

  private fitted(text: FreeText, widens: boolean): FreeText {
    const space = this.state.spaceOf(text.page);
    return { ...text, ...placed(text, stretch(text.box, boxFor(text, space, widens)), space) };
  }

  private show(text: FreeText, isChange: boolean): void {
    const typing = this.fitted(text, this.widens);
    const session = this.state.requireSession();
    const stored = session.store.find(typing.id);
    // A text that is emptied goes, if the reader may delete it.
    const whenEmpty = stored && !this.state.may('delete', stored) ? stored : null;
    session.setDraft(
      { edit: new Map([[typing.id, typing.text.trim() ? typing : whenEmpty]]), typing },
      isChange,
    );
  }
}
