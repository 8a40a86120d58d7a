import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import type { PdfBox } from '../../src/lib/core/geometry';
import type { FileData } from '../../src/lib/engine/rewrite-messages';
import { boxOfCorners } from '../redact/boxes';

interface Heap {
  readonly HEAPU8: Uint8Array<ArrayBuffer>;
  readonly HEAP32: Int32Array;
  readonly HEAPF32: Float32Array;
  readonly HEAPF64: Float64Array;
}

export const upTo = (count: number) => Array.from({ length: Math.max(0, count) }, (_, index) => index);

/** PDFium, with ways to pass values through its memory. Its worker ends after one redaction, which frees all of that. */
export class Pdfium {
  private readonly scratch: number;

  constructor(readonly lib: WrappedPdfiumModule) {
    lib.PDFiumExt_Init();
    this.scratch = lib.pdfium.wasmExports.malloc(64);
  }

  /** Read anew each time, since memory that grows gets new views. */
  get heap(): Heap {
    return this.lib.pdfium as unknown as Heap;
  }

  /** What a call writes to consecutive floats. It gets the address of each. */
  floats(count: number, write: (...addresses: number[]) => unknown): number[] {
    this.heap.HEAPU8.fill(0, this.scratch, this.scratch + 64);
    write(...upTo(count).map((index) => this.scratch + 4 * index));
    return [...this.heap.HEAPF32.subarray(this.scratch / 4, this.scratch / 4 + count)];
  }

  doubles(count: number, write: (...addresses: number[]) => unknown): number[] {
    this.heap.HEAPU8.fill(0, this.scratch, this.scratch + 64);
    write(...upTo(count).map((index) => this.scratch + 8 * index));
    return [...this.heap.HEAPF64.subarray(this.scratch / 8, this.scratch / 8 + count)];
  }

  /** What a call writes to an `FS_RECTF`. */
  box(write: (address: number) => unknown): PdfBox {
    return boxOfCorners(this.floats(4, (address) => write(address)));
  }

  withBytes<T>(bytes: Uint8Array, work: (address: number) => T): T {
    const { malloc, free } = this.lib.pdfium.wasmExports;
    const address = malloc(bytes.length);
    if (!address) throw new Error('PDFium has run out of memory');
    this.heap.HEAPU8.set(bytes, address);
    try {
      return work(address);
    } finally {
      free(address);
    }
  }

  withDocument<T>({ bytes, password }: FileData, work: (document: number) => T): T {
    return this.withBytes(bytes, (address) => {
      const document = this.lib.FPDF_LoadMemDocument(address, bytes.length, password ?? '');
      if (!document)
        throw new Error(`PDFium cannot open the file, with error ${this.lib.FPDF_GetLastError()}`);
      try {
        return work(document);
      } finally {
        this.lib.FPDF_CloseDocument(document);
      }
    });
  }

  /** The page is parsed anew from its content. */
  withPage<T>(document: number, number: number, work: (page: number) => T): T {
    const page = this.lib.FPDF_LoadPage(document, number - 1);
    if (!page) throw new Error(`PDFium cannot read page ${number}`);
    try {
      return work(page);
    } finally {
      this.lib.FPDF_ClosePage(page);
    }
  }

  /** The part of a page that shows. */
  viewOf(page: number): PdfBox {
    return this.box((address) => this.lib.FPDF_GetPageBoundingBox(page, address));
  }

  save(document: number): Uint8Array<ArrayBuffer> {
    const { lib } = this;
    const writer = lib.PDFiumExt_OpenFileWriter();
    if (!lib.PDFiumExt_SaveAsCopy(document, writer)) throw new Error('PDFium cannot write the file');
    const size = lib.PDFiumExt_GetFileWriterSize(writer);
    const bytes = this.withBytes(new Uint8Array(size), (address) => {
      lib.PDFiumExt_GetFileWriterData(writer, address, size);
      return this.heap.HEAPU8.slice(address, address + size);
    });
    lib.PDFiumExt_CloseFileWriter(writer);
    return bytes;
  }
}
