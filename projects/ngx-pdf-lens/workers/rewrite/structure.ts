// The tags of a tagged file: ISO 32000, 14.7.
import type { PdfDict } from '../seam/internals';
import type { Graph } from './graph';
import { namesIn, numbersIn, setTree } from './trees';

/** An element that has no content is `'empty'`: it stays with its parent, and does not keep that. */
type Fate = 'kept' | 'gone' | 'empty';

/** These stand for all of an element's content, so they may tell of the part that has gone. */
export const DESCRIPTIONS = ['ActualText', 'Alt', 'E'];

export const structureOf = (graph: Graph) => graph.dictAt(graph.catalog, 'StructTreeRoot');

/** Removes the tags of what has been removed, and of the content of the `emptied` pages. */
export function pruneStructure(graph: Graph, emptied: ReadonlySet<unknown>): void {
  const root = structureOf(graph);
  if (!root) return;
  const fates = new Map<PdfDict, Fate>();
  let losses = 0;

  const pruneKids = (element: PdfDict, page: unknown): Fate => {
    const kids = graph.listAt(element, 'K');
    const own = kids.map((kid) => fateOf(kid, page));
    if (own.includes('gone'))
      element.set(
        'K',
        kids.filter((_, index) => own[index] !== 'gone'),
      );
    if (own.includes('kept')) return 'kept';
    return own.includes('gone') || graph.isGone(page) ? 'gone' : 'empty';
  };
  const fateOf = (item: unknown, inherited: unknown): Fate => {
    const dict = graph.dictAt(item);
    if (dict && fates.has(dict)) return fates.get(dict) as Fate;
    const page = dict?.getRaw('Pg') ?? inherited;
    const before = losses;
    let fate: Fate;
    if (dict?.getRaw('Obj')) {
      fate = graph.isGone(dict.getRaw('Obj')) || graph.isGone(dict.getRaw('Pg')) ? 'gone' : 'kept';
    } else if (!dict || dict.getRaw('MCID') !== undefined) {
      fate = graph.isGone(item) || graph.isGone(page) || emptied.has(graph.fetch(page)) ? 'gone' : 'kept';
    } else {
      fates.set(dict, 'empty');
      fate = pruneKids(dict, page);
      if (losses > before) for (const key of DESCRIPTIONS) graph.removeEntry(dict, key);
      if (graph.isGone(dict.getRaw('Pg'))) graph.removeEntry(dict, 'T');
      fates.set(dict, fate);
    }
    if (fate === 'gone') {
      losses++;
      graph.remove(item);
    }
    return fate;
  };
  pruneKids(root, undefined);

  const keys = new Set<unknown>();
  graph.forEach((dict) => keys.add(graph.at(dict, 'StructParents')).add(graph.at(dict, 'StructParent')));
  const parents = numbersIn(graph, graph.at(root, 'ParentTree'));
  setTree(
    graph,
    root,
    'ParentTree',
    parents.filter(([key, value]) => keys.has(key) && !graph.isGone(value)),
  );
  const ids = namesIn(graph, graph.at(root, 'IDTree'));
  setTree(
    graph,
    root,
    'IDTree',
    ids.filter(([, element]) => fates.has(graph.dictAt(element) as PdfDict)),
  );
}
