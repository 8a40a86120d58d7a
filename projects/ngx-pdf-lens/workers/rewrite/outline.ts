import { Name, type PdfDict, type PdfRef, Ref } from '../seam/internals';
import type { Graph } from './graph';

export interface Bookmark {
  readonly ref: PdfRef;
  readonly dict: PdfDict;
  readonly children: readonly Bookmark[];
}

export function readOutline(
  graph: Graph,
  parent = graph.at(graph.catalog, 'Outlines'),
  seen = new Set([parent]),
): Bookmark[] {
  const items: Bookmark[] = [];
  for (let item = graph.dictAt(parent)?.getRaw('First'); ;) {
    const dict = graph.dictAt(item);
    if (!dict || seen.has(dict)) return items;
    seen.add(dict);
    items.push({
      dict,
      ref: item instanceof Ref ? item : graph.put(dict),
      children: readOutline(graph, dict, seen),
    });
    item = dict.getRaw('Next');
  }
}

/** Links the items under a parent, and gives how many of them show when that is open. */
function link(graph: Graph, { ref, dict, children }: Bookmark, isRoot = false): number {
  const setOrDelete = (owner: PdfDict, key: string, value: unknown) =>
    value ? owner.set(key, value) : owner.delete(key);
  let count = children.length;
  for (const [index, child] of children.entries()) {
    child.dict.set('Parent', ref);
    setOrDelete(child.dict, 'Prev', children[index - 1]?.ref);
    setOrDelete(child.dict, 'Next', children[index + 1]?.ref);
    count += link(graph, child);
  }
  const isClosed = !isRoot && Number(graph.at(dict, 'Count')) < 0;
  setOrDelete(dict, 'First', children.at(0)?.ref);
  setOrDelete(dict, 'Last', children.at(-1)?.ref);
  setOrDelete(dict, 'Count', isClosed ? -count : count);
  return isClosed ? 0 : count;
}

export function writeOutline(graph: Graph, children: readonly Bookmark[]): void {
  const old = graph.catalog.getRaw('Outlines');
  graph.catalog.delete('Outlines');
  if (!children.length) return;
  const dict = graph.dict({ Type: Name.get('Outlines') });
  const ref = graph.put(dict, old instanceof Ref ? old : undefined);
  graph.catalog.set('Outlines', ref);
  link(graph, { ref, dict, children }, true);
}

/** A bookmark's title tells of its page, so it goes with that. One stays as a heading for as long as a child does. */
export function pruneOutline(graph: Graph, isLost: (owner: PdfDict | undefined) => boolean): void {
  const prune = (items: readonly Bookmark[]): Bookmark[] =>
    items.flatMap((item) => {
      const { dict } = item;
      const children = prune(item.children);
      const leadsNowhere = !dict.getRaw('Dest') && !dict.getRaw('A');
      const goes =
        isLost(dict) || isLost(graph.dictAt(dict, 'A')) || (leadsNowhere && item.children.length > 0);
      if (children.length || !goes) return { ...item, children };
      graph.remove(item.ref);
      return [];
    });
  writeOutline(graph, prune(readOutline(graph)));
}
