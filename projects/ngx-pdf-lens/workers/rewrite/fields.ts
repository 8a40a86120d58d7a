import { type PdfDict, stringToAsciiOrUTF16BE, stringToPDFString } from '../seam/internals';
import type { Graph } from './graph';
import { annotationsOf, lineageOf, type Sheet } from './sheets';
import { freeName } from './trees';

export const formOf = (graph: Graph) => graph.dictAt(graph.catalog, 'AcroForm');

export const fullNameOf = (graph: Graph, field: unknown) =>
  lineageOf(graph, field)
    .flatMap((one) => graph.textAt(one, 'T') ?? [])
    .reverse()
    .join('.');

/** An entry that a widget has, or inherits from its fields. */
export const inheritedAt = (graph: Graph, widget: PdfDict, key: string) =>
  lineageOf(graph, widget)
    .map((one) => graph.at(one, key))
    .find((value) => value !== null);

/** Every field and widget of the form. */
export function fieldsOf(graph: Graph): PdfDict[] {
  const fields = new Set(graph.listAt(formOf(graph), 'Fields').map((item) => graph.dictAt(item)));
  for (const field of fields) for (const kid of graph.listAt(field, 'Kids')) fields.add(graph.dictAt(kid));
  return [...fields].filter((field) => !!field);
}

/** Removes the fields that have lost all their widgets. `strictly` also takes those that never were on a page. */
export function pruneFields(graph: Graph, kept: readonly Sheet[], strictly: boolean): void {
  const onPages = new Set(kept.flatMap((sheet) => annotationsOf(graph, sheet)));
  const seen = new Map<PdfDict, boolean>();
  const stays = (item: unknown): boolean => {
    const field = graph.dictAt(item);
    if (!field || seen.has(field)) return !!field && !!seen.get(field);
    seen.set(field, false);
    const kids = graph.listAt(field, 'Kids');
    const staying = kids.filter(stays);
    if (staying.length < kids.length) field.set('Kids', staying);
    const isAlive =
      onPages.has(field) ||
      (kids.length ? staying.length > 0 : !strictly && !graph.isGone(field.getRaw('P')));
    seen.set(field, isAlive);
    if (!isAlive) graph.remove(item);
    return isAlive;
  };
  formOf(graph)?.set('Fields', graph.listAt(formOf(graph), 'Fields').filter(stays));
}

/** Adds fields to the form. One whose name is taken gets a number, or the two would share a value. Gives the new names. */
export function addFields(graph: Graph, fields: readonly unknown[]): Map<string, string> {
  const renamed = new Map<string, string>();
  if (!fields.length) return renamed;
  const form = graph.ensureDict(graph.catalog, 'AcroForm');
  const own = graph.listAt(form, 'Fields');
  const taken = new Set(own.flatMap((field) => graph.textAt(field, 'T') ?? []));
  for (const field of fields) {
    const raw = graph.at(field, 'T');
    if (typeof raw !== 'string') continue;
    const name = stringToPDFString(raw);
    const free = renamed.get(name) ?? freeName(name, taken);
    renamed.set(name, free);
    if (free !== name) graph.dictAt(field)?.set('T', stringToAsciiOrUTF16BE(free));
  }
  form.set('Fields', [...own, ...fields]);
  return renamed;
}
