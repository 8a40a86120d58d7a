import { inject } from '@angular/core';
import { nextTask } from '../core/async';
import { PdfError } from '../core/error';
import type { TextRange } from '../core/types';
import { PdfFindController } from './controller';
import { nestContained, toMatch } from './matches';
import { FindModes } from './modes';
import { PdfText } from './text';
import { textOf } from './query';
import { compilePattern } from './regex-runner';
import type { FindMatch, FindRequest, FindTerm } from './types';

/** The main thread is handed back after this many milliseconds of matching. */
const TIME_SLICE_MS = 30;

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
  #sliceEnd = 0;

  override prepare(): void {
    this.#text.prepare();
  }

  protected async findMatches(request: FindRequest): Promise<void> {
    const { pages, terms, options, signal } = request;
    this.#modes.require(options.mode);
    for (const { pattern } of terms)
      if (options.mode === 'regex' && typeof pattern === 'string') compilePattern(pattern);
    this.#text.readAhead(pages, signal);
    this.#sliceEnd = performance.now() + TIME_SLICE_MS / 2;

    const searched = new Set(pages);
    let hasText = false;
    for (const [index, page] of pages.entries()) {
      const text = await this.pageText(page);
      signal.throwIfAborted();
      const isBlank = !/\S/.test(text);
      hasText ||= !isBlank;
      const matches = isBlank ? [] : await this.matchPage(page, text, request);
      const crossing =
        isBlank || !searched.has(page + 1) ? [] : await this.#matchPageBreak(page, text, request);
      request.report(nestContained([...matches, ...crossing]), (index + 1) / pages.length);
    }
    if (!hasText && pages.length === this.#text.searchablePages()) request.reportNoText();
  }

  /** The text of a page. Offsets into it place the marks, so an override has to keep each character's position. */
  protected pageText(page: number): Promise<string> {
    return this.#text.of(page);
  }

  /** The matches of all terms on one page. */
  protected async matchPage(page: number, text: string, request: FindRequest): Promise<FindMatch[]> {
    const matches: FindMatch[] = [];
    for (const [index, term] of request.terms.entries()) {
      if (term.pattern === '') continue;
      for (const range of await this.#rangesOf(page, text, term, request))
        matches.push(toMatch(page, text, range, index));
    }
    return matches;
  }

  /** Where one term is in a text: a page's, or that around a page break. */
  protected matchTerm(
    page: number,
    text: string,
    { pattern }: FindTerm,
    { options, signal }: FindRequest,
  ): readonly TextRange[] | Promise<readonly TextRange[]> {
    // Spelled out, since builds for zone.js turn a spread into something slow, and this runs for each page and term.
    const { caseSensitive, entireWord, matchDiacritics, ignoreWhitespace } = options;
    const context = { caseSensitive, entireWord, matchDiacritics, ignoreWhitespace, page, signal };
    if (typeof pattern !== 'string') return this.#modes.matchRegExp(text, pattern, context);
    return this.#modes.require(options.mode).match(text, pattern, context);
  }

  async #rangesOf(
    page: number,
    text: string,
    term: FindTerm,
    request: FindRequest,
  ): Promise<readonly TextRange[]> {
    if (performance.now() > this.#sliceEnd) {
      await nextTask();
      this.#sliceEnd = performance.now() + TIME_SLICE_MS;
    }
    request.signal.throwIfAborted();
    const ranges = await this.matchTerm(page, text, term, request);
    const isValid = ({ start, end }: TextRange) =>
      Number.isInteger(start + end) && 0 <= start && start <= end && end <= text.length;
    if (Array.isArray(ranges) && ranges.every(isValid))
      return ranges.filter(({ start, end }: TextRange) => end > start);
    throw new PdfError(
      'find-failed',
      `The matcher must return { start, end } ranges within the text, but did not on page ${page}.`,
    );
  }

  /** Matches that start at the end of this page and end on the next. */
  async #matchPageBreak(page: number, text: string, request: FindRequest): Promise<FindMatch[]> {
    if (!this.#modes.require(request.options.mode).acrossPages) return [];
    const next = await this.pageText(page + 1);
    // Hyphens and spaces make a match longer than its term.
    const reach =
      2 * request.terms.reduce((longest, { pattern }) => Math.max(longest, textOf(pattern).length), 20);
    const end = text.trimEnd().length;
    const from = Math.max(0, end - reach);
    const seam = `${text.slice(from, end)}\n${next.slice(0, reach)}`;
    const split = end - from;

    const matches: FindMatch[] = [];
    for (const [index, term] of request.terms.entries()) {
      if (typeof term.pattern !== 'string' || !term.pattern) continue;
      for (const range of await this.#rangesOf(page, seam, term, request)) {
        if (range.start >= split || range.end <= split + 1) continue;
        const rest = toMatch(page + 1, next, { start: 0, end: range.end - split - 1 }, index);
        matches.push({
          ...toMatch(page, text, { start: from + range.start, end }, index),
          text: seam.slice(range.start, range.end),
          after: rest.after,
          continuation: { page: page + 1, start: 0, end: rest.end },
        });
      }
    }
    return matches;
  }
}
