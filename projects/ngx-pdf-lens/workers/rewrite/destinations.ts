import { nameOf, type PdfDict } from '../seam/internals';
import type { Graph } from './graph';
import type { Sheet } from './sheets';
import { namesIn, setTree, type TreeEntry } from './trees';

/** The named destinations, of the name tree and of the older dictionary. */
export function destinationsOf(graph: Graph): TreeEntry<string>[] {
  const older = graph.dictAt(graph.catalog, 'Dests')?.getRawEntries() ?? [];
  return [...new Map([...older, ...namesIn(graph, graph.at(graph.catalog, 'Names', 'Dests'))])];
}

/** The entry in which a link, a bookmark, an action or the catalogue has a place in this file. */
function destinationKeyOf(graph: Graph, dict: PdfDict): string | undefined {
  if (dict.getRaw('Dest') !== undefined) return 'Dest';
  if (graph.nameAt(dict, 'S') === 'GoTo') return 'D';
  return dict === graph.catalog && !graph.dictAt(dict, 'OpenAction') ? 'OpenAction' : undefined;
}

const nameIn = (value: unknown) => (typeof value === 'string' ? value : nameOf(value));

/** The list that starts with a destination's page. */
function placeOf(graph: Graph, destination: unknown): unknown[] | undefined {
  const place = graph.dictAt(destination) ? graph.at(destination, 'D') : graph.fetch(destination);
  return Array.isArray(place) ? place : undefined;
}

/** Some files name a page by its index, which would be another page's after a move. */
export function pinDestinations(graph: Graph, sheets: readonly Sheet[]): void {
  const pin = (destination: unknown) => {
    const place = placeOf(graph, destination);
    if (typeof place?.[0] === 'number') place[0] = sheets[place[0]]?.ref ?? null;
  };
  for (const [, destination] of destinationsOf(graph)) pin(destination);
  graph.forEach((dict) => pin(dict.getRaw(destinationKeyOf(graph, dict) ?? '')));
}

/** Removes the names of places on removed pages, and gives the test for whatever leads to such a page. */
export function pruneDestinations(graph: Graph): (owner: PdfDict | undefined) => boolean {
  const isLostPlace = (destination: unknown) => graph.isGone(placeOf(graph, destination)?.[0]);
  const lost = new Set(destinationsOf(graph).flatMap(([name, place]) => (isLostPlace(place) ? name : [])));
  const names = graph.dictAt(graph.catalog, 'Names');
  const inTree = namesIn(graph, graph.at(names, 'Dests'));
  if (names && lost.size)
    setTree(
      graph,
      names,
      'Dests',
      inTree.filter(([name]) => !lost.has(name)),
    );
  for (const name of lost) graph.removeEntry(graph.dictAt(graph.catalog, 'Dests'), name);
  return (owner) => {
    const key = owner && destinationKeyOf(graph, owner);
    const destination = key && graph.at(owner, key);
    const name = nameIn(destination);
    return !!key && (name === undefined ? isLostPlace(destination) : lost.has(name));
  };
}

/** Renames destinations, in the links too. They all end up in the name tree. */
export function renameDestinations(graph: Graph, rename: (name: string) => string): void {
  const destinations = destinationsOf(graph);
  const renamed = new Map(destinations.map(([name]) => [name, rename(name)]));
  graph.forEach((dict) => {
    const key = destinationKeyOf(graph, dict);
    const old = key && graph.at(dict, key);
    const name = renamed.get(nameIn(old) ?? '');
    if (key && name !== undefined) dict.set(key, name);
  });
  graph.catalog.delete('Dests');
  const entries = destinations.map(([name, place]): TreeEntry<string> => [renamed.get(name) ?? name, place]);
  if (entries.length) setTree(graph, graph.ensureDict(graph.catalog, 'Names'), 'Dests', entries);
}
