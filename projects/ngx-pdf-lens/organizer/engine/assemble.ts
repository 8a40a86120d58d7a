import { PdfError, type PdfRewriter, ɵrunJob, type ɵAssembleRequest } from 'ngx-pdf-lens';
import type { PDFDocumentProxy } from 'pdfjs-dist';

export function requirePages(file: PDFDocumentProxy): void {
  if (file.isPureXfa)
    throw new PdfError(
      'invalid-argument',
      'An XFA form has no pages of its own to move. Print it to a PDF first.',
    );
}

const asFile = (writing: Promise<Uint8Array<ArrayBuffer>>) =>
  writing.then(
    (bytes) => new Blob([bytes], { type: 'application/pdf' }),
    (cause: Error) => {
      throw new PdfError(
        'damaged',
        `The pages could not be copied (${cause.message}). Nothing was changed.`,
        cause,
      );
    },
  );

/** Writes a new file. Fields, annotations, links and bookmarks go along with their pages. */
export const assemble = (rewriter: PdfRewriter, file: Blob, request: ɵAssembleRequest) =>
  rewriter.withFile(file, (proxy) => asFile(ɵrunJob(proxy, 'assemble', request)));

/** A file with the edits that have turned `from` into `to`. */
export const replayEdits = (rewriter: PdfRewriter, file: Blob, from: Blob, to: Blob) =>
  rewriter.withFile(file, async (proxy, password) => {
    const read = async (blob: Blob) => ({ bytes: new Uint8Array(await blob.arrayBuffer()), password });
    return asFile(ɵrunJob(proxy, 'replayEdits', { from: await read(from), to: await read(to) }));
  });

export async function hasSignatures(file: PDFDocumentProxy): Promise<boolean> {
  const { info } = await file.getMetadata();
  return !!(info as { IsSignaturesPresent?: boolean }).IsSignaturesPresent;
}
