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
/** Past this number, the gaps in a file's numbers are not listed as free. */
const MAX_LISTED = 2 ** 20;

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

/** A new file of all that the trailer leads to. Objects keep their numbers, and the file its encryption. */
export function writeWhole(update: Update): Promise<Uint8Array> {
  const { xref } = update;
  const reached = new Map<number, PdfRef>();

  const copyDict = (dict: PdfDict) => {
    const result = new Dict(xref);
    for (const [key, value] of dict.getRawEntries()) result.set(key, copy(value));
    return result;
  };
  /** Notes the references in a value. What is no object, as in a damaged file, becomes `null`. */
  const copy = (value: unknown): unknown => {
    // A stream has to be an object of its own, and those that pdf.js makes up are not.
    if (value instanceof BaseStream) return copy(update.put(value));
    if (value instanceof Ref) {
      // pdf.js's writer takes an object that is a string for one that is written already.
      const object = reached.has(value.num) ? null : update.fetch(value);
      if (typeof object === 'string') return object;
      if (!reached.has(value.num)) reached.set(value.num, value);
      return value;
    }
    if (value instanceof Dict) return copyDict(value);
    if (Array.isArray(value) || value instanceof Float32Array) return [...value].map(copy);
    return value instanceof Name || /^(string|number|boolean)$/.test(typeof value) ? value : null;
  };

  const changes = new RefMap();
  for (const key of ['Root', 'Info', 'Encrypt']) copy(xref.trailer.getRaw(key));
  let highest = 0;
  // The map grows while it is gone through.
  for (const ref of reached.values()) {
    const value = update.fetch(ref);
    const data =
      value instanceof BaseStream
        ? streamOf(bytesOf(value.getOriginalStream()), copyDict(value.dict))
        : copy(value);
    changes.put(ref, { data });
    highest = Math.max(highest, ref.num);
  }
  for (let num = 0; num < Math.min(highest, MAX_LISTED); num++) {
    if (!reached.has(num)) changes.put(Ref.get(num, num ? 0 : 0xffff), { data: null });
  }
  return write(update, HEADER, changes);
}
