// The parts of pdf.js's own object model that saving a file works with.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';

export interface PdfDict {
  get(key: string): unknown;
  getRaw(key: string): unknown;
  getRawEntries(): Iterable<[string, unknown]>;
  getArray(key: string): unknown;
  set(key: string, value: unknown): void;
  setIfName(key: string, value: unknown): void;
  delete(key: string): void;
  clone(): PdfDict;
}

export interface PdfStream {
  dict: PdfDict;
  getOriginalStream(): { clone(): PdfStream };
}

export interface Xref {
  fetchIfRefAsync(value: unknown): Promise<unknown>;
  fetchIfRef(ref: unknown): PdfDict;
  getNewTemporaryRef(): unknown;
}

export interface Changes {
  get(ref: unknown): { data: PdfDict } | undefined;
  put(ref: unknown, change: { data: PdfDict | PdfStream }): void;
}

/** The build exports these. */
export const { BaseStream, Dict, Name, Ref, Stream } = worker as unknown as {
  BaseStream: new () => PdfStream;
  Dict: new (xref: Xref) => PdfDict;
  Name: { get(name: string): unknown };
  Ref: new () => { readonly num: number };
  Stream: new (bytes: Uint8Array, start: number, length: number, dict: PdfDict) => PdfStream;
};

export function dictOf(entries: object, xref: Xref): PdfDict {
  const dict = new Dict(xref);
  for (const [key, value] of Object.entries(entries)) dict.set(key, value);
  return dict;
}
