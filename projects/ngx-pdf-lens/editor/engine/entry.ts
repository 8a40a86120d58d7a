import type { PageSize } from 'ngx-pdf-lens';
import type { PdfAnnotationReview, PdfAnnotationShape } from '../types';
import type { Editor } from './pdfjs-editors';

/** An object of the file, by pdf.js's name for it. */
export interface FileObject {
  readonly ref: string;
  readonly popupRef: string | null;
}

/** How an annotation stands in the file. */
export interface Origin extends FileObject {
  readonly review: PdfAnnotationReview;
  /** One for each of the review's replies, with the object that it answers. */
  readonly replies: readonly (FileObject & { readonly parentRef: string })[];
}

/** All that is known of one annotation. It stays when that is removed, for undo. */
export interface Entry {
  shape: PdfAnnotationShape;
  review: PdfAnnotationReview;
  size: PageSize;
  isPresent: boolean;
  /** The shape that it came with. It counts until the reader changes it, so that editors add no rounding. */
  readonly given?: PdfAnnotationShape;
  readonly origin?: Origin;
  readonly picture?: { readonly file: Blob; readonly bitmap: ImageBitmap };
  /** There is none until its page has been painted, and for the file's own only while a tool is on. */
  editor?: Editor;
  /** What its editor made of the given shape. */
  baseline?: PdfAnnotationShape | null;
}
