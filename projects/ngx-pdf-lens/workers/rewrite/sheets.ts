import { Name, type PdfDict, type PdfRef, Ref } from '../seam/internals';
import type { Graph } from './graph';

/** A page that inherits nothing. */
export interface Sheet {
  readonly ref: PdfRef;
  readonly dict: PdfDict;
}

const INHERITED = ['Resources', 'MediaBox', 'CropBox', 'Rotate'];

/** A dictionary and those above it, by their `Parent`. */
export function lineageOf(graph: Graph, start: unknown): PdfDict[] {
  const lineage = new Set<PdfDict>();
  for (let dict = graph.dictAt(start); dict && !lineage.has(dict); dict = graph.dictAt(dict, 'Parent'))
    lineage.add(dict);
  return [...lineage];
}

/** Takes the pages out of their tree, each with what it had inherited. `setSheets` gives the file a new tree. */
export async function takeSheets(graph: Graph): Promise<Sheet[]> {
  const sheets = new Map<PdfDict, Sheet>();
  const nodes = new Set<unknown>([graph.catalog.getRaw('Pages')]);
  for (let index = 0; index < graph.manager.pdfDocument.numPages; index++) {
    const page = await graph.manager.getPage(index);
    const own = graph.dictAt(page.ref) ?? page.pageDict;
    // A page can stand in the tree twice.
    const dict = sheets.has(own) ? own.clone() : own;
    const lineage = lineageOf(graph, dict);
    for (const key of INHERITED) {
      const owner = lineage.find((one) => graph.at(one, key) !== null);
      if (owner) dict.set(key, owner.getRaw(key));
    }
    if (!dict.getRaw('MediaBox')) dict.set('MediaBox', page.mediaBox);
    for (const one of lineage) nodes.add(one.getRaw('Parent'));
    dict.set('Type', Name.get('Page'));
    dict.delete('Parent');
    sheets.set(dict, { dict, ref: dict === own && page.ref ? page.ref : graph.put(dict) });
  }
  for (const node of nodes)
    if (node instanceof Ref && !sheets.has(graph.dictAt(node) as PdfDict)) graph.put(null, node);
  return [...sheets.values()];
}

export function setSheets(graph: Graph, sheets: readonly Sheet[]): void {
  const Kids = sheets.map(({ ref }) => ref);
  const root = graph.put(graph.dict({ Type: Name.get('Pages'), Kids, Count: Kids.length }));
  for (const { dict } of sheets) dict.set('Parent', root);
  graph.catalog.set('Pages', root);
}

export function newSheet(graph: Graph, width: number, height: number, entries: object = {}): Sheet {
  const dict = graph.dict({
    Type: Name.get('Page'),
    MediaBox: [0, 0, width, height],
    Resources: graph.dict({}),
    ...entries,
  });
  return { dict, ref: graph.put(dict) };
}

/** Takes annotations off a page, and gives them. */
export function removeAnnotations(
  graph: Graph,
  { dict }: Sheet,
  test: (annotation: PdfDict) => boolean,
): PdfDict[] {
  const leaving: PdfDict[] = [];
  const kept = graph.listAt(dict, 'Annots').filter((item) => {
    const annotation = graph.dictAt(item);
    if (!annotation || !test(annotation)) return !!annotation;
    leaving.push(annotation);
    graph.remove(item);
    return false;
  });
  if (leaving.length) dict.set('Annots', kept);
  return leaving;
}

export const annotationsOf = (graph: Graph, { dict }: Sheet) =>
  graph.listAt(dict, 'Annots').flatMap((item) => graph.dictAt(item) ?? []);
