import type { FindSource, PageRect, TextRange, ɵRedactedTerm } from 'ngx-pdf-lens';

/** What to mark: a stretch of a page's text, an area, or a whole page. */
export type PdfRedactionTarget =
  (TextRange & { readonly page: number }) | PageRect | { readonly page: number };

/** How a mark is to look once it is applied. */
export interface PdfRedactionOptions {
  /** Written on its box, where there is room. Default: the `label` input. */
  readonly label?: string;
}

/** Something that is to be removed. Until the marks are applied, it is still in the file. */
export interface PdfRedactionMark {
  readonly id: string;
  readonly kind: 'text' | 'area' | 'page';
  readonly page: number;
  /** One for each line of a text. */
  readonly rects: readonly PageRect[];
  /** The marked text and some on either side. All three are empty for an area or a page. */
  readonly text: string;
  readonly before: string;
  readonly after: string;
  /** Where the text stands. */
  readonly source: FindSource;
  readonly label?: string;
  /** Whether it will be applied. The reader can drop a mark and take it back. */
  readonly accepted: boolean;
}

/** What applying the marks has done. */
export interface PdfRedactionReport {
  readonly marks: number;
  /** The pages that could not be cleaned exactly, and are now pictures of their redacted selves. */
  readonly picturePages: readonly number[];
  /** How many annotations and links were removed. */
  readonly annotations: number;
  /** The names of the fields that were removed. */
  readonly fields: readonly string[];
  /** The names of the attachments, all of which were removed. */
  readonly attachments: readonly string[];
  /** How many scripts were removed. */
  readonly scripts: number;
}

/** A search's terms go from the rest of the file too, unless the reader drops all of its marks. */
export interface Search {
  readonly terms: readonly ɵRedactedTerm[];
  readonly markIds: readonly string[];
}

export interface Marking {
  readonly marks: readonly PdfRedactionMark[];
  readonly searches: readonly Search[];
}
