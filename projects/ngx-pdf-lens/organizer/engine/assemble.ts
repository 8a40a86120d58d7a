import { PdfError } from 'ngx-pdf-lens';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Layout } from '../layout';

/** A second file to take pages from. */
export interface Donor {
  readonly bytes: Uint8Array;
  readonly password: string | undefined;
}

type PageInfos = Parameters<PDFDocumentProxy['extractPages']>[0];

/** pdf.js takes a file's pages in ascending order, and beside them their new places, all counted from 0. */
function placesOf(layout: Layout, sign: 1 | -1) {
  const pages = layout
    .map((page, place) => ({ index: page * sign - 1, place }))
    .filter(({ index }) => index >= 0)
    .sort((a, b) => a.index - b.index);
  return { includePages: pages.map(({ index }) => index), pageIndices: pages.map(({ place }) => place) };
}

export function requirePages(file: PDFDocumentProxy): void {
  if (file.isPureXfa)
    throw new PdfError(
      'invalid-argument',
      'An XFA form has no pages of its own to move. Print it to a PDF first.',
    );
}

/** Writes a new file. Fields, annotations, links and bookmarks go along with their pages. */
export async function assemble(file: PDFDocumentProxy, layout: Layout, donor?: Donor): Promise<Blob> {
  const parts = [
    { document: null, ...placesOf(layout, 1) },
    { document: donor?.bytes, password: donor?.password, ...placesOf(layout, -1) },
  ];
  const bytes = await file.extractPages(parts.filter((part) => part.pageIndices.length) as PageInfos);
  if (!bytes)
    throw new PdfError(
      'damaged',
      'The pages could not be copied, as the file is damaged. Nothing was changed.',
    );
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
}

export async function hasSignatures(file: PDFDocumentProxy): Promise<boolean> {
  const { info } = await file.getMetadata();
  return !!(info as { IsSignaturesPresent?: boolean }).IsSignaturesPresent;
}
