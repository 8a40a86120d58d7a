import { BaseStream, bytesOf, Dict, type PdfDict } from '../seam/internals';

/** These say how a stream is stored, and a writer may change them. */
const STORAGE_KEYS = ['Length', 'Filter', 'DecodeParms'];

const sameBytes = (a: Uint8Array, b: Uint8Array) =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

export const keysOf = (...dicts: PdfDict[]) =>
  new Set(dicts.flatMap((dict) => Array.from(dict.getRawEntries(), ([key]) => key)));

/** Whether two values are written alike. References are not followed. */
export function isAlike(a: unknown, b: unknown, ignored: readonly string[] = []): boolean {
  if (a instanceof BaseStream && b instanceof BaseStream) {
    const [first, second] = [a, b].map((stream) => bytesOf(stream.getOriginalStream()));
    return isAlike(a.dict, b.dict, STORAGE_KEYS) && sameBytes(first, second);
  }
  if (a instanceof Dict && b instanceof Dict)
    return [...keysOf(a, b)].every((key) => ignored.includes(key) || isAlike(a.getRaw(key), b.getRaw(key)));
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => isAlike(item, b[at]));
  // pdf.js has one object for each name and each reference. Its writer rounds numbers.
  return typeof a === 'number' && typeof b === 'number'
    ? Math.abs(a - b) < 1e-9
    : (a ?? null) === (b ?? null);
}
