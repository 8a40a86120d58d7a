import { inject, Injector, runInInjectionContext } from '@angular/core';
import type { TextRange } from '../core/types';
import { PdfText } from '../pages/text/text';
import { PdfFindController } from './controller';
import { FindModes } from './modes';
import type { PageSearch, SearchSteps } from './page-search';
import { searchCode } from './search-code';
import type { FindMatch, FindRequest, FindTerm } from './types';

/**
 * Searches the document's own text, page by page. Override a step to change it.
 *
 * ```ts
 * class HeadingsOnly extends DefaultFindController {
 *   protected override async matchPage(page: number, text: string, request: FindRequest) {
 *     return (await super.matchPage(page, text, request)).filter((match) => match.start < 100);
 *   }
 * }
 * ```
 */
export class DefaultFindController extends PdfFindController {
  readonly #modes = inject(FindModes);
  readonly #text = inject(PdfText);
  readonly #injector = inject(Injector);
  readonly #steps: SearchSteps = {
    pageText: (page) => this.pageText(page),
    matchPage: (page, text, request) => this.matchPage(page, text, request),
    matchTerm: (page, text, term, request) => this.matchTerm(page, text, term, request),
    overrides: (step) => this[step] !== DefaultFindController.prototype[step],
  };
  #search?: PageSearch;

  override prepare(): void {
    this.#text.prepare();
    // A search reports code that does not come.
    searchCode.load().catch(() => undefined);
  }

  protected async findMatches(request: FindRequest): Promise<void> {
    await (this.#search ?? (await this.#loadSearch())).findMatches(request);
  }

  /** The text of a page. Offsets into it place the marks, so an override has to keep each character's position. */
  protected pageText(page: number): Promise<string> {
    return this.#text.of(page);
  }

  /** The matches of all terms in one page's own text, but for those that pass over something. */
  protected async matchPage(page: number, text: string, request: FindRequest): Promise<FindMatch[]> {
    return (this.#search ?? (await this.#loadSearch())).matchPage(page, text, request);
  }

  /** Where one term is in a text: a page's, a field's or an annotation's, or that around a page break. */
  protected matchTerm(
    page: number,
    text: string,
    { pattern }: FindTerm,
    { options, signal }: FindRequest,
  ): readonly TextRange[] | Promise<readonly TextRange[]> {
    // Spelled out, since builds for zone.js turn a spread into something slow, and this runs for each page and term.
    const { caseSensitive, entireWord, matchDiacritics, ignoreWhitespace, within } = options;
    const context = { caseSensitive, entireWord, matchDiacritics, ignoreWhitespace, within, page, signal };
    if (typeof pattern !== 'string') return this.#modes.matchRegExp(text, pattern, context);
    return this.#modes.require(options.mode).match(text, pattern, context);
  }

  async #loadSearch(): Promise<PageSearch> {
    const { PageSearch } = await searchCode.load();
    return (this.#search ??= runInInjectionContext(this.#injector, () => new PageSearch(this.#steps)));
  }
}
