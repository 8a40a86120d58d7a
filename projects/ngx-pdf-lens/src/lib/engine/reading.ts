// What the workers find out about a page's text. Offsets are into `text`, which is pdf.js's string of the page.
import type { PageRect, TextRange } from '../core/types';

/** Where the page shows something other than its string has: a letter once for twice, or no gap between letters. */
export interface TextEdit extends TextRange {
  readonly text: string;
}

/** A row at the top or bottom of a page, which may be a running head or a page number. */
export interface EdgeRow {
  readonly isTop: boolean;
  /** In points from that edge. */
  readonly distance: number;
  readonly text: string;
  /** `'sure'` needs no other page to confirm it, `'apart'` has a gap towards the body, and `'odd'` another font too. */
  readonly look: 'sure' | 'odd' | 'apart' | 'plain';
}

export interface Stretch extends TextRange {
  /** Whether it goes on in the line of the one before, as after a footnote's mark. */
  readonly isInline?: boolean;
  /** Small print at the head or foot of a column, or a note by its tag. */
  readonly isNote?: boolean;
  /** Its row in `edges`. */
  readonly edge?: number;
}

export interface PageFlow {
  /** In reading order, without line numbers, margin notes and artifacts. */
  readonly stretches: readonly Stretch[];
  /** For each edge, from the outside in. */
  readonly edges: readonly EdgeRow[];
  /** For each run of words: its end, then its left and its baseline in fractions of the page. */
  readonly places: Float32Array;
}

export interface PageReading extends PageFlow {
  readonly text: string;
  readonly edits: readonly TextEdit[];
  /** Whether it may have annotations other than links. */
  readonly hasAnnotations: boolean;
}

/** Characters in one line and one font, in points from the top left of the page as its text is upright. */
export interface Run extends TextRange {
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  readonly size: number;
  readonly font?: string;
  /** Its place in the file's tags. */
  readonly order?: number;
  readonly role?: 'artifact' | 'note';
}

export interface FlowRequest {
  readonly page: number;
  readonly width: number;
  readonly height: number;
  readonly text: string;
  readonly runs: readonly Run[];
}

/** The text of a field, an annotation or a comment, as the file has it. Boxes are `[left, bottom, right, top]`. */
export interface FileInsert {
  readonly source: 'field' | 'annotation' | 'comment';
  readonly id: string;
  readonly name: string;
  readonly text: string;
  readonly box: readonly number[];
  /** Where each character is painted, if it is. */
  readonly glyphs?: readonly (readonly number[] | null)[];
  /** What a dropdown shows for each value. */
  readonly labels?: ReadonlyMap<string, string>;
  /** Whether the text is a value, which the reader may have changed. */
  readonly isValue?: boolean;
  /** A field that only a script can show. */
  readonly isHidden?: boolean;
  /** In XFA, several fields can show one value. */
  readonly valueId?: string;
}

/** Text that stands on a page and is no part of it: a field's, an annotation's or a comment's. */
export interface Insert extends Omit<FileInsert, 'box' | 'glyphs'> {
  /** An XFA field has none until it is on screen. */
  readonly box?: PageRect;
  /** For each character. */
  readonly glyphs?: readonly (PageRect | null)[];
}

/** A reading for text whose places are not known. */
export const plainReading = (text: string): PageReading => ({
  text,
  edits: [],
  stretches: text.trim() ? [{ start: 0, end: text.trimEnd().length }] : [],
  edges: [],
  places: new Float32Array(),
  hasAnnotations: true,
});
