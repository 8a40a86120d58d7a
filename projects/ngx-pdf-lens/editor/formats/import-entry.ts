import type { ɵPdfEntries } from 'ngx-pdf-lens';

/** One entry of an XFDF or FDF file, in PDF's terms. */
export interface ImportEntry {
  /** `'replace'` also replaces the thread of an annotation that is there already, while the commands keep that. */
  readonly command: 'replace' | 'add' | 'modify' | 'delete';
  /** From 0, as these formats count. */
  readonly pageIndex: number | undefined;
  readonly entries: ɵPdfEntries;
  /** The name of what it answers or is grouped with. */
  readonly inReplyTo?: string;
  /** What keeps it from being read at all. */
  readonly fault?: Error;
}

export interface ImportFile {
  readonly entries: readonly ImportEntry[];
  /** The id of the PDF that it says it is for. */
  readonly fingerprint?: string;
  /** What the format calls one of PDF's entries. */
  readonly labelOf?: (key: string) => string;
}

/** iText counts pages from 1. That is certain only in a file for this very document that names a page past its last, and no page 0. */
export function countedFromZero(
  { entries, fingerprint }: ImportFile,
  { numPages, fingerprints }: { numPages: number; fingerprints: readonly (string | null)[] },
): readonly ImportEntry[] {
  const named = new Set(entries.map(({ pageIndex }) => pageIndex));
  if (fingerprint !== fingerprints[0] || named.has(0) || !named.has(numPages)) return entries;
  return entries.map((entry) => ({ ...entry, pageIndex: entry.pageIndex && entry.pageIndex - 1 }));
}
