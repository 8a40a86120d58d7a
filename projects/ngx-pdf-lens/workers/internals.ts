// The parts of pdf.js's own object model that saving a file works with.

export interface PdfDict {
  get(key: string): unknown;
  getArray(key: string): unknown;
  set(key: string, value: unknown): void;
  setIfName(key: string, value: unknown): void;
  delete(key: string): void;
  clone(): PdfDict;
}

export interface Xref {
  fetchIfRef(ref: unknown): PdfDict;
  getNewTemporaryRef(): unknown;
}

export interface Changes {
  get(ref: unknown): { data: PdfDict } | undefined;
  put(ref: unknown, change: { data: PdfDict }): void;
}
