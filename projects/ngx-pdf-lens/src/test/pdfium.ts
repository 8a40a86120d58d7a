import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';

/** An annotation as PDFium reads it. Lengths are PDF points. */
export interface PdfiumAnnotation {
  readonly subtype: string;
  /** Left, bottom, right, top. */
  readonly rect: readonly number[];
  readonly contents: string;
  readonly author: string;
  /** The `NM` entry. */
  readonly name: string;
  /** The name of the annotation that it replies to, if it is a reply. */
  readonly inReplyTo: string | null;
  readonly quadPoints: readonly number[];
  readonly inkLists: readonly (readonly number[])[];
}

/** A page as PDFium reads it. */
export interface PdfiumPage {
  readonly text: string;
  readonly rotation: number;
  readonly annotations: readonly PdfiumAnnotation[];
  /** By field name. Buttons give their export value or `'Off'`, and list boxes their selected labels. */
  readonly form: Readonly<Record<string, string | string[]>>;
}

const SUBTYPES =
  `Unknown Text Link FreeText Line Square Circle Polygon PolyLine Highlight Underline Squiggly StrikeOut
  Stamp Caret Ink Popup FileAttachment Sound Movie Widget`.split(/\s+/);
const [PUSH_BUTTON, CHECKBOX, RADIO, LIST_BOX] = [1, 2, 3, 5];
const WITH_ANNOTATIONS_AS_RGBA = 0x01 | 0x10;

const count = (length: number) => Array.from({ length }, (_, index) => index);

let loading: Promise<WrappedPdfiumModule> | undefined;

async function load(): Promise<WrappedPdfiumModule> {
  const lib = await init({ wasmBinary: await (await fetch('/pdfium/pdfium.wasm')).arrayBuffer() });
  lib.PDFiumExt_Init();
  return lib;
}

/** A file, open in PDFium. */
class Reader {
  private readonly allocations: number[] = [];
  private readonly formInfo: number;
  private readonly form: number;
  readonly document: number;

  constructor(
    private readonly lib: WrappedPdfiumModule,
    bytes: Uint8Array,
    password: string,
  ) {
    const address = this.allocate(bytes.length);
    this.heap.set(bytes, address);
    this.document = lib.FPDF_LoadMemDocument(address, bytes.length, password);
    if (!this.document) throw new Error(`PDFium cannot open the file (error ${lib.FPDF_GetLastError()}).`);
    this.formInfo = lib.PDFiumExt_OpenFormFillInfo();
    this.form = lib.PDFiumExt_InitFormFillEnvironment(this.document, this.formInfo);
  }

  close(): void {
    this.lib.PDFiumExt_ExitFormFillEnvironment(this.form);
    this.lib.PDFiumExt_CloseFormFillInfo(this.formInfo);
    this.lib.FPDF_CloseDocument(this.document);
    for (const address of this.allocations) this.lib.pdfium.wasmExports.free(address);
  }

  withPage<T>(index: number, work: (page: number) => T): T {
    const page = this.lib.FPDF_LoadPage(this.document, index);
    if (!page) throw new Error(`PDFium cannot load page ${index + 1}.`);
    this.lib.FORM_OnAfterLoadPage(page, this.form);
    const result = work(page);
    this.lib.FORM_OnBeforeClosePage(page, this.form);
    this.lib.FPDF_ClosePage(page);
    return result;
  }

  read(page: number): PdfiumPage {
    const { lib } = this;
    const textPage = lib.FPDFText_LoadPage(page);
    const length = lib.FPDFText_CountChars(textPage);
    const text = this.string((to) => (to ? lib.FPDFText_GetText(textPage, 0, length, to) : length + 1) * 2);
    lib.FPDFText_ClosePage(textPage);
    const handles = count(lib.FPDFPage_GetAnnotCount(page)).map((at) => lib.FPDFPage_GetAnnot(page, at));
    const annotations = handles.map((handle) => this.annotation(handle));
    const form = Object.fromEntries(handles.flatMap((handle) => this.field(handle)));
    for (const handle of handles) lib.FPDFPage_CloseAnnot(handle);
    return { text, rotation: lib.FPDFPage_GetRotation(page) * 90, annotations, form };
  }

  xfaPackets(): Record<string, string> {
    const { lib, document } = this;
    const [size, written] = [2 ** 20, this.allocate(4)];
    const buffer = this.allocate(size);
    const text = (length: number) => new TextDecoder().decode(this.heap.slice(buffer, buffer + length));
    const packets = count(Math.max(0, lib.FPDF_GetXFAPacketCount(document))).map((at) => {
      const name = text(lib.FPDF_GetXFAPacketName(document, at, buffer, size) - 1);
      // It copies only into a buffer of the very length.
      lib.FPDF_GetXFAPacketContent(document, at, 0, 0, written);
      const length = Math.min(size, new Uint32Array(this.heap.buffer, written, 1)[0]);
      lib.FPDF_GetXFAPacketContent(document, at, buffer, length, written);
      return [name, text(length)];
    });
    return Object.fromEntries(packets);
  }

  paint(page: number, scale: number): HTMLCanvasElement {
    const { lib } = this;
    const width = Math.round(lib.FPDF_GetPageWidthF(page) * scale);
    const height = Math.round(lib.FPDF_GetPageHeightF(page) * scale);
    const bitmap = lib.FPDFBitmap_Create(width, height, 1);
    lib.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
    lib.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS_AS_RGBA);
    lib.FPDF_FFLDraw(this.form, bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS_AS_RGBA);
    const start = lib.FPDFBitmap_GetBuffer(bitmap);
    const pixels = new Uint8ClampedArray(this.heap.subarray(start, start + width * height * 4));
    lib.FPDFBitmap_Destroy(bitmap);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')!.putImageData(new ImageData(pixels, width, height), 0, 0);
    return canvas;
  }

  private annotation(handle: number): PdfiumAnnotation {
    const { lib } = this;
    const entry = (key: string, of = handle) =>
      this.string((to, size) => lib.FPDFAnnot_GetStringValue(of, key, to, size));
    const [left, top, right, bottom] = this.floats(4, (to) => lib.FPDFAnnot_GetRect(handle, to));
    const parent = lib.FPDFAnnot_GetLinkedAnnot(handle, 'IRT');
    return {
      subtype: SUBTYPES[lib.FPDFAnnot_GetSubtype(handle)] ?? 'Unknown',
      rect: [left, Math.min(top, bottom), right, Math.max(top, bottom)],
      contents: entry('Contents'),
      author: entry('T'),
      name: entry('NM'),
      inReplyTo: parent ? entry('NM', parent) : null,
      quadPoints: count(lib.FPDFAnnot_CountAttachmentPoints(handle)).flatMap((at) =>
        this.floats(8, (to) => lib.FPDFAnnot_GetAttachmentPoints(handle, at, to)),
      ),
      inkLists: count(lib.FPDFAnnot_GetInkListCount(handle)).map((at) => {
        const points = lib.FPDFAnnot_GetInkListPath(handle, at, 0, 0);
        return this.floats(points * 2, (to) => lib.FPDFAnnot_GetInkListPath(handle, at, to, points));
      }),
    };
  }

  private field(handle: number): [string, string | string[]][] {
    const { lib, form } = this;
    const type = lib.FPDFAnnot_GetFormFieldType(form, handle);
    if (type <= PUSH_BUTTON) return [];
    const name = this.string((to, size) => lib.FPDFAnnot_GetFormFieldName(form, handle, to, size));
    const value = this.string((to, size) => lib.FPDFAnnot_GetFormFieldValue(form, handle, to, size));
    if (type !== LIST_BOX) return [[name, type === CHECKBOX || type === RADIO ? value || 'Off' : value]];
    const labels = count(lib.FPDFAnnot_GetOptionCount(form, handle))
      .filter((at) => lib.FPDFAnnot_IsOptionSelected(form, handle, at))
      .map((at) => this.string((to, size) => lib.FPDFAnnot_GetOptionLabel(form, handle, at, to, size)));
    return [[name, labels]];
  }

  private get heap(): Uint8Array {
    return (this.lib.pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
  }

  private allocate(size: number): number {
    const address = this.lib.pdfium.wasmExports.malloc(size);
    this.allocations.push(address);
    return address;
  }

  /** PDFium first tells how many bytes a text needs, with its closing zero, and then writes it. */
  private string(write: (to: number, size: number) => number): string {
    const size = write(0, 0);
    if (size <= 2) return '';
    const address = this.allocate(size);
    const written = write(address, size);
    return new TextDecoder('utf-16le').decode(this.heap.slice(address, address + written - 2));
  }

  private floats(length: number, write: (to: number) => unknown): number[] {
    const address = this.allocate(length * 4);
    write(address);
    return [...new Float32Array(this.heap.buffer, address, length)];
  }
}

/** Reads a saved file with an engine that shares no code with pdf.js. */
export async function readWithPdfium(file: Blob | Uint8Array, password = '') {
  const lib = await (loading ??= load());
  const bytes = file instanceof Blob ? new Uint8Array(await file.arrayBuffer()) : file;
  const withReader = <T>(work: (reader: Reader) => T): T => {
    const reader = new Reader(lib, bytes, password);
    try {
      return work(reader);
    } finally {
      reader.close();
    }
  };
  const pages = withReader((reader) =>
    count(lib.FPDF_GetPageCount(reader.document)).map((at) =>
      reader.withPage(at, (page) => reader.read(page)),
    ),
  );
  return {
    pages,
    pageCount: pages.length,
    /** The values of all pages' fields. */
    form: Object.assign({}, ...pages.map(({ form }) => form)) as PdfiumPage['form'],
    /** The XML of an XFA form, by the names of its parts. */
    xfaPackets: () => withReader((reader) => reader.xfaPackets()),
    /** A page, counted from 1, with its annotations and fields. At scale 1 a point is a pixel. */
    render: (page: number, scale = 1) =>
      withReader((reader) => reader.withPage(page - 1, (handle) => reader.paint(handle, scale))),
  };
}
