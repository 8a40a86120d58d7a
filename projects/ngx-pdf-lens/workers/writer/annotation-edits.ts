import type { AnnotationEdits, PdfDictionary, PdfValue } from '../../src/lib/engine/pdf-objects';
import { keyOf, latin1 } from '../read-annotations';
import {
  Dict,
  Name,
  type PdfDict,
  type PdfRef,
  Ref,
  streamOf,
  stringToAsciiOrUTF16BE,
} from '../seam/internals';
import { type Figure, tagFigures } from '../seam/structure-tree';
import type { Update } from './update';

/** Turns plain values into pdf.js's objects. A stream that is given twice is written once. */
function converter(update: Update, refs: ReadonlyMap<string, PdfRef>) {
  const streams = new Map<unknown, PdfRef>();
  const convert = (value: PdfValue): unknown => {
    if (typeof value === 'string') return stringToAsciiOrUTF16BE(value);
    if (!value || typeof value !== 'object') return value;
    if ('name' in value) return Name.get(value.name);
    if ('bytes' in value) return value.bytes;
    if ('ref' in value) return refs.get(value.ref) ?? Ref.fromString(value.ref);
    if (Array.isArray(value)) return value.map(convert);
    if (streams.has(value)) return streams.get(value);
    const { entries, data } = value as PdfDictionary;
    const dict = new Dict(update.xref);
    for (const [key, entry] of Object.entries(entries)) if (entry != null) dict.set(key, convert(entry));
    if (!data) return dict;
    streams.set(value, update.put(streamOf(data, dict)));
    return streams.get(value);
  };
  return convert;
}

/** Adds, changes, moves and removes annotations. The entries that a change does not name stay as they are. */
export async function applyEdits(update: Update, { writes, removals }: AnnotationEdits): Promise<void> {
  const { manager, xref } = update;
  const refs = new Map<string, PdfRef>();
  const leaving = new Map<number, Set<unknown>>();

  /** One that stands directly in its page's list gets a number, which others can refer to. */
  const refOf = async (key: string, page: number): Promise<PdfRef> => {
    const numbered = Ref.fromString(key);
    if (numbered) return numbered;
    const { annotations } = await update.editPage(page);
    const index = annotations.findIndex((item, at) => keyOf(item, page, at) === key);
    const ref = update.put(annotations[index]);
    annotations[index] = ref;
    return ref;
  };
  /** An annotation, and its pop-up if it has one. */
  const withPopup = (ref: PdfRef) => {
    const popup = (update.fetch(ref) as PdfDict | null)?.getRaw('Popup');
    return popup instanceof Ref ? [ref, popup] : [ref];
  };
  const leave = (page: number, objects: readonly PdfRef[]) => {
    const set = leaving.get(page) ?? new Set();
    for (const ref of objects) set.add(ref);
    leaving.set(page, set);
  };

  for (const { key, fromPage } of writes)
    refs.set(key, fromPage ? await refOf(key, fromPage) : xref.getNewTemporaryRef());
  for (const { entries } of writes) {
    const parent = (entries['IRT'] as { ref: string } | null)?.ref;
    const page = Number(parent?.split(':')[0]);
    if (parent && page && !refs.has(parent)) refs.set(parent, await refOf(parent, page));
  }
  for (const { key, page } of removals) {
    const objects = withPopup(await refOf(key, page));
    leave(page, objects);
    for (const ref of objects) update.put(null, ref);
  }

  const convert = converter(update, refs);
  const figures: Figure[] = [];
  for (const { key, page, fromPage, entries, altText } of writes) {
    const ref = refs.get(key) as PdfRef;
    const dict = update.edit(ref);
    for (const [name, value] of Object.entries(entries)) {
      if (value == null) dict.delete(name);
      // A name is UTF-8: ISO 32000, 7.3.5.
      else if (name === 'Name')
        dict.set(name, Name.get(latin1(new TextEncoder().encode((value as { name: string }).name))));
      else dict.set(name, convert(value));
    }
    if (page === fromPage) continue;
    const target = await update.editPage(page);
    const objects = withPopup(ref);
    for (const one of objects) if (target.ref) (one === ref ? dict : update.edit(one)).set('P', target.ref);
    target.annotations.push(...objects);
    if (fromPage) leave(fromPage, objects);
    else if (altText) figures.push({ page, ref, dict, altText });
  }

  for (const [page, objects] of leaving) {
    const { dict, annotations } = await update.editPage(page);
    dict.set(
      'Annots',
      annotations.filter((item) => !objects.has(item)),
    );
  }
  await tagFigures(manager, figures, update.changes);
}
