// Name trees and number trees: ISO 32000, 7.9.6 and 7.9.7.
import type { PdfDict } from '../seam/internals';
import type { Graph } from './graph';

export type TreeEntry<Key> = [key: Key, value: unknown];

function entriesOf(graph: Graph, root: unknown, leafKey: string): TreeEntry<unknown>[] {
  const entries: TreeEntry<unknown>[] = [];
  // The set grows while it is gone through, and takes no node twice.
  const nodes = new Set([graph.dictAt(root)]);
  for (const node of nodes) {
    const items = graph.listAt(node, leafKey);
    for (let at = 0; at + 1 < items.length; at += 2) entries.push([graph.fetch(items[at]), items[at + 1]]);
    for (const kid of graph.listAt(node, 'Kids')) nodes.add(graph.dictAt(kid));
  }
  return entries;
}

export const namesIn = (graph: Graph, root: unknown) =>
  entriesOf(graph, root, 'Names').filter((entry): entry is TreeEntry<string> => typeof entry[0] === 'string');

export const numbersIn = (graph: Graph, root: unknown) =>
  entriesOf(graph, root, 'Nums').filter((entry): entry is TreeEntry<number> => typeof entry[0] === 'number');

/** Puts a tree of one node in the place of the old one, which is removed with its `Limits`. No entries leave no tree. */
export function setTree(
  graph: Graph,
  owner: PdfDict,
  key: string,
  entries: readonly TreeEntry<string>[] | readonly TreeEntry<number>[],
): void {
  graph.removeEntry(owner, key);
  if (!entries.length) return;
  const sorted = [...entries].sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
  const leafKey = typeof sorted[0][0] === 'string' ? 'Names' : 'Nums';
  owner.set(key, graph.put(graph.dict({ [leafKey]: sorted.flat() })));
}

/** The name itself if it is free, else with the first number that makes it so. It is then taken. */
export function freeName(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) {
    const suffix = `_${number}`;
    free = name + (name.startsWith('\xfe\xff') ? suffix.replace(/./g, '\0$&') : suffix);
  }
  taken.add(free);
  return free;
}
