// PDFium changes a form or an image where it is stored, and so wherever else it is drawn.
import type { PageToIsolate } from '../../src/lib/engine/rewrite-messages';
import { Graph, valuesOf } from '../rewrite/graph';
import { isAlike } from '../rewrite/equality';
import { removeLeftovers } from '../rewrite/ownership';
import { contentOfPage, decodeName, namesInContent, ResourcePruner } from '../rewrite/resources';
import { setSheets, type Sheet, takeSheets } from '../rewrite/sheets';
import {
  BaseStream,
  bytesOf,
  type Manager,
  Name,
  type PdfDict,
  type PdfRef,
  type PdfStream,
  Ref,
  streamOf,
} from '../seam/internals';
import { writeWhole } from '../writer/serialize';
import { DrawingCutter } from './cut-drawings';

/** Past this many uses on a page, as of a map's symbols, the page becomes a picture instead. */
const MAX_COPIES = 5000;
const MAX_DEPTH = 16;
/** PDFium never encrypts what it knows as metadata, which then cannot be read in a file that says it is encrypted. */
const DISGUISED_XML = 'DisguisedXML';

class Isolation {
  private copies = 0;
  /** Whether the page draws more than can be copied. */
  isOpaque = false;
  /** Whether it draws text or images in a way that PDFium does not list as objects. */
  isPatterned = false;

  constructor(
    private readonly graph: Graph,
    private readonly copiesImages: boolean,
  ) {}

  /** Gives a content in which each use of an XObject has a name and a copy of its own, and resources to go with it. */
  isolate(
    content: string,
    resources: PdfDict | undefined,
    depth = 0,
  ): { content: string; resources: PdfDict } {
    const { graph } = this;
    const objects = graph.dict({});
    const shared = graph.dictAt(resources, 'XObject');
    this.isPatterned ||= this.hidesContent(resources);
    let count = 0;
    const rename = (whole: string, name: string, operator?: string) => {
      const object = operator === 'Do' && graph.at(shared, decodeName(name));
      if (!(object instanceof BaseStream)) return whole;
      this.isOpaque ||= ++this.copies > MAX_COPIES || depth > MAX_DEPTH;
      const own = `X${++count}`;
      const staysShared =
        this.isOpaque || (!this.copiesImages && graph.nameAt(object, 'Subtype') === 'Image');
      objects.set(own, staysShared ? shared?.getRaw(decodeName(name)) : this.copy(object, resources, depth));
      // PDFium would apply a form's matrix twice, so the copy has none.
      const matrix = staysShared
        ? []
        : graph.listAt(object, 'Matrix').map((value) => Number(graph.fetch(value)));
      return matrix.length === 6
        ? `q ${matrix.map((value) => value.toFixed(10)).join(' ')} cm /${own} Do Q`
        : `/${own} Do`;
    };
    const renamed = content.replace(namesInContent(), rename);
    const own = resources?.clone() ?? graph.dict({});
    own.set('XObject', objects);
    return { content: renamed, resources: own };
  }

  private copy(object: PdfStream, outer: PdfDict | undefined, depth: number): PdfRef {
    const { graph } = this;
    if (graph.nameAt(object, 'Subtype') !== 'Form')
      return graph.put(streamOf(bytesOf(object.getOriginalStream()), object.dict.clone()));
    const { content, resources } = this.isolate(
      graph.contentOf(object),
      graph.dictAt(object, 'Resources') ?? outer,
      depth + 1,
    );
    const copy = graph.withContent(object, content);
    copy.dict.set('Resources', resources);
    copy.dict.delete('Matrix');
    return graph.put(copy);
  }

  /** A tiling pattern and a soft mask are drawn from content of their own. */
  private hidesContent(resources: PdfDict | undefined): boolean {
    const { graph } = this;
    const listOf = (key: string) => valuesOf(graph.dictAt(resources, key) ?? graph.dict({}));
    const streams = [
      ...listOf('Pattern'),
      ...listOf('ExtGState').map((state) => graph.at(state, 'SMask', 'G')),
    ];
    return streams.some((stream) => /(^|\s)(BT|BI|Do)(\s|$)/.test(graph.contentOf(stream)));
  }
}

export async function isolatePages(
  manager: Manager,
  pages: readonly PageToIsolate[],
): Promise<{ bytes: Uint8Array; opaque: number[]; patterned: number[] }> {
  const graph = new Graph(manager);
  const sheets = await takeSheets(graph);
  setSheets(graph, sheets);
  const pruner = new ResourcePruner(graph);
  for (const sheet of sheets) pruner.prunePage(sheet);
  const opaque: number[] = [];
  const patterned: number[] = [];
  for (const { page, copiesImages, areas } of pages) {
    const { dict } = sheets[page - 1];
    const isolation = new Isolation(graph, copiesImages);
    const { content, resources } = isolation.isolate(
      contentOfPage(graph, dict),
      graph.dictAt(dict, 'Resources'),
    );
    // An opaque page still shares some forms with others.
    const isCut = areas.length > 0 && !isolation.isOpaque;
    const own = isCut ? new DrawingCutter(graph, areas).cut(content, resources) : content;
    replaceContent(graph, dict, graph.addStream(own), resources);
    if (isolation.isOpaque) opaque.push(page);
    if (isolation.isPatterned) patterned.push(page);
  }
  removeLeftovers(graph, sheets);
  if (graph.xref.encrypt?.encryptMetadata) renameMetadata(graph, 'XML', DISGUISED_XML);
  return { bytes: await writeWhole(graph), opaque, patterned };
}

function renameMetadata(graph: Graph, from: string, to: string): void {
  graph.forEach((dict) => graph.nameAt(dict, 'Subtype') === from && dict.set('Subtype', Name.get(to)));
}

export const restoreMetadata = (graph: Graph) => renameMetadata(graph, DISGUISED_XML, 'XML');

export function replaceContent(graph: Graph, page: PdfDict, Contents: unknown, Resources: PdfDict): void {
  graph.removed.push(graph.dict({ Contents: page.getRaw('Contents'), Resources: page.getRaw('Resources') }));
  page.set('Contents', Contents);
  page.set('Resources', Resources);
}

/** Has the pages share again the copies that are still alike, such as a logo that no mark has touched. */
export function shareCopies(graph: Graph, sheets: readonly Sheet[]): void {
  const byLength = new Map<number, PdfRef[]>();
  const seen = new Set<unknown>();
  const share = (owner: unknown) => {
    const objects = graph.dictAt(owner, 'Resources', 'XObject');
    if (!objects || seen.has(objects)) return;
    seen.add(objects);
    for (const [name, ref] of objects.getRawEntries()) {
      const object = graph.fetch(ref);
      if (!(ref instanceof Ref) || !(object instanceof BaseStream)) continue;
      share(object);
      const { length } = bytesOf(object.getOriginalStream());
      const known = byLength.get(length) ?? [];
      const twin = known.find((other) => isAlike(graph.fetch(other), object));
      if (twin) objects.set(name, twin);
      else byLength.set(length, [...known, ref]);
    }
  };
  for (const { dict } of sheets) share(dict);
}
