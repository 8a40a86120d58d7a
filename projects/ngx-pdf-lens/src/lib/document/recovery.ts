import { inject } from '@angular/core';
import { asPdfError } from '../core/error';
import type { PDFDocumentProxy } from '../engine/pdfjs';
import { PdfDocument } from './document';
import { PdfRewriter } from './rewriter';

/** Edits live on the main thread, so a new worker can write them into the file that the lost one had. */
async function withEdits(file: PDFDocumentProxy, lost: PDFDocumentProxy): Promise<Blob> {
  const edits = (lost.annotationStorage.serializable.map ?? new Map()) as Map<string, object>;
  for (const [key, edit] of edits) file.annotationStorage.setValue(key, edit);
  const bytes = await (edits.size ? file.saveDocument() : file.getData());
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
}

/** Lets `retry` bring a document back after its worker has died. If that fails too, the edits are still there. */
export function recoverFromLostWorkers(): void {
  const document = inject(PdfDocument);
  const rewriter = inject(PdfRewriter);
  document.recover = async (source) => {
    const { proxy, password, signal } = document.require();
    if (!document.dirty() && !proxy.annotationStorage.size)
      return void (await document.open(source, password));
    const revision = document.revision();
    try {
      await rewriter.replace(await rewriter.withFile(source, (file) => withEdits(file, proxy)), revision);
    } catch (error) {
      if (!signal.aborted) document.report(asPdfError(error));
    }
  };
}
