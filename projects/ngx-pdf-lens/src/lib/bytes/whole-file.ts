import type { Edition } from './edition';
import type { FileBytes, Provenance, Span } from './file-bytes';

/** A file that is all there. It is kept as a `Blob`, which costs the page's heap nothing. */
export class WholeFile implements FileBytes {
  readonly name: string | null;
  readonly url?: URL;
  readonly edition?: Edition;
  readonly length: number;
  readonly isWhole = true;
  readonly held: readonly Span[];
  private readonly blob: Blob;
  /** The first reader of the whole file takes this buffer, which saves the first page a copy. */
  private spare?: Uint8Array<ArrayBuffer>;

  constructor(bytes: Uint8Array<ArrayBuffer>, provenance: Provenance = { name: null }) {
    this.name = provenance.name;
    this.url = provenance.url;
    this.edition = provenance.edition;
    this.length = bytes.length;
    this.held = [{ begin: 0, end: bytes.length }];
    this.blob = new Blob([bytes]);
    this.spare = bytes;
  }

  async read({ begin, end }: Span): Promise<Uint8Array<ArrayBuffer>> {
    const { spare } = this;
    if (spare && end - begin === this.length) {
      this.spare = undefined;
      return spare;
    }
    return new Uint8Array(await this.blob.slice(begin, end).arrayBuffer());
  }

  secure(): Promise<void> {
    return Promise.resolve();
  }

  close(): void {
    this.spare = undefined;
  }
}
