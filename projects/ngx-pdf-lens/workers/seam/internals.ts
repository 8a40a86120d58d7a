// The parts of pdf.js's own object model that we work with. The build exports them.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';

export interface PdfRef {
  readonly num: number;
  readonly gen: number;
}

export interface PdfDict {
  get(key: string): unknown;
  getRaw(key: string): unknown;
  getRawEntries(): Iterable<[string, unknown]>;
  getArray(key: string): unknown;
  set(key: string, value: unknown): void;
  delete(key: string): void;
  clone(): PdfDict;
}

export interface PdfStream {
  dict: PdfDict;
  reset(): void;
  getBytes(): Uint8Array<ArrayBuffer>;
  /** Decrypted, and still encoded. */
  getOriginalStream(): PdfStream & { clone(): PdfStream };
}

export interface Xref {
  readonly trailer: PdfDict;
  readonly topDict: PdfDict | undefined;
  readonly encrypt: { readonly encryptMetadata: boolean } | null;
  fetch(ref: PdfRef, suppressEncryption: boolean): unknown;
  getCatalogObj(): PdfDict;
  fetchIfRefAsync(value: unknown): Promise<unknown>;
  fetchIfRef(value: unknown): unknown;
  getNewTemporaryRef(): PdfRef;
  resetNewTemporaryRef(): void;
}

/** The objects to write. `null` frees one. */
export interface Changes {
  get(ref: unknown): { data: unknown } | undefined;
  put(ref: unknown, change: { data: unknown }): void;
}

export interface Page {
  getOperatorList(request: object): Promise<unknown>;
  readonly ref: PdfRef | null;
  readonly pageDict: PdfDict;
  readonly resources: PdfDict;
  readonly mediaBox: number[];
  readonly cropBox: number[];
  readonly view: number[];
  readonly rotate: number;
  /** The items of `Annots`, unresolved. */
  readonly annotations: unknown[];
}

export interface Manager {
  readonly docId: string;
  readonly evaluatorOptions: object;
  /** Ours: whether its cross-reference table was rebuilt. */
  isRecovered?: boolean;
  readonly pdfDocument: {
    readonly xref: Xref;
    readonly numPages: number;
    readonly startXRef: number;
    readonly stream: { readonly start: number };
  };
  initDocument(recoveryMode: boolean): Promise<void>;
  ensure<T>(owner: object, member: string): Promise<T>;
  ensureCatalog<T>(member: string): Promise<T>;
  getPage(index: number): Promise<Page>;
  terminate(): void;
}

interface Internals {
  BaseStream: new () => PdfStream;
  Dict: new (xref: Xref) => PdfDict;
  Name: { new (): { readonly name: string }; get(name: string): unknown };
  Ref: { new (): PdfRef; get(num: number, gen: number): PdfRef; fromString(text: string): PdfRef | null };
  RefMap: new () => Changes;
  Stream: new (bytes: Uint8Array, start: number, length: number, dict: PdfDict) => PdfStream;
  LocalPdfManager: { new (setup: object): Manager; prototype: Manager };
  MissingDataException: new () => Error;
  incrementalUpdate(update: {
    originalData: Uint8Array;
    xrefInfo: object;
    changes: Changes;
    xref: { encrypt: unknown; encryptRef: unknown };
    useXrefStream: boolean;
  }): Promise<Uint8Array<ArrayBuffer>>;
  /** Where an appearance goes: ISO 32000, 12.5.5. */
  getTransformMatrix(rect: readonly number[], box: readonly number[], matrix: readonly number[]): number[];
  setVerbosityLevel(level: number): void;
  stringToAsciiOrUTF16BE(text: string): string;
  stringToPDFString(bytes: string): string;
}

export const {
  BaseStream,
  Dict,
  getTransformMatrix,
  incrementalUpdate,
  LocalPdfManager,
  MissingDataException,
  Name,
  Ref,
  RefMap,
  setVerbosityLevel,
  Stream,
  stringToAsciiOrUTF16BE,
  stringToPDFString,
} = worker as unknown as Internals;

/** Stand in for the main thread and for a task of pdf.js's, where nothing is painted. */
export const handler = { send: () => undefined, sendWithPromise: () => Promise.resolve() };
export type Handler = typeof handler;
export const task = { ensureNotTerminated: () => undefined };

export function dictOf(entries: object, xref: Xref): PdfDict {
  const dict = new Dict(xref);
  for (const [key, value] of Object.entries(entries)) if (value !== undefined) dict.set(key, value);
  return dict;
}

export function streamOf(content: string | Uint8Array, dict: PdfDict): PdfStream {
  const bytes =
    typeof content === 'string' ? Uint8Array.from(content, (char) => char.charCodeAt(0)) : content;
  return new Stream(bytes, 0, bytes.length, dict);
}

export function bytesOf(stream: PdfStream): Uint8Array<ArrayBuffer> {
  stream.reset();
  return stream.getBytes();
}

export const nameOf = (value: unknown) => (value instanceof Name ? value.name : undefined);

/** The value at the end of a path of keys. */
export const entryAt = (start: unknown, ...path: string[]) =>
  path.reduce((value, key) => (value instanceof Dict ? value.get(key) : undefined), start);

/** Runs synchronous work again after each part of a remote file that it turns out to need. */
export const whenLoaded = <T>(manager: Manager, read: () => T) => manager.ensure<T>({ read }, 'read');
