import type { PdfError } from '../core/error';
import type { PdfPageRange } from '../core/page-range';
import type { PageRect, TextRange } from '../core/types';

/** One thing to look for, with the colour of its marks. */
export interface FindTerm {
  readonly pattern: string | RegExp;
  /** Any CSS colour. */
  readonly color: string;
}

/** One thing to look for. */
export type FindQueryTerm = string | RegExp | { readonly pattern: string | RegExp; readonly color?: string };

/** One term, or several of which any may match. */
export type FindQuery = FindQueryTerm | readonly FindQueryTerm[];

/** How strictly text is compared. All are `false` unless given. */
export interface FindMatchOptions {
  readonly caseSensitive?: boolean;
  readonly entireWord?: boolean;
  readonly matchDiacritics?: boolean;
  readonly ignoreWhitespace?: boolean;
}

/** Where a text stands: in the page itself, in a form field, in a free text or a stamp, or in a comment or a note. */
export type FindSource = 'page' | 'field' | 'annotation' | 'comment';

/** How and where to search. */
export interface FindOptions extends FindMatchOptions {
  /** How strings are read: `'phrase'` (the default), `'words'`, `'regex'`, `'fuzzy'`, `'near'`, or a matcher's id. */
  readonly mode?: 'phrase' | 'words' | 'regex' | 'fuzzy' | 'near' | (string & {});
  /** Default: all that the viewer shows. */
  readonly pages?: PdfPageRange | 'current';
  /** Default: all but `'comment'`. */
  readonly sources?: readonly FindSource[];
  /** In mode `'near'`, how many other words can stand among the query's. Default 10. */
  readonly within?: number;
  /** Whether the first match is selected and brought into view. Default `true`. */
  readonly scroll?: boolean;
}

/** What a group of a regex has captured. */
export interface FindGroup extends TextRange {
  readonly text: string;
}

/** The field, annotation or comment that a match is in. `start` and `end` are the match's offsets into its `text`. */
export interface FindOrigin extends TextRange {
  readonly id: string;
  /** A field's name, or else the author. */
  readonly name: string;
  readonly text: string;
}

/** A place where a term was found. `start` and `end` are offsets into the page's text. */
export interface FindMatch extends TextRange {
  readonly page: number;
  /** As the page shows it, so it may hold a line break. */
  readonly text: string;
  /** The index of the term in the query. */
  readonly term: number;
  /** Some text on either side. */
  readonly before: string;
  readonly after: string;
  /** The rest of a match that runs on to the next page. */
  readonly continuation?: TextRange & { readonly page: number };
  /** Every stretch of a match that passes over something, such as a footnote. `start` and `end` are the first. */
  readonly parts?: readonly (TextRange & { readonly page: number })[];
  /** The default controller always sets it. Without it, a match is in the page. */
  readonly source?: FindSource;
  /** For a match that is not in the page's text. `start` and `end` are then both the offset at which it stands. */
  readonly origin?: FindOrigin;
  /** A regex's captures by number and by name, with offsets into the page's text or the origin's. */
  readonly groups?: Readonly<Record<number | string, FindGroup | undefined>>;
  /** Matches of other terms that lie within this one. They are painted, but not stepped through. */
  readonly nested?: readonly FindMatch[];
  /** Where to paint, for a controller that knows boxes and not offsets. */
  readonly rects?: readonly PageRect[];
}

/** How a search ended. */
export interface FindResult {
  readonly status: 'complete' | 'cancelled' | 'truncated' | 'failed';
  /** In document order. Unless the search is complete, those found so far. */
  readonly matches: readonly FindMatch[];
  readonly terms: readonly FindTerm[];
  /** Set when the phrase had no match as it was typed, and these are those with spaces ignored. */
  readonly ignoredSpaces?: boolean;
  /** Set when it failed. */
  readonly error?: PdfError;
}

/** Where a viewer is with its search. */
export type FindStatus = 'idle' | 'searching' | FindResult['status'];

/** One search, as a controller gets it. */
export interface FindRequest {
  readonly terms: readonly FindTerm[];
  readonly options: FindOptions;
  /** The pages to search, starting from the reader's. Matches on others are dropped. */
  readonly pages: readonly number[];
  /** Aborts when the search is cancelled or over. */
  readonly signal: AbortSignal;
  /** Adds matches, in any order, with the share of the work (0 to 1) that is done. */
  report(matches: readonly FindMatch[], progress?: number): void;
  /** Says that there was no text to search, which is not the same as no match. */
  reportNoText(): void;
}

/** What a matcher knows besides the text and the term. It can be passed on as options. */
export interface FindMatchContext extends FindMatchOptions {
  readonly within?: number;
  readonly page: number;
  readonly signal: AbortSignal;
}

/**
 * A way of matching, which the findbar offers as a mode.
 *
 * ```ts
 * withFindMatcher({ id: 'exact', label: 'Exact', match: (text, term) => matchPhrase(text, term, { caseSensitive: true }) });
 * ```
 */
export interface FindMatcher {
  /** The value for the `mode` option. A built-in one's id replaces it. */
  readonly id: string;
  readonly label: string;
  /** Whether `match` takes any text: that around a page break or a footnote, and that of fields and annotations. */
  readonly acrossPages?: boolean;
  /** Cuts a query that is one string into terms, each with its own colour and count. */
  split?(query: string): readonly string[];
  /** Where a term is in one page's text. */
  match(
    text: string,
    term: string,
    context: FindMatchContext,
  ): readonly TextRange[] | Promise<readonly TextRange[]>;
}
