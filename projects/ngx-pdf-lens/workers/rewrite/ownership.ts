// A file can refer to any object from anywhere. So what a removed part leads to is itself removed, unless the rest of
// the file needs it by a path that ISO 32000 gives a meaning.
import { BaseStream, Dict, Ref } from '../seam/internals';
import { dictIn, type Graph, valuesOf } from './graph';
import type { Sheet } from './sheets';

const keys = (list: string) => new Set(list.split(/\s+/));

/** The entries whose own keys are the file's choice. */
const MAPS =
  keys(`XObject Pattern Shading Font ExtGState ColorSpace Properties CharProcs Colorants N R D AA EF RF FD
  Names Dests ClassMap RoleMap Encoding Usage`);

/** The entries through which something is drawn. */
const DRAWING =
  keys(`Contents Resources XObject Pattern Font ExtGState CharProcs SMask Mask G Alternates Image Annots
  AP N R D MK I RI IX RO`);

const STANDARD = keys(`${[...DRAWING, ...MAPS].join(' ')}
  DescendantFonts FontDescriptor FontFile FontFile2 FontFile3 ToUnicode UseCMap CIDToGIDMap CIDSet CIDSystemInfo
  Registry Ordering Style Panose CharSet FontFamily Lang
  Function Functions Alternate Process MixingHints CS Group TR TR2 BG BG2 UCR UCR2 HT TransferFunction Default
  DecodeParms JBIG2Globals OC OCGs VE Name Metadata VP Measure GCS DCS WKT X Y Trans Thumb
  A PA Next Dest JS URI F UF FS Params Desc BS BE Border Popup IRT RC DS DA T TU TM Subj NM M CreationDate AF
  Sound Movie Poster 3DD 3DV RichMediaContent RichMediaSettings Assets Configurations Instances Asset C
  Parent Kids Fields V DV RV Opt Lock SV AcroForm DR CO
  Outlines First Title StructTreeRoot K Alt ActualText E ParentTree IDTree Nums Namespaces NS
  PageLabels P MarkInfo ViewerPreferences OpenAction OutputIntents DestOutputProfile OutputConditionIdentifier Threads B`);

/** The objects that some values lead to through these entries, or through any. */
function reach(
  graph: Graph,
  roots: readonly unknown[],
  through?: ReadonlySet<string>,
  isBarrier: (object: unknown) => boolean = () => false,
): Map<unknown, unknown> {
  /** Each object, or the reference to a string, with the value that has led to it. */
  const found = new Map<unknown, unknown>();
  const waiting = roots.map((value) => ({ value, isMap: false }));
  const expanded = new Set<unknown>();
  for (const { value, isMap } of waiting) {
    const object = graph.fetch(value);
    const key = typeof object === 'string' && value instanceof Ref ? value : object;
    if (!key || typeof key !== 'object' || isBarrier(key)) continue;
    const isNew = !found.has(key);
    if (isNew || value instanceof Ref) found.set(key, value);
    if (!isNew && (!isMap || expanded.has(key))) continue;
    if (isMap) expanded.add(key);
    if (Array.isArray(object)) for (const item of object) waiting.push({ value: item, isMap: false });
    const takesAll = isMap && object instanceof Dict;
    for (const [name, entry] of dictIn(object)?.getRawEntries() ?? []) {
      if (!through || takesAll || through.has(name))
        waiting.push({ value: entry, isMap: !takesAll && MAPS.has(name) });
    }
  }
  return found;
}

function discard(graph: Graph, found: Map<unknown, unknown>, test: (object: unknown) => boolean): void {
  for (const [object, value] of found) if (value instanceof Ref && test(object)) graph.put(null, value);
}

/** Removes what only the graph's removed parts need. */
export function removeLeftovers(graph: Graph, kept: readonly Sheet[]): void {
  const pages = kept.map(({ dict }) => dict);
  const { catalog, xref } = graph;
  const isPage = new Set<unknown>(pages);
  const drawn = reach(graph, [...pages, graph.at(catalog, 'AcroForm', 'DR')], DRAWING);
  const onceDrawn = reach(graph, graph.removed, DRAWING, (object) => drawn.has(object) || isPage.has(object));
  const isDrawing = (object: unknown) =>
    object instanceof BaseStream &&
    /^(Form|Image|)$/.test(graph.nameAt(object, 'Subtype') ?? '') &&
    !object.dict.getRaw('N');
  const undrawn = new Map([...onceDrawn].filter(([object]) => isDrawing(object)));
  const roots = [...graph.removed, ...undrawn.keys()];
  discard(graph, undrawn, () => true);

  const needed = reach(graph, [...pages, catalog], STANDARD);
  const layers = graph.dictAt(catalog, 'OCProperties');
  const frame = new Set<unknown>([layers, graph.dictAt(layers, 'D'), graph.dictAt(xref.trailer, 'Info')]);
  for (const value of valuesOf(graph.dictAt(xref.trailer, 'Info') ?? graph.dict({}))) frame.add(value);
  const owned = reach(graph, roots, undefined, (object) => needed.has(object) || frame.has(object));
  // A list or a number holds nothing of a page, and a font may well share one.
  discard(graph, owned, (object) => object instanceof Ref || !!dictIn(object));
}
