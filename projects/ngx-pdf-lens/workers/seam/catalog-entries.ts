// When pdf.js copies pages to a new file, it leaves out what belongs to no page. This brings the layers of each file
// along, and the scripts and preferences of the one that is being changed.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import { BaseStream, Dict, dictOf, Name, type PdfDict, Ref, type Xref } from './internals';

interface Source {
  readonly document: { readonly xref: Xref };
  /** The objects that have been copied, from their old references to their new ones. */
  readonly oldRefMapping: { get(ref: unknown): unknown; put(ref: unknown, copy: unknown): void };
}

/** The new file. */
interface Target {
  readonly oldPages: readonly ({ readonly documentData: Source } | null)[];
  readonly xref: unknown[];
  readonly xrefWrapper: Xref;
  readonly newRef: { readonly num: number };
  readonly rootDict: PdfDict;
  namesDict: PdfDict | null;
  extractPages(pages: unknown, storage: unknown, primary: Source['document'], ...rest: unknown[]): unknown;
  writePDF(): Promise<Uint8Array>;
}

/** The build exports this. */
const { PDFEditor } = worker as unknown as { PDFEditor: { prototype: Target } };

/** XMP metadata stays behind: it may hold pictures of removed pages, and claim a standard that the copy does not meet. */
const KEPT = ['Lang', 'OutputIntents', 'PageLayout', 'PageMode', 'ViewerPreferences'];
const LAYER_LISTS = ['OFF', 'Order', 'RBGroups', 'Locked', 'AS'];

/** Pages, fields, annotations and structure elements have one of these. Those not copied by now were removed. */
const PAGE_KEYS = ['Pages', 'Parent', 'MediaBox', 'FT', 'Rect', 'Pg'];

const belongsToPage = (value: unknown) =>
  value instanceof Dict && PAGE_KEYS.some((key) => value.getRaw(key) !== undefined);

async function copy(value: unknown, source: Source, target: Target): Promise<unknown> {
  if (value instanceof Ref) {
    const known = source.oldRefMapping.get(value);
    if (known) return known;
    const original = await source.document.xref.fetchIfRefAsync(value).catch(() => null);
    if (original === null || belongsToPage(original)) return null;
    if (typeof original !== 'object') return original;
    const ref = target.newRef;
    source.oldRefMapping.put(value, ref);
    target.xref[ref.num] = await copy(original, source, target);
    return ref;
  }
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of value) items.push(await copy(item, source, target));
    return items;
  }
  if (value instanceof BaseStream) {
    const stream = value.getOriginalStream().clone();
    return Object.assign(stream, { dict: await copy(stream.dict, source, target) });
  }
  if (!(value instanceof Dict)) return value;
  const dict = new Dict(target.xrefWrapper);
  for (const [key, entry] of value.getRawEntries()) dict.set(key, await copy(entry, source, target));
  return dict;
}

/** The value at the end of a path of keys from the catalogue. What is damaged counts as missing. */
async function entryOf({ document: { xref } }: Source, ...path: string[]): Promise<unknown> {
  let value: unknown = xref.getCatalogObj();
  for (const key of path)
    value = value instanceof Dict ? await xref.fetchIfRefAsync(value.getRaw(key)).catch(() => null) : null;
  return value;
}

async function copyLayers(sources: readonly Source[], target: Target): Promise<void> {
  const OCGs: unknown[] = [];
  const lists = Object.fromEntries(LAYER_LISTS.map((key): [string, unknown[]] => [key, []]));
  for (const source of sources) {
    const listAt = async (...path: string[]) => {
      const list = await copy(await entryOf(source, 'OCProperties', ...path), source, target);
      return Array.isArray(list) ? (list as unknown[]).filter(Boolean) : [];
    };
    const own = await listAt('OCGs');
    OCGs.push(...own);
    for (const key of LAYER_LISTS) lists[key].push(...(await listAt('D', key)));
    // The files share one base state, so each hidden layer has to be named.
    if ((await entryOf(source, 'OCProperties', 'D', 'BaseState')) === Name.get('OFF')) {
      const shown = new Set(await listAt('D', 'ON'));
      lists['OFF'].push(...own.filter((layer) => !shown.has(layer)));
    }
  }
  const { rootDict, xrefWrapper } = target;
  if (OCGs.length) rootDict.set('OCProperties', dictOf({ OCGs, D: dictOf(lists, xrefWrapper) }, xrefWrapper));
}

async function copyOwnEntries(source: Source, target: Target): Promise<void> {
  for (const key of KEPT) {
    const value = await copy(await entryOf(source, key), source, target);
    if (value) target.rootDict.set(key, value);
  }
  const JavaScript = await copy(await entryOf(source, 'Names', 'JavaScript'), source, target);
  if (JavaScript)
    target.rootDict.set('Names', (target.namesDict = dictOf({ JavaScript }, target.xrefWrapper)));
}

export function keepCatalogEntries(): void {
  const { extractPages, writePDF } = PDFEditor.prototype;

  PDFEditor.prototype.extractPages = function (pages, storage, primary, ...rest) {
    this.writePDF = async () => {
      const sources = [...new Set(this.oldPages.flatMap((page) => page?.documentData ?? []))];
      await copyLayers(sources, this);
      const own = sources.find(({ document }) => document === primary);
      if (own) await copyOwnEntries(own, this);
      return writePDF.call(this);
    };
    return extractPages.call(this, pages, storage, primary, ...rest);
  };
}
