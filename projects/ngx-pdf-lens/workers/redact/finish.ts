// The part of a redaction that comes after PDFium has cleaned the pages' content.
import type { RedactedPage, RedactionLosses, RedactRequest } from '../../src/lib/engine/rewrite-messages';
import { dropSealedParts } from '../rewrite/assemble';
import { closeGaps, fieldNamesOf, removeActions } from '../rewrite/close-gaps';
import { fieldsOf } from '../rewrite/fields';
import { Graph } from '../rewrite/graph';
import { setSheets, type Sheet, takeSheets } from '../rewrite/sheets';
import { DESCRIPTIONS, structureOf } from '../rewrite/structure';
import { namesIn, numbersIn } from '../rewrite/trees';
import { type Manager, type PdfDict } from '../seam/internals';
import { writeWhole } from '../writer/serialize';
import { AnnotationRemover } from './annotations';
import { replaceContent, restoreMetadata, shareCopies } from './isolate';
import { paintBoxes, replaceByPicture } from './painting';
import { Scrubber } from './scrub';

/** Each can hold a copy of a page: a thumbnail, an application's own data, an image in another resolution. */
const COPIES = ['Thumb', 'PieceInfo', 'Alternates', 'OPI', 'SpiderInfo', 'DPartRoot', 'DPart'];
const CARRIES_A_FILE = /^(FileAttachment|Sound|Movie|Screen|RichMedia|3D)$/;

/** No search looks into them, so they cannot stay. Gives their names. */
function removeAttachments(graph: Graph, sheets: readonly Sheet[], remover: AnnotationRemover): string[] {
  const names = new Set<string>();
  graph.forEach((dict) => {
    if (!dict.getRaw('EF')) return;
    names.add(graph.textAt(dict, 'UF') ?? graph.textAt(dict, 'F') ?? '');
    graph.removeEntry(dict, 'EF');
  });
  graph.forEach((dict) => dict.getRaw('AF') && graph.removeEntry(dict, 'AF'));
  for (const sheet of sheets)
    remover.remove(sheet, (one) => CARRIES_A_FILE.test(graph.nameAt(one, 'Subtype') ?? ''));
  for (const key of ['EmbeddedFiles', 'Renditions'])
    graph.removeEntry(graph.dictAt(graph.catalog, 'Names'), key);
  graph.removeEntry(graph.catalog, 'Collection');
  return [...names];
}

function removeScripts(graph: Graph): number {
  const names = graph.dictAt(graph.catalog, 'Names');
  let count = namesIn(graph, graph.at(names, 'JavaScript')).length;
  graph.removeEntry(names, 'JavaScript');
  removeActions(graph, (action) => !!action.getRaw('JS') && ++count > 0);
  return count;
}

/** A signature is void in a rewritten file, and its certificate has names that cannot be cut out. */
function removeSignatures(graph: Graph): void {
  for (const field of fieldsOf(graph))
    if (graph.dictAt(field, 'V')?.getRaw('ByteRange')) graph.removeEntry(field, 'V');
  dropSealedParts(graph);
}

/** A tag's description stands for its content, and so tells what was there. */
function removeDescriptions(graph: Graph, { dict }: Sheet, contentIds: readonly number[]): void {
  const parents = new Map(
    contentIds.length ? numbersIn(graph, graph.at(structureOf(graph), 'ParentTree')) : [],
  );
  const elements = graph.fetch(parents.get(Number(graph.at(dict, 'StructParents'))));
  const seen = new Set<PdfDict>();
  for (const id of Array.isArray(elements) ? contentIds : []) {
    for (
      let element = graph.dictAt((elements as unknown[])[id]);
      element && !seen.has(element);
      element = graph.dictAt(element, 'P')
    ) {
      seen.add(element);
      for (const key of DESCRIPTIONS) graph.removeEntry(element, key);
    }
  }
}

async function redactPage(graph: Graph, sheet: Sheet, redacted: RedactedPage): Promise<void> {
  const { dict } = sheet;
  const page = await graph.manager.getPage(redacted.page - 1);
  if (redacted.isWhole) replaceContent(graph, dict, [], graph.dict({}));
  else if (redacted.picture) await replaceByPicture(graph, dict, page, redacted.picture);
  else removeDescriptions(graph, sheet, redacted.contentIds);
  if (redacted.isWhole || redacted.picture) dict.delete('StructParents');
  paintBoxes(graph, dict, page.rotate, redacted);
}

export async function finishRedaction(
  manager: Manager,
  { pages, terms }: RedactRequest,
): Promise<{ bytes: Uint8Array; losses: RedactionLosses }> {
  const graph = new Graph(manager);
  const sheets = await takeSheets(graph);
  setSheets(graph, sheets);
  restoreMetadata(graph);
  const fieldNames = fieldNamesOf(graph);
  const scrubber = new Scrubber(graph, terms, sheets);
  const remover = new AnnotationRemover(graph);
  const attachments = removeAttachments(graph, sheets, remover);
  const scripts = removeScripts(graph);
  removeSignatures(graph);
  for (const redacted of pages) {
    const sheet = sheets[redacted.page - 1];
    remover.redact(sheet, redacted);
    await redactPage(graph, sheet, redacted);
  }
  graph.forEach((dict) => COPIES.forEach((key) => dict.getRaw(key) && graph.removeEntry(dict, key)));
  scrubber.run(sheets, remover);
  const emptied = pages
    .filter(({ isWhole, picture }) => isWhole || picture)
    .map(({ page }) => sheets[page - 1]);
  closeGaps(graph, sheets, { emptied, fieldNames });
  shareCopies(graph, sheets);
  const losses = { annotations: remover.count, fields: [...remover.fields], attachments, scripts };
  return { bytes: await writeWhole(graph), losses };
}
