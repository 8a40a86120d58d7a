import { computed, signal, untracked } from '@angular/core';
import type { Annotation, Change } from '../types';
import { isAlike } from './geometry';
import { merge } from './merge';

/** What some annotations are to be, by id. `null` removes one. */
export type Edit = ReadonlyMap<string, Annotation | null>;

/** What a step of the history did, as `[before, after]`. */
type Step = readonly (readonly [Annotation | null, Annotation | null])[];

const MAX_STEPS = 128;

const inReadingOrder = (a: Annotation, b: Annotation) =>
  a.page - b.page || a.box.y - b.box.y || a.box.x - b.box.x;

export const editOf = (annotations: readonly Annotation[]): Edit =>
  new Map(annotations.map((one) => [one.id, one]));

/** One document's annotations, as immutable records, and their history. */
export class Store {
  private readonly byId = new Map<string, Annotation>();
  /** Where each stands among the others, which it keeps when it is removed and brought back. */
  private readonly depths = new Map<string, number>();
  private readonly version = signal(0);
  private readonly steps = { undo: signal<readonly Step[]>([]), redo: signal<readonly Step[]>([]) };

  /** From the bottom to the top. */
  readonly stacked = computed(() => {
    this.version();
    const depthOf = ({ id }: Annotation) => this.depths.get(id) ?? 0;
    return [...this.byId.values()].sort((a, b) => depthOf(a) - depthOf(b));
  });
  readonly all = computed<readonly Annotation[]>(() => this.stacked().toSorted(inReadingOrder));
  private readonly byPage = computed(() => Map.groupBy(this.stacked(), ({ page }) => page));

  readonly canUndo = computed(() => this.steps.undo().length > 0);
  readonly canRedo = computed(() => this.steps.redo().length > 0);

  find(id: string | null | undefined): Annotation | undefined {
    this.version();
    return this.byId.get(id ?? '');
  }

  onPage(page: number): readonly Annotation[] {
    return this.byPage().get(page) ?? [];
  }

  /** An annotation, and those that form one with it. */
  groupOf({ id, group, page }: Annotation): Annotation[] {
    const leader = group ?? id;
    return this.onPage(page).filter((one) => one.id === leader || one.group === leader);
  }

  /** Makes a change that is no step of the history, and tells what really has changed. */
  set(edit: Edit): Change[] {
    const changes = [...edit].flatMap(([id, annotation]): Change | [] => {
      const previous = this.byId.get(id);
      if (!annotation) {
        this.byId.delete(id);
        return previous ? { type: 'removed', annotation: previous } : [];
      }
      if (isAlike(previous, annotation)) return [];
      this.byId.set(id, annotation);
      if (!this.depths.has(id)) this.depths.set(id, this.depths.size);
      return previous ? { type: 'changed', annotation, previous } : { type: 'added', annotation };
    });
    if (changes.length) untracked(() => this.version.update((version) => version + 1));
    return changes;
  }

  /** Makes a change that someone else has made, and keeps what has changed here meanwhile. Without `to`, it is a removal. */
  follow(id: string, from: Annotation | undefined, to: Annotation | undefined): void {
    const current = this.byId.get(id);
    // A removal wins over a change that crossed it, on both sides.
    if (from && !current && this.depths.has(id)) return;
    this.set(new Map([[id, from && to && current ? merge(current, from, to, 'change') : (to ?? null)]]));
  }

  /** Makes a change that can be undone. With `joins`, it is part of the last step. */
  commit(edit: Edit, joins = false): Change[] {
    const changes = this.set(edit);
    if (!changes.length) return changes;
    untracked(() => {
      const done = this.steps.undo();
      const last = (joins && done.at(-1)) || [];
      const earlier = new Map(last.map((pair) => [(pair[0] ?? pair[1])?.id, pair]));
      for (const [before, after] of stepOf(changes)) {
        const id = (before ?? after)?.id;
        earlier.set(id, [earlier.has(id) ? (earlier.get(id)?.[0] ?? null) : before, after]);
      }
      this.steps.undo.set(
        [...(last.length ? done.slice(0, -1) : done), [...earlier.values()]].slice(-MAX_STEPS),
      );
      this.steps.redo.set([]);
    });
    return changes;
  }

  /** Takes back a step, or makes it again, and leaves what others have changed since. */
  travel(direction: 'undo' | 'redo'): Change[] {
    return untracked(() => {
      const from = this.steps[direction];
      const to = this.steps[direction === 'undo' ? 'redo' : 'undo'];
      // A step of which nothing is left is passed over.
      while (from().length) {
        const step = from()[from().length - 1];
        from.update((steps) => steps.slice(0, -1));
        const changes = this.set(this.reversalOf(step));
        if (!changes.length) continue;
        to.update((steps) => [...steps, stepOf(changes)]);
        return changes;
      }
      return [];
    });
  }

  /** What `travel` would change. */
  preview(direction: 'undo' | 'redo'): Edit | undefined {
    this.version();
    const isLeft = (edit: Edit) => [...edit].some(([id, one]) => !isAlike(this.byId.get(id) ?? null, one));
    const step = this.steps[direction]().findLast((one) => isLeft(this.reversalOf(one)));
    return step && this.reversalOf(step);
  }

  private reversalOf(step: Step): Edit {
    const edit = new Map<string, Annotation | null>();
    for (const [before, after] of step) {
      const current = this.byId.get((before ?? after)?.id ?? '');
      if (before && !after && !current) edit.set(before.id, before);
      else if (after && current) edit.set(current.id, before && merge(current, after, before, 'current'));
    }
    return edit;
  }
}

const stepOf = (changes: readonly Change[]): Step =>
  changes.map(({ type, annotation, previous }) =>
    type === 'removed' ? [annotation, null] : [previous ?? null, annotation],
  );
