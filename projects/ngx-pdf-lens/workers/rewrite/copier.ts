import { BaseStream, bytesOf, Dict, type PdfDict, type PdfRef, Ref, streamOf } from '../seam/internals';
import type { Graph } from './graph';

/** Copies values from one file to another, or within one, with all that they lead to. */
export class Copier {
  private readonly copies = new Map<number, PdfRef | null>();
  private readonly waiting: [from: PdfRef, to: PdfRef][] = [];

  /** A reference that `isShared` names means the same object in both, and is not followed. */
  constructor(
    private readonly from: Graph,
    private readonly to: Graph,
    private readonly isShared: (ref: PdfRef) => boolean = () => false,
    private readonly placeOf: (ref: PdfRef) => PdfRef = () => to.xref.getNewTemporaryRef(),
  ) {}

  /** Has references to an object lead to another one, or nowhere. */
  redirect(value: unknown, target: unknown): void {
    if (value instanceof Ref) this.copies.set(value.num, target instanceof Ref ? target : null);
  }

  copy<T>(value: T): T {
    const result = this.copyValue(value) as T;
    // In a loop, since a chain of objects may be longer than the stack is deep.
    for (const [from, to] of this.waiting) this.to.put(this.copyValue(this.from.fetch(from)), to);
    this.waiting.length = 0;
    return result;
  }

  private copyValue(value: unknown): unknown {
    if (value instanceof Ref) return this.copyReference(value);
    if (Array.isArray(value)) return value.map((item) => this.copyValue(item));
    if (value instanceof BaseStream)
      return streamOf(bytesOf(value.getOriginalStream()), this.copyDict(value.dict));
    return value instanceof Dict ? this.copyDict(value) : value;
  }

  private copyReference(ref: PdfRef): PdfRef | null {
    const known = this.copies.get(ref.num);
    if (known !== undefined) return known;
    if (this.isShared(ref)) return ref;
    const copy = this.from.isGone(ref) ? null : this.placeOf(ref);
    this.copies.set(ref.num, copy);
    if (copy) this.waiting.push([ref, copy]);
    return copy;
  }

  private copyDict(dict: PdfDict): PdfDict {
    const copy = new Dict(this.to.xref);
    for (const [key, value] of dict.getRawEntries()) copy.set(key, this.copyValue(value));
    return copy;
  }
}
