import type { PageRect, PdfPixelSpace, TextRange } from 'ngx-pdf-lens';

/** A box on a page. Without a `unit` it is a `PageRect`. In `'points'`, `y` is its bottom edge. */
export type PdfHighlightRect = PageRect &
  (
    | { readonly unit?: 'fraction' | 'percent' | 'points' }
    | { readonly unit: 'pixels'; readonly source: PdfPixelSpace }
  );

/** A passage to look for, in place of coordinates. */
export interface PdfQuote {
  readonly text: string;
  /** The page that it starts on. */
  readonly page?: number;
  /** The text just before and after it, to tell its occurrences apart. */
  readonly before?: string;
  readonly after?: string;
}

/** How a highlight is drawn. */
export type PdfHighlightStyle = 'marker' | 'underline' | 'strikeout' | 'box';

/** A marked place. It has `rects` or a `quote`. Treat it as immutable. */
export interface PdfHighlight<Metadata = unknown> {
  readonly id: string;
  readonly rects?: readonly PdfHighlightRect[];
  readonly quote?: PdfQuote;
  /** The marked text, for lists and screen readers. */
  readonly text?: string;
  /** Default `'marker'`. */
  readonly style?: PdfHighlightStyle;
  /** Any CSS colour. */
  readonly color?: string;
  /** A tag beside it. The icon is a character, such as an emoji. */
  readonly label?: { readonly text: string; readonly icon?: string };
  readonly tooltip?: string;
  readonly note?: string;
  /** The app's own data. It is exported as JSON. */
  readonly metadata?: Metadata;
}

/** What the reader has selected: text, or an area with Alt+drag. */
export interface PdfSelection {
  readonly kind: 'text' | 'area';
  readonly text: string;
  /** One per line. */
  readonly rects: readonly PageRect[];
  /** One per page, as offsets into the text of `PdfText`. */
  readonly ranges: readonly (TextRange & { readonly page: number })[];
}

/** A highlight that cannot be shown. */
export interface PdfUnplacedHighlight<Metadata = unknown> {
  readonly highlight: PdfHighlight<Metadata>;
  readonly reason: string;
}

/** What an import did. */
export interface PdfHighlightImport<Metadata = unknown> {
  readonly imported: readonly PdfHighlight<Metadata>[];
  /** The entries that were left out. `entry` counts from 1. */
  readonly problems: readonly { readonly entry: number; readonly message: string }[];
}

/** What a `highlightTemplate` can bind. It is rendered once per rectangle, inside a box of that size. */
export interface PdfHighlightContext<Metadata = unknown> {
  readonly $implicit: PdfHighlight<Metadata>;
  readonly rect: PageRect;
  readonly first: boolean;
  readonly selected: boolean;
}

/** What the popup's templates can bind. */
export interface PdfSelectionContext {
  readonly $implicit: PdfSelection;
  /** Clears the selection, which closes the popup. */
  readonly close: () => void;
}
