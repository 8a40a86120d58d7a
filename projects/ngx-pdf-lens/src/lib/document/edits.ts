import { messageOf, PdfError } from '../core/error';
import type { PageSize } from '../core/types';
import type { AnnotationEdits } from '../engine/pdf-objects';
import type { PDFDocumentProxy } from '../engine/pdfjs';
import type { Insert } from '../engine/reading';
import { runJob } from '../engine/worker-jobs';
import type { OpenDocument } from './load';

/** The editor's changes to a document, as saving and printing need them. */
export interface EditedAnnotations {
  /** Ends the text or drawing that the reader is busy with. */
  flush(): void;
  /** Whether the annotations differ from the file's, saved or not. */
  hasChanges(): boolean;
  /** The changes as they are at the call, if there are any. */
  take(): Promise<AnnotationEdits> | undefined;
  /** A signal's value: items that stay the same for as long as a page's annotations look the same. */
  changesOn(page: number): readonly unknown[];
  /** A page's fields, annotations and comments for find, given those that the file has. */
  insertsOn(page: number, inFile: (page: number) => Promise<readonly Insert[]>): Promise<readonly Insert[]>;
  /** Adds what pdf.js does not paint to a picture of a page, which is turned by `rotation`. */
  paint(canvas: HTMLCanvasElement, size: PageSize, rotation: number, isPrint: boolean): Promise<void>;
}

/**
 * The file with all edits, as they are at the call. pdf.js writes the values of `proxy`'s fields, once it has all the
 * bytes, and our writer does the rest.
 */
export async function writeFile(open: OpenDocument, proxy: PDFDocumentProxy, flatten = false): Promise<Blob> {
  const { damage, nextNumber, password, size } = open;
  const taking = open.annotations?.take();
  const [filled, edits] = await Promise.all([
    proxy.annotationStorage.size ? proxy.saveDocument() : proxy.getData(),
    taking,
  ]);
  let bytes = filled as Uint8Array<ArrayBuffer>;
  if (edits || flatten || (damage && bytes.length !== size)) {
    const request = { bytes, password, damage, nextNumber, edits, flatten };
    bytes = await runJob(proxy, 'writeFile', request, [bytes.buffer]).catch((cause: unknown) => {
      throw new PdfError(
        'damaged',
        `The file could not be written (${messageOf(cause)}). The edits are still there.`,
        cause,
      );
    });
  }
  return new Blob([bytes], { type: 'application/pdf' });
}
