import type { PdfBox, PdfRotation } from 'ngx-pdf-lens';

/** `[x, y]`, in the fractions of a `PageRect`. */
export type PdfPoint = readonly [number, number];

/** A line through points, each `[x, y]` in the fractions of a `PageRect`. */
export type PdfStroke = readonly (readonly [number, number])[];

/** What stands at the end of a line. The two that start with `r` point backwards. */
export type PdfLineEnding =
  | 'none'
  | 'openArrow'
  | 'closedArrow'
  | 'rOpenArrow'
  | 'rClosedArrow'
  | 'square'
  | 'circle'
  | 'diamond'
  | 'butt'
  | 'slash';

interface Placed<Kind extends string> {
  readonly kind: Kind;
  readonly page: number;
  readonly box: PdfBox;
}

export interface Typed<Type extends string> extends Placed<Type> {
  /** @deprecated Use `kind`, which tells all kinds apart. */
  readonly type: Type;
}

export interface Untyped<Kind extends string> extends Placed<Kind> {
  /** @deprecated Use `kind`, which tells all kinds apart. */
  readonly type: 'other';
  /** @deprecated Use `kind`. This is the file's name for it, such as `'Underline'`. */
  readonly subtype: string;
}

interface Painted {
  readonly color: string;
  readonly opacity: number;
}

interface Outlined extends Painted {
  /** With 0 there is no line. */
  readonly thickness: number;
  /** The lengths of dashes and gaps in turn, or `[]` for a solid line. */
  readonly dashes: readonly number[];
  readonly fill: string | null;
}

interface Turned {
  /** The viewer's rotation at which it is upright. */
  readonly rotation: PdfRotation;
  /** Further degrees, anticlockwise, from -45 to 45. */
  readonly tilt?: number;
}

export interface Marked extends Painted {
  readonly boxes: readonly PdfBox[];
  /** For text that is not upright, the corners of each box: above its start and its end, then below them. */
  readonly quads?: readonly PdfStroke[];
}

export type MarkupShape = (Typed<'highlight'> | Untyped<'underline' | 'strikeOut' | 'squiggly'>) & Marked;

export interface CaretShape extends Untyped<'caret'>, Painted, Turned {}

export interface LineShape extends Untyped<'line' | 'arrow'>, Outlined {
  /** Its start and its end. */
  readonly points: PdfStroke;
  readonly endings: readonly [PdfLineEnding, PdfLineEnding];
  /** For a dimension: how far the line stands off its points, and how far its leaders reach past it. */
  readonly leader?: readonly [number, number];
  /** Whether its comment shows on it. */
  readonly caption?: boolean;
}

export interface BoxShape extends Untyped<'rectangle' | 'ellipse'>, Outlined {
  /** How cloudy its edge is, from 0 to 2. */
  readonly cloud: number;
}

export interface PolygonShape extends Untyped<'polygon' | 'polyline' | 'cloud'>, Outlined {
  readonly points: PdfStroke;
  /** Only a polyline shows them. */
  readonly endings: readonly [PdfLineEnding, PdfLineEnding];
  /** How cloudy its edge is, from 0 to 2. */
  readonly cloud: number;
}

export interface InkShape extends Typed<'ink'>, Painted {
  readonly strokes: readonly PdfStroke[];
  readonly thickness: number;
  readonly dashes?: readonly number[];
  /** One stroke of the highlighter, which lets the text show through. */
  readonly marker: boolean;
}

export interface FreeTextShape extends Typed<'freeText'>, Outlined, Turned {
  readonly text: string;
  readonly fontSize: number;
  readonly font: 'sans-serif' | 'serif' | 'monospace';
  readonly align: 'left' | 'center' | 'right';
  readonly borderColor: string;
  /** How cloudy its border is, from 0 to 2. */
  readonly cloud: number;
  /** Two or three points, from the one pointed at to the box. */
  readonly callout: PdfStroke | null;
  readonly ending: PdfLineEnding;
}

export interface NoteShape extends Typed<'note'>, Painted {
  /** PDF's name for it, such as `'Comment'` or `'Check'`. */
  readonly icon: string;
}

export interface AttachmentShape extends Untyped<'attachment'>, Painted {
  readonly icon: string;
  readonly fileName: string;
  /** A `data:` URL, or `null` for one of over 4 MiB in the file. */
  readonly file: string | null;
}

export interface StampShape extends Untyped<'stamp'>, Painted, Turned {
  /** PDF's name for it, such as `'Approved'`. */
  readonly name: string;
  readonly label: string;
  /** A smaller second line, such as a name and a date. */
  readonly detail: string;
  /** What another program has drawn, as XFDF encodes it. It shows in place of the label. */
  readonly appearance?: string;
}

export interface ImageShape extends Typed<'image'>, Turned {
  /** A `data:` URL. */
  readonly image: string;
  readonly opacity: number;
}

export interface SignatureShape extends Typed<'signature'>, Painted {
  readonly strokes: readonly PdfStroke[];
  /** With 0, the strokes are outlines to fill. */
  readonly thickness: number;
}

export type OtherShape = Untyped<'other'>;

export type AnyShape =
  | MarkupShape
  | CaretShape
  | LineShape
  | BoxShape
  | PolygonShape
  | InkShape
  | FreeTextShape
  | NoteShape
  | AttachmentShape
  | StampShape
  | ImageShape
  | SignatureShape
  | OtherShape;

/** The exact kind of an annotation. Later releases may add some. */
export type PdfAnnotationKind = AnyShape['kind'];

type Optional<Shape, Key extends keyof Shape> = Omit<Shape, Key> & Partial<Pick<Shape, Key>>;

/** Text that is highlighted, underlined, struck out or squiggled. */
export type PdfMarkupShape =
  Optional<Typed<'highlight'> & Marked, 'kind'> | (Untyped<'underline' | 'strikeOut' | 'squiggly'> & Marked);

/** A mark where text is to be inserted. */
export type PdfCaretShape = CaretShape;

/** A line or an arrow. */
export type PdfLineShape = LineShape;

/** A rectangle or an ellipse. */
export type PdfBoxShape = BoxShape;

/** A polygon, a polyline or a cloud. */
export type PdfPolygonShape = PolygonShape;

/** A freehand drawing. */
export type PdfInkShape = Optional<InkShape, 'kind'>;

/** A text box or a callout, whose `color` is the text's and whose `thickness` is the border's. */
export type PdfFreeTextShape = Optional<
  FreeTextShape,
  Exclude<keyof FreeTextShape, 'type' | 'page' | 'box' | 'text' | 'color' | 'fontSize' | 'rotation'>
>;

/** A sticky note. */
export type PdfNoteShape = Optional<NoteShape, 'kind' | 'opacity' | 'icon'>;

/** A file that is pinned to a page. */
export type PdfAttachmentShape = AttachmentShape;

/** A rubber stamp. */
export type PdfStampShape = StampShape;

/** A picture that is placed on a page. */
export type PdfImageShape = Optional<ImageShape, 'kind' | 'opacity'>;

/** A handwritten signature, as strokes. */
export type PdfSignatureShape = Optional<SignatureShape, 'kind' | 'color' | 'opacity'>;

/** An annotation that can only be commented on and removed, such as a sound. */
export type PdfOtherShape = Optional<OtherShape, 'kind'>;

/**
 * What an annotation looks like, and where. Boxes are in the fractions of a `PageRect`. What the library gives always
 * has `kind`, and every other optional field but `quads`, `leader`, `caption`, `tilt`, `appearance` and an ink's `dashes`.
 */
export type PdfAnnotationShape =
  | PdfMarkupShape
  | PdfCaretShape
  | PdfLineShape
  | PdfBoxShape
  | PdfPolygonShape
  | PdfInkShape
  | PdfFreeTextShape
  | PdfNoteShape
  | PdfAttachmentShape
  | PdfStampShape
  | PdfImageShape
  | PdfSignatureShape
  | PdfOtherShape;
