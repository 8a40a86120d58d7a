import {
  BaseStream,
  Dict,
  type Manager,
  type PdfDict,
  type PdfRef,
  Ref,
  RefMap,
  type Xref,
} from '../seam/internals';

/** A file, and the objects that are to change in it. */
export class Update {
  readonly changes = new RefMap();
  readonly xref: Xref;
  private readonly pages = new Map<number, PdfDict>();

  constructor(readonly manager: Manager) {
    this.xref = manager.pdfDocument.xref;
  }

  /** An object as it will be. One that cannot be read counts as missing. */
  fetch(value: unknown): unknown {
    const changed = value instanceof Ref && this.changes.get(value);
    if (changed) return changed.data;
    try {
      return this.xref.fetchIfRef(value);
    } catch {
      return null;
    }
  }

  put(data: unknown, ref = this.xref.getNewTemporaryRef()): PdfRef {
    this.changes.put(ref, { data });
    return ref;
  }

  /** A copy of a dictionary, which takes its place. */
  edit(ref: PdfRef): PdfDict {
    const old = this.fetch(ref);
    const dict = old instanceof BaseStream ? old.dict : old;
    const copy = dict instanceof Dict ? dict.clone() : new Dict(this.xref);
    this.put(copy, ref);
    return copy;
  }

  /** A page's dictionary, to change. Its `Annots` is a list of its own. */
  async editPage(number: number): Promise<{ dict: PdfDict; ref: PdfRef | null; annotations: unknown[] }> {
    const { ref, pageDict, annotations } = await this.manager.getPage(number - 1);
    let dict = this.pages.get(number);
    if (!dict) {
      dict = ref ? this.edit(ref) : pageDict.clone();
      dict.set('Annots', [...annotations]);
      this.pages.set(number, dict);
    }
    return { dict, ref, annotations: dict.getRaw('Annots') as unknown[] };
  }

  editCatalog(): PdfDict {
    const root = this.xref.trailer.getRaw('Root');
    return root instanceof Ref ? this.edit(root) : this.xref.getCatalogObj();
  }
}
