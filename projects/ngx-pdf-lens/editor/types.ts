import type { AnyShape, InkShape, PdfAnnotationShape } from './shapes';

/** What the pointer does on a page. Later releases may add tools. */
export type PdfEditorTool =
  | 'highlight'
  | 'underline'
  | 'strikeOut'
  | 'squiggly'
  | 'insertText'
  | 'replaceText'
  | 'freeText'
  | 'callout'
  | 'ink'
  | 'eraser'
  | 'line'
  | 'arrow'
  | 'rectangle'
  | 'ellipse'
  | 'polygon'
  | 'polyline'
  | 'cloud'
  | 'stamp'
  | 'image'
  | 'signature'
  | 'comment';

/** What the tools draw with. Colours are `#rrggbb`, and sizes are in points. */
export interface PdfEditorSettings {
  readonly highlightColor: string;
  /** For highlighting by hand, beside the text. */
  readonly highlightThickness: number;
  /** For underlines, strike-outs, squiggles and carets. */
  readonly markupColor?: string;
  readonly textColor: string;
  readonly textSize: number;
  readonly textFill?: string | null;
  /** The thickness of a text's border. */
  readonly textBorder?: number;
  readonly textAlign?: 'left' | 'center' | 'right';
  readonly inkColor: string;
  readonly inkThickness: number;
  readonly inkOpacity: number;
  readonly shapeColor?: string;
  readonly shapeFill?: string | null;
  readonly shapeThickness?: number;
  readonly shapeDashes?: readonly number[];
  readonly shapeOpacity?: number;
  readonly noteColor?: string;
  /** The `name` of the stamp to place. */
  readonly stamp?: string;
}

/** A stamp to offer. */
export interface PdfStamp {
  /** PDF's name for it. Standard ones such as `'Approved'` have a label in each language. */
  readonly name: string;
  readonly label?: string;
  readonly color?: string;
  /** A `data:` URL to place in place of a label. */
  readonly image?: string;
  /** Whether it has the author's name and the date. Default `true`. */
  readonly dated?: boolean;
}

/** An answer to an annotation. */
export interface PdfReply {
  readonly id: string;
  readonly author: string;
  /** In ISO 8601, or `null` if the file has none. */
  readonly created: string | null;
  readonly comment: string;
  /** The same text with its styles, as the XHTML that PDF has for it. It goes when the text changes. */
  readonly richText?: string;
}

/** Where an annotation stands in a review. */
export type PdfReviewState = 'none' | 'accepted' | 'rejected' | 'completed' | 'cancelled';

/** Someone has set a state. `'marked'` is a private tick, and no part of the review. */
export interface PdfStateChange extends PdfReply {
  readonly state: PdfReviewState | 'marked' | 'unmarked';
  /** The reply that it is about, if not about the annotation. */
  readonly replyId?: string;
}

/** Who made an annotation, and what is said about it. What the library gives has every field but `richText`. */
export interface PdfAnnotationReview extends PdfReply {
  readonly modified: string | null;
  /** Describes an image or a signature. */
  readonly altText: string;
  readonly replies: readonly PdfReply[];
  readonly subject?: string;
  /** The latest of the review's states. Setting it adds to `states`. */
  readonly state?: PdfReviewState;
  /** The oldest first. */
  readonly states?: readonly PdfStateChange[];
  /** It neither shows nor prints. */
  readonly hidden?: boolean;
  /** The reader can only reply to it and set its state. */
  readonly locked?: boolean;
  readonly print?: boolean;
  /** PDF's other flags, as the bits of its `F` entry. */
  readonly otherFlags?: number;
  /** The id of the annotation that it forms one with, as struck-out text does with the caret that replaces it. */
  readonly group?: string | null;
}

/** An annotation: the file's own or a new one. */
export type PdfAnnotation = PdfAnnotationShape & PdfAnnotationReview;

type NewShape<Shape, Needed> = Shape extends { kind: 'other' }
  ? never
  : Partial<Shape> &
      Pick<
        Shape,
        (
          | 'page'
          | (Shape extends { boxes: object }
              ? 'boxes'
              : Shape extends { strokes: object }
                ? 'strokes'
                : Shape extends { points: object }
                  ? 'points'
                  : 'box' | Needed)
        ) &
          keyof Shape
      > &
      (
        | Pick<Shape, 'kind' & keyof Shape>
        | (Shape extends { type: 'other' } ? never : Pick<Shape, 'type' & keyof Shape>)
      );

/** For a program that decides between the two as it runs. */
type NewStrokes = Partial<Omit<InkShape, 'kind' | 'type'>> &
  Pick<InkShape, 'page' | 'strokes'> & { readonly type: 'ink' | 'signature' };

export type Review = PdfReply & Required<Omit<PdfAnnotationReview, keyof PdfReply>>;

/** An annotation as the library holds it, with every field. */
export type Annotation = AnyShape & Review;

export interface Change extends PdfAnnotationChange {
  readonly annotation: Annotation;
  readonly previous?: Annotation;
}

/** An annotation to add. What is left out gets a default. */
export type PdfNewAnnotation = Partial<Omit<PdfAnnotationReview, 'replies'>> & {
  readonly replies?: readonly Partial<PdfReply>[];
} & (NewShape<AnyShape, 'text' | 'image' | 'name' | 'file'> | NewStrokes);

/** One change, whoever made it: the reader, the app, or undo. */
export interface PdfAnnotationChange {
  readonly type: 'added' | 'changed' | 'removed';
  readonly annotation: PdfAnnotation;
  /** What it was before, if it has changed. With this, `apply` keeps what someone else has changed meanwhile. */
  readonly previous?: PdfAnnotation;
}

/** Says whether the reader may do something to an annotation, or delete one of its replies. */
export type PdfAnnotationGuard = (
  action: 'edit' | 'delete' | 'reply' | 'setState',
  annotation: PdfAnnotation,
  reply?: PdfReply,
) => boolean;

/** How to import. */
export interface PdfAnnotationImportOptions {
  /** The app has stored these already: they leave `dirty` alone and cannot be undone. */
  readonly saved?: boolean;
}

/** What an import did. */
export interface PdfAnnotationImport {
  readonly imported: readonly PdfAnnotation[];
  /** The ids that a file of changes has removed. */
  readonly removed?: readonly string[];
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
