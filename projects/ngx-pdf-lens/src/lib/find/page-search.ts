import { inject } from '@angular/core';
import { nextTask } from '../core/async';
import { PdfError } from '../core/error';
import type { TextRange } from '../core/types';
import type { TextEdit } from '../engine/reading';
import { Inserts, offsetAt } from './inserts';
import { nestContained, toMatch, toPassageMatch } from './make-matches';
import { type FoundRange, type MappedText, withoutOverlaps } from '../core/mapped-text';
import { DEFAULT_WITHIN } from './matching/words';
import { FindModes } from './modes';
import { withFolds } from './matching/fold-cache';
import { type FlowingPage, type Passage, passagesOf } from './passages';
import { PdfText } from '../pages/text/text';
import { checkOptions, sourcesOf, textOf } from './query';
import { DocumentState } from '../document/state';
import { Readings } from '../document/text/readings';
import { compilePattern } from './regex-runner';
import { memoryOf, type PassageSource } from './search-memory';
import { runOf } from './search-run';
import type { FindMatch, FindRequest, FindTerm } from './types';

/** The main thread is handed back after this many milliseconds of matching. */
const TIME_SLICE_MS = 40;
/** In characters, with its space. */
const LONG_WORD = 15;

/** How many characters around a break a match may take. Hyphens and spaces make a match longer than its term. */
function reachOf({ terms, options }: FindRequest): number {
  const longest = terms.reduce((most, { pattern }) => Math.max(most, textOf(pattern).length), 20);
  return 2 * longest + (options.mode === 'near' ? LONG_WORD * (options.within ?? DEFAULT_WITHIN) : 0);
}

function checked(ranges: readonly TextRange[], page: number, text: string): FoundRange[] {
  const isValid = ({ start, end }: TextRange) =>
    Number.isInteger(start + end) && 0 <= start && start <= end && end <= text.length;
  if (Array.isArray(ranges) && ranges.every(isValid))
    return ranges.filter(({ start, end }: TextRange) => end > start);
  throw new PdfError(
    'find-failed',
    `The matcher must return { start, end } ranges within the text, but did not on page ${page}.`,
  );
}

/** The passages' matches, but for those that start where another of their term does. */
function withoutRepeats(passing: readonly FindMatch[], found: readonly FindMatch[]): FindMatch[] {
  if (!passing.length) return [];
  const keyOf = ({ term, start }: FindMatch) => `${term} ${start}`;
  const starts = new Set(found.map(keyOf));
  return passing.filter((match) => !starts.has(keyOf(match)) && starts.add(keyOf(match)));
}

/** The steps of a search that a subclass of the default controller can replace. */
export interface SearchSteps {
  pageText(page: number): Promise<string>;
  matchPage(page: number, text: string, request: FindRequest): Promise<FindMatch[]>;
  matchTerm(
    page: number,
    text: string,
    term: FindTerm,
    request: FindRequest,
  ): readonly TextRange[] | Promise<readonly TextRange[]>;
  /** A subclass that filters a page's matches or masks its text must not be passed by. */
  overrides(step: 'matchPage' | 'pageText'): boolean;
}

/** Searches page by page: each page's own text, the passages that run on, and its fields and annotations. */
export class PageSearch {
  private readonly modes = inject(FindModes);
  private readonly documentState = inject(DocumentState);
  private readonly text = inject(PdfText);
  private readonly readings = inject(Readings);
  private readonly inserts = inject(Inserts);
  private sliceEnd = 0;

  constructor(private readonly steps: SearchSteps) {}

  async findMatches(request: FindRequest): Promise<void> {
    const { pages, terms, options, signal } = request;
    this.modes.require(options.mode);
    checkOptions(options);
    for (const { pattern } of terms)
      if (options.mode === 'regex' && typeof pattern === 'string') compilePattern(pattern);
    this.text.readAhead(pages, signal);
    this.sliceEnd = performance.now() + TIME_SLICE_MS;

    const run = runOf(signal);
    if (run) run.followsEdits = true;
    const isMissing = (await this.matchPages(request)) === 0;
    // A space at either end asks for a word's edge.
    const arePhrases = terms.every(({ pattern }) => typeof pattern === 'string' && /^\S.+\S$/s.test(pattern));
    const mayLoosen = (options.mode ?? 'phrase') === 'phrase' && options.ignoreWhitespace === undefined;
    if (!isMissing || !run?.isReaders || !arePhrases || !mayLoosen) return;
    const report = (matches: readonly FindMatch[]) => {
      if (matches.length) run.ignoredSpaces.set(true);
      request.report(matches);
    };
    await this.matchPages({ ...request, options: { ...options, ignoreWhitespace: true }, report });
  }

  async matchPage(page: number, text: string, request: FindRequest): Promise<FindMatch[]> {
    const edits = this.editsOf(page, text);
    const { shown, spaced } = edits.length
      ? memoryOf(this.documentState.require()).shownPage(text, edits)
      : {};
    const matches: FindMatch[] = [];
    for (const [index, term] of request.terms.entries()) {
      const matchIn = async (own?: MappedText) => {
        const ranges = await this.rangesOf(page, own?.text ?? text, term, request);
        return ranges.map((range) => toMatch(page, own ?? text, range, index));
      };
      const takesShown = shown && this.takesAnyText(term, request);
      let found = await matchIn(takesShown ? shown : undefined);
      // Spaces are a guess, as single letters in a row look like a letter-spaced word, so pdf.js's count too.
      if (takesShown && spaced && typeof term.pattern === 'string')
        found = withoutOverlaps([...found, ...(await matchIn(spaced))]);
      for (const match of found) matches.push(match);
    }
    return matches;
  }

  /** Gives the number of matches. */
  private async matchPages(request: FindRequest): Promise<number> {
    const { pages, options, signal } = request;
    const sources = sourcesOf(options);
    const searched = new Set(pages);
    const flows = this.modes.require(options.mode).acrossPages;
    const reach = reachOf(request);
    let hasText = !sources.includes('page');
    let count = 0;
    const report = (matches: FindMatch[], done: number) => {
      count += matches.length;
      request.report(matches, done / pages.length);
    };
    let nextText: string | undefined;
    for (const [index, page] of pages.entries()) {
      const known = pages[index - 1] === page - 1 ? nextText : undefined;
      const text = known ?? (sources.includes('page') ? await this.steps.pageText(page) : '');
      signal.throwIfAborted();
      const isBlank = !/\S/.test(text);
      hasText ||= !isBlank;
      const own = isBlank ? [] : await this.steps.matchPage(page, text, request);
      // The next page may take a text source seconds.
      const isEarly = !!this.readings.source;
      if (isEarly) report(nestContained([...own]), index + 0.5);
      const hasPassages = flows && !isBlank;
      nextText = hasPassages && searched.has(page + 1) ? await this.steps.pageText(page + 1) : undefined;
      const passing = hasPassages ? await this.matchPassages({ page, text, nextText, reach }, request) : [];
      const matches = [...(isEarly ? [] : own), ...withoutRepeats(passing, own)];
      const inserted = this.inserts.mayBeOn(page) ? await this.matchInserts(page, request) : [];
      report(nestContained(matches).concat(inserted), index + 1);
    }
    if (!hasText && pages.length === this.text.searchablePages()) request.reportNoText();
    return count;
  }

  /** Without those for characters that an override of `pageText` has changed. */
  private editsOf(page: number, text: string): readonly TextEdit[] {
    const { edits = [], text: own = '' } = this.readings.ifRead(page) ?? {};
    if (own === text) return edits;
    return edits.filter(({ start, end }) => text.slice(start, end) === own.slice(start, end));
  }

  /** An app's matcher may go by offsets of its own into `PdfText.of(page)`, unless it takes the text around page breaks. */
  private takesAnyText({ pattern }: FindTerm, { options: { mode } }: FindRequest): boolean {
    return typeof pattern !== 'string' || mode === 'regex' || !!this.modes.require(mode).acrossPages;
  }

  /** Not `async`, since it runs several times for each page and mostly has its answer at once. */
  private rangesOf(
    page: number,
    text: string,
    term: FindTerm,
    request: FindRequest,
  ): FoundRange[] | Promise<FoundRange[]> {
    if (term.pattern === '') return [];
    if (performance.now() > this.sliceEnd)
      return this.pause().then(() => this.rangesOf(page, text, term, request));
    request.signal.throwIfAborted();
    const { folds } = memoryOf(this.documentState.require());
    const ranges = withFolds(folds, () => this.steps.matchTerm(page, text, term, request));
    if (Array.isArray(ranges)) return checked(ranges, page, text);
    return Promise.resolve(ranges).then((found) => checked(found, page, text));
  }

  private async pause(): Promise<void> {
    await nextTask();
    this.sliceEnd = performance.now() + TIME_SLICE_MS;
  }

  private async flowOf(page: number, text: string): Promise<FlowingPage> {
    // An override that gives another text has no known layout.
    const isKnown = this.readings.ifRead(page)?.text.length === text.length;
    const stretches = isKnown ? await this.readings.bodyOf(page) : [];
    return { page, text, edits: this.editsOf(page, text), stretches };
  }

  private async passagesOn({ page, text, nextText, reach }: PassageSource): Promise<Passage[]> {
    const next = nextText === undefined ? undefined : await this.flowOf(page + 1, nextText);
    return passagesOf(await this.flowOf(page, text), next, reach);
  }

  /** Matches that start on this page, and pass over something or end on the next. */
  private async matchPassages(source: PassageSource, request: FindRequest): Promise<FindMatch[]> {
    const { page } = source;
    const memory = memoryOf(this.documentState.require());
    let passages: Passage[] | undefined;
    let texts = memory.passageTexts(source);
    if (!texts) {
      // An override of `pageText` may be ahead of the layout, and a text source's running heads show only in time.
      const pages = source.nextText === undefined ? [page] : [page, page + 1];
      const isFinal = !this.readings.source && pages.every((one) => this.readings.ifRead(one));
      passages = await this.passagesOn(source);
      texts = passages.map((passage) => passage.toText());
      if (isFinal) memory.keepPassageTexts(source, texts);
    }

    const matches: FindMatch[] = [];
    for (const [at, { text, joints }] of texts.entries()) {
      for (const [index, term] of request.terms.entries()) {
        if (typeof term.pattern !== 'string') continue;
        for (const range of await this.rangesOf(page, text, term, request)) {
          if (!joints.some((joint) => range.start < joint && joint < range.end)) continue;
          passages ??= await this.passagesOn(source);
          const parts = passages[at].partsOf(range);
          const isOwn = this.steps.overrides('matchPage') ? parts.at(-1)?.page !== page : parts.length > 1;
          if (isOwn && parts[0]?.page === page) matches.push(toPassageMatch(text, range, parts, index));
        }
      }
    }
    return matches;
  }

  private async matchInserts(page: number, request: FindRequest): Promise<FindMatch[]> {
    const sources = sourcesOf(request.options);
    const isFiltered =
      !request.options.sources && (this.steps.overrides('matchPage') || this.steps.overrides('pageText'));
    if (isFiltered || sources.every((source) => source === 'page')) return [];
    const inserts = (await this.inserts.on(page)).filter(({ source }) => sources.includes(source));
    // From the top, and in a row from the left.
    const placeOf = ({ box }: (typeof inserts)[number]) => (box ? Math.round(box.y * 150) + box.x : 0);
    const matches: FindMatch[] = [];
    for (const { source, id, name, text, box } of inserts.sort((a, b) => placeOf(a) - placeOf(b))) {
      const found: FindMatch[] = [];
      for (const [index, term] of request.terms.entries()) {
        if (!request.options.sources && !this.takesAnyText(term, request)) continue;
        for (const range of await this.rangesOf(page, text, term, request))
          found.push(toMatch(page, text, range, index));
      }
      if (!found.length) continue;
      const at = offsetAt((this.readings.ifRead(page) ?? (await this.readings.own(page))).places, box);
      const placed = ({ start, end, nested, ...match }: FindMatch): FindMatch => ({
        ...match,
        source,
        start: at,
        end: at,
        origin: { id, name, text, start, end },
        ...(nested && { nested: nested.map(placed) }),
      });
      for (const match of nestContained(found)) matches.push(placed(match));
    }
    return matches;
  }
}
