// Undo brings back the file from before a change. What the reader has entered since is merged into that, object by
// object, which works because a change keeps the objects' numbers.
import type { FileData, ReplayRequest } from '../../src/lib/engine/rewrite-messages';
import { withCopy } from '../seam/documents';
import { Dict, type Manager, Name, nameOf, type PdfDict, type PdfRef, Ref } from '../seam/internals';
import { hasSoundPageTree, rebuildPageTree } from '../writer/page-tree';
import { writeWhole } from '../writer/serialize';
import { Copier } from './copier';
import { isAlike, keysOf } from './equality';
import { formOf, inheritedAt } from './fields';
import { Graph } from './graph';

class Replay {
  private readonly copier: Copier;

  constructor(
    private readonly target: Graph,
    private readonly from: Graph,
    private readonly to: Graph,
  ) {
    // A new object keeps its number where that is free, so that the way back knows it too.
    const end = to.xref.getNewTemporaryRef().num;
    for (let next = 0; next < end;) next = target.xref.getNewTemporaryRef().num;
    const placeOf = (ref: PdfRef) => (target.isGone(ref) ? ref : target.xref.getNewTemporaryRef());
    this.copier = new Copier(to, target, (ref) => !from.isGone(ref), placeOf);
  }

  run(): void {
    const { target, from, to } = this;
    const edited: PdfRef[] = [];
    // An edited list is found through the dictionary that has it.
    to.forEach((_, __, ref) => ref && !from.isGone(ref) && !target.isGone(ref) && edited.push(ref));
    const changedValues = edited.filter((ref) => !isAlike(from.at(ref, 'V'), to.at(ref, 'V')));
    for (const ref of edited) target.put(this.merge(target.fetch(ref), from.fetch(ref), to.fetch(ref)), ref);
    for (const field of changedValues) this.updateReturningWidgets(field);
    // An annotation that the reader has deleted must not stay for the tags that name it.
    from.forEach((dict, _, ref) => ref && dict.getRaw('Rect') && to.isGone(ref) && target.put(null, ref));
  }

  /** `own` with what has changed from `before` to `after`. */
  private merge(own: unknown, before: unknown, after: unknown): unknown {
    const { target, from, to } = this;
    const list = to.fetch(after);
    if (Array.isArray(list)) return this.mergeLists(own, from.fetch(before), list);
    if (!(after instanceof Dict)) return isAlike(before, after) ? own : this.copier.copy(after);
    const dict = target.fetch(own);
    const old = from.fetch(before);
    if (!(dict instanceof Dict) || !(old instanceof Dict))
      return isAlike(old, after) ? own : this.copier.copy(after);
    for (const key of keysOf(old, after)) {
      const value = this.merge(dict.getRaw(key), old.getRaw(key), after.getRaw(key));
      if (value === undefined) dict.delete(key);
      else dict.set(key, value);
    }
    return own;
  }

  private mergeLists(own: unknown, before: unknown, after: unknown[]): unknown {
    if (isAlike(before, after)) return own;
    const items = this.target.fetch(own) ?? [];
    const old = before ?? [];
    if (!Array.isArray(items) || !Array.isArray(old) || isAlike(items, old)) return this.copier.copy(after);
    if (isAlike(old, after.slice(0, old.length)))
      return [...items, ...this.copier.copy(after.slice(old.length))];
    const isIn = (list: unknown[], item: unknown) => list.some((other) => isAlike(item, other));
    const kept = items.filter((item) => !isIn(old, item) || isIn(after, item));
    return [...kept, ...this.copier.copy(after.filter((item) => !isIn(old, item)))];
  }

  /** A widget on a page that comes back would show its field's old value. */
  private updateReturningWidgets(field: PdfRef): void {
    const { target } = this;
    const returning = target
      .listAt(field, 'Kids')
      .filter((kid) => kid instanceof Ref && this.from.isGone(kid));
    for (const widget of returning.map((kid) => target.dictAt(kid) as PdfDict).filter(Boolean)) {
      if (nameOf(inheritedAt(target, widget, 'FT')) === 'Btn') {
        const value = target.nameAt(field, 'V') ?? '';
        widget.set('AS', Name.get(target.at(widget, 'AP', 'N', value) ? value : 'Off'));
      } else {
        widget.delete('AP');
        formOf(target)?.set('NeedAppearances', true);
      }
    }
  }
}

export function replayEdits(manager: Manager, request: ReplayRequest): Promise<Uint8Array> {
  const open = (file: FileData, work: (graph: Graph) => Promise<Uint8Array>) =>
    withCopy(manager, { ...file, isDamaged: false }, (copy) => work(new Graph(copy)));
  return open(request.from, (from) =>
    open(request.to, async (to) => {
      const target = new Graph(manager);
      new Replay(target, from, to).run();
      if (!(await hasSoundPageTree(target))) await rebuildPageTree(target);
      return writeWhole(target);
    }),
  );
}
