import {
  BaseStream,
  bytesOf,
  Dict,
  dictOf,
  type Manager,
  Name,
  nameOf,
  type PdfDict,
  type PdfRef,
  type PdfStream,
  Ref,
  streamOf,
  stringToPDFString,
} from '../seam/internals';
import { Update } from '../writer/update';

/** How many references may lead to further references before an object. */
const MAX_HOPS = 8;

export const dictIn = (value: unknown) =>
  value instanceof BaseStream ? value.dict : value instanceof Dict ? value : undefined;

export const valuesOf = (dict: PdfDict) => Array.from(dict.getRawEntries(), ([, value]) => value);

/**
 * A file's objects, to change in place before it is written whole. A reference to a removed object is `null` in the
 * new file, so nothing that is removed can come back by another path.
 */
export class Graph extends Update {
  readonly catalog: PdfDict;
  /** The objects that have been removed or replaced. What only they lead to has to go too. */
  readonly removed: unknown[] = [];

  constructor(manager: Manager) {
    super(manager);
    this.catalog = this.dictAt(this.xref.trailer, 'Root') ?? this.xref.getCatalogObj();
    this.keepMetadataReadable();
  }

  override fetch(value: unknown): unknown {
    let object = super.fetch(value);
    for (let hops = 0; object instanceof Ref; hops++) object = hops < MAX_HOPS ? super.fetch(object) : null;
    // pdf.js keeps the dictionaries that it has read, but reads a stream anew each time.
    if (object instanceof BaseStream && value instanceof Ref) this.put(object, value);
    return object ?? null;
  }

  /** The object at the end of a path of keys. */
  at(start: unknown, ...path: string[]): unknown {
    return path.reduce((value, key) => this.fetch(dictIn(value)?.getRaw(key)), this.fetch(start));
  }

  dictAt(start: unknown, ...path: string[]): PdfDict | undefined {
    return dictIn(this.at(start, ...path));
  }

  nameAt(start: unknown, ...path: string[]): string | undefined {
    return nameOf(this.at(start, ...path));
  }

  textAt(start: unknown, ...path: string[]): string | undefined {
    const value = this.at(start, ...path);
    return typeof value === 'string' ? stringToPDFString(value) : undefined;
  }

  /** The items of an entry that is a list or one item, unresolved. */
  listAt(owner: unknown, key: string): unknown[] {
    const raw = this.dictAt(owner)?.getRaw(key);
    const value = this.fetch(raw);
    return Array.isArray(value) ? [...value] : value === null ? [] : [raw];
  }

  /** The dictionary under a key, which is made if there is none. */
  ensureDict(owner: PdfDict, key: string, entries: object = {}): PdfDict {
    if (!this.dictAt(owner, key)) owner.set(key, this.put(this.dict(entries)));
    return this.dictAt(owner, key) as PdfDict;
  }

  dict(entries: object): PdfDict {
    return dictOf(entries, this.xref);
  }

  addStream(content: string | Uint8Array, entries: object = {}): PdfRef {
    return this.put(streamOf(content, this.dict(entries)));
  }

  /** A stream's decoded bytes, one to a character. */
  contentOf(stream: unknown): string {
    const object = this.fetch(stream);
    return object instanceof BaseStream ? binaryText(bytesOf(object)) : '';
  }

  /** A stream with the entries of another, and content that is not encoded. */
  withContent({ dict }: PdfStream, content: string | Uint8Array): PdfStream {
    const own = dict.clone();
    for (const key of ['Filter', 'DecodeParms', 'DL']) own.delete(key);
    if (this.isPlainMetadata(own)) own.set('Filter', [Name.get('Crypt')]);
    return streamOf(content, own);
  }

  remove(value: unknown): void {
    this.removed.push(this.fetch(value));
    if (value instanceof Ref) this.put(null, value);
  }

  removeEntry(dict: PdfDict | undefined, key: string): void {
    this.removed.push(dict?.getRaw(key));
    dict?.delete(key);
  }

  isGone(value: unknown): boolean {
    return value instanceof Ref && this.fetch(value) === null;
  }

  /** Every dictionary and stream that the trailer leads to, once. A visitor may change the one that it is given. */
  forEach(visit: (dict: PdfDict, object: unknown, ref: PdfRef | undefined) => void): void {
    const seen = new Set<unknown>();
    const waiting = [this.xref.trailer.getRaw('Info'), this.xref.trailer.getRaw('Root')];
    while (waiting.length) {
      const value = waiting.pop();
      const object = this.fetch(value);
      if (!object || typeof object !== 'object' || seen.has(object)) continue;
      seen.add(object);
      const dict = dictIn(object);
      if (dict) visit(dict, object, value instanceof Ref ? value : undefined);
      for (const item of dict ? valuesOf(dict) : Array.isArray(object) ? object : []) waiting.push(item);
    }
  }

  private isPlainMetadata(dict: PdfDict): boolean {
    return this.xref.encrypt?.encryptMetadata === false && nameOf(dict.getRaw('Type')) === 'Metadata';
  }

  /** An encrypted file may leave its metadata plain, which pdf.js's writer knows only from a filter. */
  private keepMetadataReadable(): void {
    const ref = this.catalog.getRaw('Metadata');
    if (!(ref instanceof Ref) || this.xref.encrypt?.encryptMetadata !== false || this.isGone(ref)) return;
    const stream = this.xref.fetch(ref, true);
    if (stream instanceof BaseStream) this.put(this.withContent(stream, bytesOf(stream)), ref);
  }
}

/** In pieces, since a call takes only so many arguments. `TextDecoder` has no encoding that keeps every byte. */
export function binaryText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  return text;
}
