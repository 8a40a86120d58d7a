import { type PdfDict, stringToPDFString } from '../seam/internals';
import { pruneDestinations } from './destinations';
import { fieldsOf, formOf, fullNameOf, pruneFields } from './fields';
import type { Graph } from './graph';
import { editXmp, withoutPreviews } from './metadata';
import { pruneOutline } from './outline';
import { removeLeftovers } from './ownership';
import { ResourcePruner } from './resources';
import { removeAnnotations, type Sheet } from './sheets';
import { pruneStructure } from './structure';
import { namesIn, setTree } from './trees';

/** The lists in which an item's place means nothing, so a removed one leaves no `null`. */
const SETS = [
  'Annots',
  'Kids',
  'Fields',
  'CO',
  'OCGs',
  'ON',
  'OFF',
  'Locked',
  'Order',
  'RBGroups',
  'AF',
  'Threads',
  'B',
];
const ACTION_KEYS = ['A', 'PA', 'OpenAction', 'Next'];

export interface Gaps {
  /** Whether fields that are on no page go too. */
  readonly isExtract?: boolean;
  /** The pages that stay, but whose content has gone. */
  readonly emptied?: readonly Sheet[];
  /** The names of all fields before anything was removed. */
  readonly fieldNames: readonly string[];
}

export const fieldNamesOf = (graph: Graph) => fieldsOf(graph).map((field) => fullNameOf(graph, field));

/** An article's beads form a ring, which closes over those of removed pages. */
function pruneThreads(graph: Graph): void {
  for (const thread of graph.listAt(graph.catalog, 'Threads')) {
    const ring = new Set([graph.dictAt(thread)?.getRaw('F')]);
    for (const bead of ring) ring.add(graph.dictAt(bead)?.getRaw('N'));
    const beads = [...ring].filter((bead) => graph.dictAt(bead));
    const kept = beads.filter((bead) => !graph.isGone(graph.dictAt(bead)?.getRaw('P')));
    for (const bead of beads) if (!kept.includes(bead)) graph.remove(bead);
    if (!kept.length) graph.remove(thread);
    for (const [index, bead] of kept.entries()) {
      const links = { T: thread, V: kept.at(index - 1), N: kept[(index + 1) % kept.length] };
      for (const [key, value] of Object.entries(links)) graph.dictAt(bead)?.set(key, value);
    }
    graph.dictAt(thread)?.set('F', kept[0] ?? null);
  }
}

/** Removes the actions that `isVoid` names, from whatever has them. What was to follow one goes with it. */
export function removeActions(graph: Graph, isVoid: (action: PdfDict) => boolean): void {
  const prune = (owner: PdfDict, key: string) => {
    const actions = graph.listAt(owner, key);
    const kept = actions.filter((item) => !graph.nameAt(item, 'S') || !isVoid(graph.dictAt(item) as PdfDict));
    if (kept.length === actions.length) return;
    graph.removeEntry(owner, key);
    if (kept.length) owner.set(key, kept);
  };
  graph.forEach((dict) => {
    for (const key of ACTION_KEYS) prune(dict, key);
    const triggers = graph.dictAt(dict, 'AA');
    for (const [key] of [...(triggers?.getRawEntries() ?? [])]) prune(triggers as PdfDict, key);
  });
}

/** Takes removed fields out of a reset, a submit or a hide action, and says whether that has none left to act on. */
function losesItsFields(graph: Graph, action: PdfDict, lostNames: ReadonlySet<string>): boolean {
  const key = graph.nameAt(action, 'S') === 'Hide' ? 'T' : 'Fields';
  const fields = graph.listAt(action, key);
  const kept = fields.filter((item) => {
    const field = graph.fetch(item);
    return typeof field === 'string' ? !lostNames.has(stringToPDFString(field)) : field !== null;
  });
  if (kept.length === fields.length) return graph.isGone(action.getRaw(key));
  action.set(key, kept);
  // An empty list stands for all fields, which is right only where it names the exceptions.
  return !kept.length && !(Number(graph.at(action, 'Flags')) & 1);
}

function dropEmptyPlaces(graph: Graph): void {
  const compact = (list: unknown[], depth = 0): unknown[] =>
    list
      .filter((item) => graph.fetch(item) !== null)
      .map((item) => (Array.isArray(item) && depth < 16 ? compact(item, depth + 1) : item));
  graph.forEach((dict) => {
    for (const key of SETS) {
      const list = graph.at(dict, key);
      if (Array.isArray(list)) dict.set(key, compact(list));
    }
  });
  const names = graph.dictAt(graph.catalog, 'Names');
  for (const [key, tree] of [...(names?.getRawEntries() ?? [])]) {
    const entries = namesIn(graph, tree);
    const kept = entries.filter(([, value]) => !graph.isGone(value));
    if (names && kept.length < entries.length) setTree(graph, names, key, kept);
  }
}

/** After pages, annotations or content have been removed: takes out all that tells of them, and mends the rest. */
export function closeGaps(
  graph: Graph,
  kept: readonly Sheet[],
  { isExtract = false, emptied = [], fieldNames }: Gaps,
): void {
  const isLost = pruneDestinations(graph);
  const leadsToLost = (dict: PdfDict) => isLost(dict) || isLost(graph.dictAt(dict, 'A'));
  for (const sheet of kept)
    removeAnnotations(graph, sheet, (one) => graph.nameAt(one, 'Subtype') === 'Link' && leadsToLost(one));
  pruneOutline(graph, isLost);
  pruneFields(graph, kept, isExtract);
  pruneThreads(graph);
  const stillNamed = new Set(fieldNamesOf(graph));
  const lostNames = new Set(fieldNames.filter((name) => !stillNamed.has(name)));
  removeActions(graph, (action) => isLost(action) || losesItsFields(graph, action, lostNames));
  graph.forEach((dict) => isLost(dict) && dict.delete(dict === graph.catalog ? 'OpenAction' : 'Dest'));

  const pruner = new ResourcePruner(graph);
  for (const sheet of kept) pruner.prunePage(sheet);
  // The form's resources may be the ones that all pages share. A field draws with a font alone.
  const form = formOf(graph);
  const shared = graph.dictAt(form, 'DR');
  if (shared)
    form?.set('DR', graph.dict({ Font: shared.getRaw('Font'), Encoding: shared.getRaw('Encoding') }));
  graph.removed.push(shared);
  pruneStructure(graph, new Set(emptied.map(({ dict }) => dict)));
  editXmp(graph, graph.catalog.getRaw('Metadata'), withoutPreviews);
  removeLeftovers(graph, kept);
  dropEmptyPlaces(graph);
}
