import type { AssembleRequest, PlannedPage } from '../../src/lib/engine/rewrite-messages';
import { withCopy } from '../seam/documents';
import type { Manager } from '../seam/internals';
import { writeWhole } from '../writer/serialize';
import { closeGaps, fieldNamesOf } from './close-gaps';
import { pinDestinations } from './destinations';
import { duplicateSheet } from './duplicate';
import { formOf } from './fields';
import { Graph } from './graph';
import { type Label, readLabels, writeLabels } from './labels';
import { mergeSheets } from './merge';
import { editXmp, withoutClaims } from './metadata';
import { addPicture } from './pictures';
import { annotationsOf, newSheet, removeAnnotations, setSheets, type Sheet, takeSheets } from './sheets';

/** The pages of a file that are to stay, by their numbers. */
interface Selection {
  readonly sheets: ReadonlyMap<number, Sheet>;
  readonly labels: readonly Label[];
}

/** A rewritten file voids its signatures, and an XFA form's data would tell of other pages and values than it has. */
export function dropSealedParts(graph: Graph): void {
  for (const key of ['Perms', 'DSS', 'NeedsRendering']) graph.removeEntry(graph.catalog, key);
  graph.removeEntry(formOf(graph), 'XFA');
}

/** An attachment of the whole file may be about any of its pages, as may an application's own copy of it. */
function dropWhatIsOfTheWhole(graph: Graph): void {
  graph.removeEntry(graph.dictAt(graph.catalog, 'Names'), 'EmbeddedFiles');
  for (const key of ['AF', 'Collection']) graph.removeEntry(graph.catalog, key);
}

/** Removes all other pages from a file, with all that only they need. */
async function select(graph: Graph, numbers: readonly number[], isExtract: boolean): Promise<Selection> {
  const all = await takeSheets(graph);
  const labels = readLabels(graph, all.length);
  const sheets = new Map(numbers.map((number) => [number, all[number - 1]]));
  const kept = [...sheets.values()];
  setSheets(graph, all);
  pinDestinations(graph, all);
  dropSealedParts(graph);
  if (kept.length === all.length) return { sheets, labels };

  const fieldNames = fieldNamesOf(graph);
  const shared = new Set(kept.flatMap((sheet) => annotationsOf(graph, sheet)));
  for (const [index, sheet] of all.entries()) {
    if (sheets.has(index + 1)) continue;
    removeAnnotations(graph, sheet, (annotation) => !shared.has(annotation));
    graph.remove(sheet.ref);
  }
  if (isExtract) dropWhatIsOfTheWhole(graph);
  // An application keeps its own copy of the whole document here, and DPartRoot has a record for each recipient.
  graph.forEach((dict) =>
    ['PieceInfo', 'DPartRoot', 'DPart'].forEach((key) => dict.getRaw(key) && graph.removeEntry(dict, key)),
  );
  graph.catalog.delete('PageLabels');
  closeGaps(graph, kept, { isExtract, fieldNames });
  return { sheets, labels };
}

async function selectFromOther(
  graph: Graph,
  { pages, merged }: AssembleRequest,
): Promise<Selection | undefined> {
  const numbers = pages.flatMap((page) => ('merged' in page ? page.merged : []));
  if (!merged) return undefined;
  return withCopy(graph.manager, { ...merged, isDamaged: false }, async (manager) => {
    const source = new Graph(manager);
    const { sheets, labels } = await select(source, numbers, true);
    const copies = mergeSheets(graph, source, [...sheets.values()]);
    return { sheets: new Map([...sheets.keys()].map((number, index) => [number, copies[index]])), labels };
  });
}

async function pictureSheet(
  graph: Graph,
  { picture, longerSide }: Extract<PlannedPage, { picture: Blob }>,
): Promise<Sheet> {
  const image = await addPicture(graph, picture);
  const scale = longerSide / Math.max(image.width, image.height);
  // No reader takes a page under 3 points.
  const [width, height] = [image.width, image.height].map((side) =>
    Math.max(3, Math.round(side * scale * 100) / 100),
  );
  return newSheet(graph, width, height, {
    Resources: graph.dict({ XObject: graph.dict({ Picture: image.ref }) }),
    Contents: graph.addStream(`${width} 0 0 ${height} 0 0 cm /Picture Do`),
  });
}

/** Writes the file anew with the planned pages. Its objects keep their numbers, and the file its encryption. */
export async function assemble(manager: Manager, request: AssembleRequest): Promise<Uint8Array> {
  const graph = new Graph(manager);
  const { pages, isExtract = false } = request;
  const own = await select(
    graph,
    pages.flatMap((page) => ('own' in page ? page.own : [])),
    isExtract,
  );
  const other = await selectFromOther(graph, request);
  const placed = new Set<Sheet>();
  const labels: (Label | undefined)[] = [];
  for (const page of pages) {
    let sheet: Sheet;
    if ('own' in page) sheet = own.sheets.get(page.own) as Sheet;
    else if ('merged' in page) sheet = other?.sheets.get(page.merged) as Sheet;
    else if ('blank' in page) sheet = newSheet(graph, page.blank.width, page.blank.height);
    else sheet = await pictureSheet(graph, page);
    if (placed.has(sheet)) sheet = duplicateSheet(graph, sheet);
    placed.add(sheet);
    if ('own' in page && page.turn)
      sheet.dict.set('Rotate', (((Number(graph.at(sheet.dict, 'Rotate')) + page.turn) % 360) + 360) % 360);
    labels.push(
      'own' in page
        ? own.labels[page.own - 1]
        : 'merged' in page
          ? other?.labels[page.merged - 1]
          : undefined,
    );
  }
  graph.remove(graph.catalog.getRaw('Pages'));
  setSheets(graph, [...placed]);
  writeLabels(graph, labels);
  if (pages.some((page) => 'merged' in page || 'picture' in page))
    editXmp(graph, graph.catalog.getRaw('Metadata'), withoutClaims);
  return writeWhole(graph);
}
