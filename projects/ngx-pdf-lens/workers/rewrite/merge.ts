// Brings pages of another file in, with their share of its form, outline, tags, layers and names.
import { Name, type PdfDict, stringToAsciiOrUTF16BE, stringToPDFString } from '../seam/internals';
import { Copier } from './copier';
import { destinationsOf, renameDestinations } from './destinations';
import { addFields, formOf } from './fields';
import type { Graph } from './graph';
import { type Bookmark, readOutline, writeOutline } from './outline';
import { annotationsOf, type Sheet } from './sheets';
import { structureOf } from './structure';
import { freeName, namesIn, numbersIn, setTree, type TreeEntry } from './trees';

interface Merge {
  readonly target: Graph;
  readonly source: Graph;
  readonly copier: Copier;
}

function append({ target, copier }: Merge, owner: PdfDict, key: string, items: readonly unknown[]): void {
  if (items.length) owner.set(key, [...target.listAt(owner, key), ...copier.copy(items)]);
}

/** Adds the entries that a dictionary lacks. */
function fillIn({ target, source, copier }: Merge, owner: PdfDict, key: string, from: unknown): void {
  const entries = source.dictAt(from, key)?.getRawEntries();
  if (!entries) return;
  // A copy, since pages may share it.
  const own = target.dictAt(owner, key)?.clone() ?? target.dict({});
  for (const [name, value] of entries) if (!own.getRaw(name)) own.set(name, copier.copy(value));
  owner.set(key, own);
}

/** Runs before anything is copied, since pages and annotations have keys into the parent tree. */
function mergeStructure(merge: Merge): void {
  const { target, source, copier } = merge;
  const from = structureOf(source);
  const root =
    from && target.ensureDict(target.catalog, 'StructTreeRoot', { Type: Name.get('StructTreeRoot') });
  const parents = numbersIn(target, target.at(root, 'ParentTree'));
  const nextKeyOf = (entries: TreeEntry<number>[], least: number) =>
    entries.reduce((next, [key]) => Math.max(next, key + 1), least);
  const offset = nextKeyOf(parents, Number(target.at(root, 'ParentTreeNextKey')));
  source.forEach((dict) => {
    for (const name of ['StructParents', 'StructParent']) {
      const key = source.at(dict, name);
      if (from && typeof key === 'number') dict.set(name, key + offset);
      else dict.delete(name);
    }
  });
  if (!root) return;
  const ownIds = namesIn(target, target.at(root, 'IDTree'));
  const takenIds = new Set(ownIds.map(([id]) => id));
  const ids = namesIn(source, source.at(from, 'IDTree')).map(([id, element]): TreeEntry<string> => {
    const free = freeName(id, takenIds);
    source.dictAt(element)?.set('ID', free);
    return [free, element];
  });
  copier.redirect(source.catalog.getRaw('StructTreeRoot'), target.catalog.getRaw('StructTreeRoot'));
  append(merge, root, 'K', source.listAt(from, 'K'));
  for (const [key, value] of numbersIn(source, source.at(from, 'ParentTree')))
    parents.push([key + offset, copier.copy(value)]);
  setTree(target, root, 'ParentTree', parents);
  root.set('ParentTreeNextKey', nextKeyOf(parents, offset));
  setTree(target, root, 'IDTree', [...ownIds, ...copier.copy(ids)]);
  for (const key of ['RoleMap', 'ClassMap']) fillIn(merge, root, key, from);
}

/** A reset or a submit button may name its fields, which have to be the renamed ones. */
export function renameInActions(
  graph: Graph,
  sheets: readonly Sheet[],
  renamed: ReadonlyMap<string, string>,
): void {
  const rename = (item: unknown) => {
    if (typeof item !== 'string') return item;
    const [first, ...rest] = stringToPDFString(item).split('.');
    return stringToAsciiOrUTF16BE([renamed.get(first) ?? first, ...rest].join('.'));
  };
  for (const annotation of sheets.flatMap((sheet) => annotationsOf(graph, sheet))) {
    const action = graph.dictAt(annotation, 'A')?.clone();
    if (!action?.getRaw('Fields')) continue;
    action.set('Fields', graph.listAt(action, 'Fields').map(rename));
    annotation.set('A', action);
  }
}

function mergeForm(merge: Merge, sheets: readonly Sheet[]): void {
  const { target, source, copier } = merge;
  const from = formOf(source);
  const fields = copier.copy(source.listAt(from, 'Fields'));
  renameInActions(target, sheets, addFields(target, fields));
  const form = formOf(target);
  if (!form || !fields.length) return;
  for (const field of fields.map((item) => target.dictAt(item))) {
    for (const key of ['DA', 'Q']) if (!field?.getRaw(key)) field?.set(key, source.at(from, key));
  }
  append(merge, form, 'CO', source.listAt(from, 'CO'));
  const resources = target.dictAt(form, 'DR')?.clone() ?? target.dict({});
  fillIn(merge, resources, 'Font', source.at(from, 'DR'));
  form.set('DR', resources);
  if (source.at(from, 'NeedAppearances') === true) form.set('NeedAppearances', true);
}

function mergeLayers(merge: Merge): void {
  const { target, source } = merge;
  const from = source.dictAt(source.catalog, 'OCProperties');
  const layers = source.listAt(from, 'OCGs');
  if (!layers.length) return;
  const own = target.ensureDict(target.catalog, 'OCProperties');
  const config = target.ensureDict(own, 'D');
  const listOf = (key: string) => source.listAt(source.at(from, 'D'), key);
  append(merge, own, 'OCGs', layers);
  for (const key of ['Order', 'RBGroups', 'Locked', 'AS']) append(merge, config, key, listOf(key));
  // The files share one base state, so each layer has to be named.
  const startsOff = source.nameAt(from, 'D', 'BaseState') === 'OFF';
  const isOff = (layer: unknown) =>
    listOf('OFF').includes(layer) || (startsOff && !listOf('ON').includes(layer));
  append(merge, config, 'OFF', layers.filter(isOff));
  append(
    merge,
    config,
    'ON',
    layers.filter((layer) => !isOff(layer)),
  );
}

function mergeNames({ target, source, copier }: Merge, key: string): void {
  const added = namesIn(source, source.at(source.catalog, 'Names', key));
  if (!added.length) return;
  const names = target.ensureDict(target.catalog, 'Names');
  const own = namesIn(target, target.at(names, key));
  const taken = new Set(own.map(([name]) => name));
  setTree(target, names, key, [
    ...own,
    ...added.map(([name, value]): TreeEntry<string> => [freeName(name, taken), copier.copy(value)]),
  ]);
}

function mergeOutline({ target, source, copier }: Merge): void {
  const copy = (items: readonly Bookmark[]): Bookmark[] =>
    items.map((item) => {
      const ref = copier.copy(item.ref);
      return { ref, dict: target.dictAt(ref) as PdfDict, children: copy(item.children) };
    });
  const added = copy(readOutline(source));
  if (added.length) writeOutline(target, [...readOutline(target), ...added]);
}

/** Copies pages that are all that is left of `source`, and gives them. */
export function mergeSheets(target: Graph, source: Graph, sheets: readonly Sheet[]): Sheet[] {
  const copier = new Copier(source, target);
  const merge = { target, source, copier };
  const taken = new Set(destinationsOf(target).map(([name]) => name));
  renameDestinations(source, (name) => freeName(name, taken));
  copier.redirect(source.xref.trailer.getRaw('Root'), null);
  copier.redirect(source.catalog.getRaw('Pages'), null);
  mergeStructure(merge);
  const copies = sheets.map((sheet) => {
    const ref = copier.copy(sheet.ref);
    return { ref, dict: target.dictAt(ref) as PdfDict };
  });
  mergeForm(merge, copies);
  mergeLayers(merge);
  mergeOutline(merge);
  for (const key of ['Dests', 'EmbeddedFiles']) mergeNames(merge, key);
  return copies;
}
