// What the organizer and the redaction ask of the worker. Boxes are in PDF points, and `y` is their bottom edge.
import type { PdfBox } from '../core/geometry';

export interface FileData {
  readonly bytes: Uint8Array;
  readonly password: string | undefined;
}

/** A page of a new file. A page of the file that is named a second time is copied. */
export type PlannedPage =
  | { readonly own: number; readonly turn?: number }
  | { readonly merged: number }
  | { readonly blank: { readonly width: number; readonly height: number } }
  | { readonly picture: Blob; readonly longerSide: number };

export interface AssembleRequest {
  readonly pages: readonly PlannedPage[];
  readonly merged?: FileData;
  /** Whether the result leaves without the rest, and so without what belongs to the file as a whole. */
  readonly isExtract?: boolean;
}

/** Makes, in the job's file, the edits that have turned `from` into `to`. All three share their object numbers. */
export interface ReplayRequest {
  readonly from: FileData;
  readonly to: FileData;
}

/** Text that has to go from wherever it is not on show. */
export interface RedactedTerm {
  readonly pattern: string | RegExp;
  readonly caseSensitive?: boolean;
  readonly entireWord?: boolean;
  /** A ready pattern, of whose matches only those with a right checksum count. */
  readonly check?: string;
}

/** A word of a page that becomes a picture, which stays searchable. */
export interface PlacedWord extends PdfBox {
  readonly text: string;
  /** Quarter turns, counter-clockwise. */
  readonly turns: number;
}

/** A marked text in a field, an annotation or a comment, with the text on either side of it there. */
export interface RedactedCut {
  readonly source: 'field' | 'annotation' | 'comment';
  readonly before: string;
  readonly text: string;
  readonly after: string;
  readonly boxes: readonly PdfBox[];
}

export interface RedactedPage {
  readonly page: number;
  readonly boxes: readonly (PdfBox & { readonly label?: string })[];
  /** Whether nothing of the page stays. */
  readonly isWhole: boolean;
  /** Takes the place of the page's content. */
  readonly picture?: { readonly image: Blob; readonly words: readonly PlacedWord[] };
  /** The marked content that has lost something. */
  readonly contentIds: readonly number[];
  /** Whether an image covers most of it. */
  readonly isScan?: boolean;
  readonly cuts: readonly RedactedCut[];
}

export interface RedactRequest {
  readonly pages: readonly RedactedPage[];
  readonly terms: readonly RedactedTerm[];
}

/** What a redaction has removed beside the pages' content. */
export interface RedactionLosses {
  readonly annotations: number;
  readonly fields: readonly string[];
  readonly attachments: readonly string[];
  readonly scripts: number;
}

export interface PageToIsolate {
  readonly page: number;
  /** Whether a mark is near one of its images. Copies of the others would only take memory. */
  readonly copiesImages: boolean;
  /** The marked areas, at whose edges its straight lines are cut. */
  readonly areas: readonly PdfBox[];
}

export interface RewriteJobs {
  assemble(request: AssembleRequest): Uint8Array<ArrayBuffer>;
  replayEdits(request: ReplayRequest): Uint8Array<ArrayBuffer>;
  /** Gives pages copies of their own of all that they draw. `opaque` draw too much for that, and `patterned` hide content from PDFium. */
  isolatePages(pages: readonly PageToIsolate[]): {
    bytes: Uint8Array<ArrayBuffer>;
    opaque: number[];
    patterned: number[];
  };
  finishRedaction(request: RedactRequest): { bytes: Uint8Array<ArrayBuffer>; losses: RedactionLosses };
}
