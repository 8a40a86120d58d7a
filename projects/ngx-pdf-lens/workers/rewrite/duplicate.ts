import type { PdfDict } from '../seam/internals';
import { Copier } from './copier';
import { addFields } from './fields';
import type { Graph } from './graph';
import { renameInActions } from './merge';
import { annotationsOf, lineageOf, type Sheet } from './sheets';

/** A page that shares its content with another, and has annotations and fields of its own. */
export function duplicateSheet(graph: Graph, sheet: Sheet): Sheet {
  const isWidget = (annotation: PdfDict) => graph.nameAt(annotation, 'Subtype') === 'Widget';
  const annotations = annotationsOf(graph, sheet);
  const own = new Set<unknown>([sheet.dict, graph.at(sheet.dict, 'Annots'), ...annotations]);
  for (const field of annotations.filter(isWidget).flatMap((widget) => lineageOf(graph, widget)))
    own.add(field).add(graph.at(field, 'Kids'));
  const copier = new Copier(graph, graph, (ref) => !own.has(graph.fetch(ref)));
  const ref = copier.copy(sheet.ref);
  const copy = { ref, dict: graph.dictAt(ref) as PdfDict };
  for (const key of ['StructParents', 'B']) copy.dict.delete(key);

  const roots = new Set<unknown>();
  for (const item of graph.listAt(copy.dict, 'Annots')) {
    const annotation = graph.dictAt(item);
    for (const key of ['StructParent', 'NM']) annotation?.delete(key);
    if (!annotation || !isWidget(annotation)) continue;
    const lineage = lineageOf(graph, annotation);
    // The copied fields still list the widgets of other pages, which have their own parents.
    for (const field of lineage.slice(1))
      field.set(
        'Kids',
        graph.listAt(field, 'Kids').filter((kid) => graph.at(kid, 'Parent') === field),
      );
    roots.add(lineage.at(-2)?.getRaw('Parent') ?? item);
  }
  renameInActions(graph, [copy], addFields(graph, [...roots]));
  return copy;
}
