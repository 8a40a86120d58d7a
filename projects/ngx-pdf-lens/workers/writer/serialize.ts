import {
  BaseStream,
  bytesOf,
  Dict,
  incrementalUpdate,
  Name,
  nameOf,
  type PdfDict,
  type PdfRef,
  Ref,
  RefMap,
  streamOf,
  type Changes,
} from '../seam/internals';
import type { Update } from './update';

/** The second line marks the file as binary. */
const HEADER = new TextEncoder().encode('%PDF-1.7\n%éé\n');
/** Where the gaps in a file's numbers are more than this and most of them, they are not listed as free. */
const MAX_GAPS = 2000;

function write({ xref }: Update, originalData: Uint8Array, changes: Changes, startXRef?: number) {
  const { trailer, encrypt, topDict } = xref;
  const encryptRef = trailer.getRaw('Encrypt');
  const xrefInfo = {
    rootRef: trailer.getRaw('Root'),
    infoRef: trailer.getRaw('Info'),
    fileIds: trailer.get('ID'),
    infoMap: new Map(),
    newRef: xref.getNewTemporaryRef(),
    encryptRef,
    startXRef,
  };
  const useXrefStream = !!startXRef && nameOf(topDict?.get('Type')) === 'XRef';
  return incrementalUpdate({ originalData, xrefInfo, changes, xref: { encrypt, encryptRef }, useXrefStream });
}

/** The file with the changes after its own bytes. */
export const append = (update: Update, bytes: Uint8Array) =>
  write(update, bytes, update.changes, update.manager.pdfDocument.startXRef);

/** pdf.js's writer looks a stream's filters up in the old file, and works its length out anew. */
function withDirectFilters(dict: PdfDict, update: Update): PdfDict {
  const result = dict.clone();
  result.delete('Length');
  for (const key of ['Filter', 'DecodeParms']) {
    const value = update.fetch(dict.getRaw(key));
    if (value) result.set(key, Array.isArray(value) ? value.map((item) => update.fetch(item)) : value);
  }
  return result;
}

/** A new file of all that the trailer leads to. Objects keep their numbers, and the file its encryption. */
export function writeWhole(update: Update): Promise<Uint8Array> {
  const { xref } = update;
  const reached = new Map<number, PdfRef>();

  const copyDict = (dict: PdfDict) => {
    const result = new Dict(xref);
    for (const [key, value] of dict.getRawEntries()) {
      const copied = copy(value);
      if (copied !== null) result.set(key, copied);
    }
    return result;
  };
  /** Notes the references in a value. What is no object, as in a damaged file, becomes `null`. */
  const copy = (value: unknown): unknown => {
    // A stream has to be an object of its own, and those that pdf.js makes up are not.
    if (value instanceof BaseStream) return copy(update.put(value));
    if (value instanceof Ref) {
      if (reached.has(value.num)) return value;
      const object = update.fetch(value) ?? null;
      // pdf.js's writer takes an object that is a string for one that is written already.
      if (object === null || typeof object === 'string') return object;
      reached.set(value.num, value);
      return value;
    }
    if (value instanceof Dict) return copyDict(value);
    if (Array.isArray(value) || value instanceof Float32Array) return [...value].map(copy);
    return value instanceof Name || /^(string|number|boolean)$/.test(typeof value) ? value : null;
  };

  const changes = new RefMap();
  for (const key of ['Root', 'Info', 'Encrypt']) copy(xref.trailer.getRaw(key));
  // The map grows while it is gone through.
  for (const ref of reached.values()) {
    const value = update.fetch(ref);
    const data =
      value instanceof BaseStream
        ? streamOf(bytesOf(value.getOriginalStream()), copyDict(withDirectFilters(value.dict, update)))
        : copy(value);
    changes.put(ref, { data });
  }
  // The last number is always listed, so that a later update uses none that an object has had.
  const last = xref.getNewTemporaryRef().num;
  const isSparse = last > Math.max(MAX_GAPS, 2 * reached.size);
  for (const num of isSparse ? [0, last] : Array(last + 1).keys()) {
    if (!reached.has(num)) changes.put(Ref.get(num, num ? 0 : 0xffff), { data: null });
  }
  return write(update, HEADER, changes);
}
