import type { PdfBox, PdfRotation } from 'ngx-pdf-lens';

/** What the pointer does on a page. */
export type PdfEditorTool = 'highlight' | 'freeText' | 'ink' | 'image' | 'signature' | 'comment';

/** What the tools draw with. Colours are `#rrggbb`, and sizes are in points. */
export interface PdfEditorSettings {
  readonly highlightColor: string;
  /** For highlighting by hand, beside the text. */
  readonly highlightThickness: number;
  readonly textColor: string;
  readonly textSize: number;
  readonly inkColor: string;
  readonly inkThickness: number;
  readonly inkOpacity: number;
}

/** A line through points, each `[x, y]` in the fractions of a `PageRect`. */
export type PdfStroke = readonly (readonly [number, number])[];

/** What an annotation looks like, and where. Boxes are in the fractions of a `PageRect`. */
export type PdfAnnotationShape = { readonly page: number; readonly box: PdfBox } & (
  | {
      readonly type: 'highlight';
      readonly boxes: readonly PdfBox[];
      readonly color: string;
      readonly opacity: number;
    }
  | {
      readonly type: 'ink';
      readonly strokes: readonly PdfStroke[];
      readonly color: string;
      readonly opacity: number;
      readonly thickness: number;
      /** One stroke of the highlighter, which lets the text show through. */
      readonly marker: boolean;
    }
  | {
      readonly type: 'freeText';
      readonly text: string;
      readonly color: string;
      readonly fontSize: number;
      /** The viewer's rotation at which it is upright. */
      readonly rotation: PdfRotation;
    }
  | { readonly type: 'note'; readonly color: string }
  | {
      readonly type: 'image';
      /** A `data:` URL. */
      readonly image: string;
      readonly rotation: PdfRotation;
    }
  | {
      readonly type: 'signature';
      readonly strokes: readonly PdfStroke[];
      /** With 0, the strokes are outlines to fill. */
      readonly thickness: number;
    }
  | {
      readonly type: 'other';
      /** The file's name for its kind, such as `'Underline'`. */
      readonly subtype: string;
    }
);

/** An answer to an annotation. */
export interface PdfReply {
  readonly id: string;
  readonly author: string;
  /** In ISO 8601, or `null` if the file has none. */
  readonly created: string | null;
  readonly comment: string;
}

/** Who made an annotation, and what is said about it. */
export interface PdfAnnotationReview extends PdfReply {
  readonly modified: string | null;
  /** Describes an image or a signature. */
  readonly altText: string;
  readonly replies: readonly PdfReply[];
}

/** An annotation: the file's own or a new one. */
export type PdfAnnotation = PdfAnnotationShape & PdfAnnotationReview;

type NewShape<
  Type,
  Needed extends string,
  Shape = Extract<PdfAnnotationShape, { type: Type }>,
> = Partial<Shape> & Pick<Shape, (Needed | 'type' | 'page') & keyof Shape>;

/** An annotation to add. What is left out gets a default. */
export type PdfNewAnnotation = Partial<Omit<PdfAnnotationReview, 'replies'>> & {
  readonly replies?: readonly Partial<PdfReply>[];
} & (
    | NewShape<'highlight', 'boxes'>
    | NewShape<'ink' | 'signature', 'strokes'>
    | NewShape<'freeText', 'box' | 'text'>
    | NewShape<'note', 'box'>
    | NewShape<'image', 'box' | 'image'>
  );

/** One change, whoever made it: the reader, the app, or undo. */
export interface PdfAnnotationChange {
  readonly type: 'added' | 'changed' | 'removed';
  readonly annotation: PdfAnnotation;
}

/** How to import. */
export interface PdfAnnotationImportOptions {
  /** The app has stored these already: they leave `dirty` alone and cannot be undone. */
  readonly saved?: boolean;
}

/** What an import did. */
export interface PdfAnnotationImport {
  readonly imported: readonly PdfAnnotation[];
  /** The entries that were left out. `entry` counts from 1. */
  readonly problems: readonly { readonly entry: number; readonly message: string }[];
}

/** A digital signature, as the file describes it. None of this is verified. */
export interface PdfDigitalSignature {
  readonly id: string;
  readonly fieldName: string;
  readonly signer: string | null;
  readonly reason: string | null;
  readonly location: string | null;
  /** In ISO 8601. */
  readonly signed: string | null;
  /** Its format, such as `'adbe.pkcs7.detached'`. */
  readonly subFilter: string | null;
  /** `false` if the file has grown since. */
  readonly coversWholeDocument: boolean;
}

/** A verifier's answer. */
export interface PdfSignatureVerdict {
  readonly status: 'valid' | 'invalid' | 'not-verified';
  /** Shown to the reader. */
  readonly message?: string;
}

/** Judges a signature, given its CMS container and the parts of the file that it signs. */
export type PdfSignatureVerifier = (
  signature: PdfDigitalSignature,
  bytes: { readonly pkcs7: Uint8Array<ArrayBuffer>; readonly data: readonly Uint8Array<ArrayBuffer>[] },
) => PdfSignatureVerdict | Promise<PdfSignatureVerdict>;
