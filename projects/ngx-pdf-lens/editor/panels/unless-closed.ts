import { PdfError } from 'ngx-pdf-lens';

/** For what the reader has asked: it has lost its point if the document closes meanwhile. */
export async function unlessClosed(work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof PdfError && error.code === 'no-document')) throw error;
  }
}
