import { inject, Injectable } from '@angular/core';
import {
  type FindMatch,
  type FindOptions,
  type FindQuery,
  type FindResult,
  type FindSource,
  PdfError,
  PdfFindController,
  PdfText,
  type TextRange,
  ɵcompilePattern,
  ɵDocumentState,
  type ɵRedactedTerm,
} from 'ngx-pdf-lens';
import { PATTERNS, type PdfRedactionPattern } from './patterns';
import { MarkStore, type NewMark } from './store';
import type { PdfRedactionMark, PdfRedactionOptions, PdfRedactionTarget } from './types';

const CONTEXT = 40;
const EVERYWHERE: readonly FindSource[] = ['page', 'field', 'annotation', 'comment'];
const NO_TEXT = { text: '', before: '', after: '', source: 'page' } as const;

const invalid = (message: string) => new PdfError('invalid-argument', message);

/** The part of a match that a ready pattern has picked out. Where its offsets are not one to one, all of it is taken. */
function narrowed(match: FindMatch, { start, end }: TextRange): FindMatch {
  const own = match.origin ?? match;
  if (own.end - own.start !== match.text.length || match.parts || match.continuation || match.rects)
    return match;
  const range = { start: own.start + start, end: own.start + end };
  const texts = {
    text: match.text.slice(start, end),
    before: match.before + match.text.slice(0, start),
    after: match.text.slice(end) + match.after,
  };
  return match.origin
    ? { ...match, ...texts, origin: { ...match.origin, ...range } }
    : { ...match, ...texts, ...range };
}

/** Turns what an app or the reader points at into marks. */
@Injectable()
export class Marker {
  private readonly state = inject(ɵDocumentState);
  private readonly find = inject(PdfFindController);
  private readonly text = inject(PdfText);
  private readonly store = inject(MarkStore);
  private readonly working = new Set<Promise<unknown>>();

  /** Resolves when the marks that have been asked for are there. */
  async settled(): Promise<void> {
    while (this.working.size) await Promise.allSettled(this.working);
  }

  mark(targets: readonly PdfRedactionTarget[], { label }: PdfRedactionOptions): Promise<PdfRedactionMark[]> {
    return this.add(async () => {
      const marks: NewMark[] = [];
      for (const target of targets) marks.push({ ...(await this.markOf(target)), label });
      return { marks };
    });
  }

  markMatches(
    query: FindQuery,
    { label, ...options }: FindOptions & PdfRedactionOptions,
  ): Promise<PdfRedactionMark[]> {
    return this.add(async () => {
      const { matches, terms } = await this.locate(query, options);
      const { mode, caseSensitive, entireWord } = options;
      const termOf = (pattern: string | RegExp): ɵRedactedTerm => ({
        pattern:
          mode === 'regex' && typeof pattern === 'string' ? ɵcompilePattern(pattern, caseSensitive) : pattern,
        caseSensitive,
        entireWord,
      });
      return {
        marks: await this.marksOf(matches, label),
        terms: terms.map(({ pattern }) => termOf(pattern)),
      };
    });
  }

  markPattern(
    name: PdfRedactionPattern,
    { label, ...options }: Pick<FindOptions, 'pages' | 'sources'> & PdfRedactionOptions,
  ): Promise<PdfRedactionMark[]> {
    return this.add(async () => {
      if (!Object.hasOwn(PATTERNS, name))
        throw invalid(`There is no pattern "${name}". Use one of ${Object.keys(PATTERNS).join(', ')}.`);
      const { expression, spansIn } = PATTERNS[name];
      const { matches } = await this.locate(expression, options);
      const checked = matches.flatMap((match) => spansIn(match.text).map((span) => narrowed(match, span)));
      return { marks: await this.marksOf(checked, label), terms: [{ pattern: expression, check: name }] };
    });
  }

  private add(
    make: () => Promise<{ marks: NewMark[]; terms?: ɵRedactedTerm[] }>,
  ): Promise<PdfRedactionMark[]> {
    const work = async () => {
      const { signal } = this.state.require('modify');
      const { marks, terms } = await make();
      signal.throwIfAborted();
      return this.store.add(marks, terms);
    };
    const working = work().finally(() => this.working.delete(working));
    this.working.add(working);
    return working;
  }

  /** Some of the matches are not enough to redact by. */
  private async locate(query: FindQuery, options: FindOptions): Promise<FindResult> {
    const result = await this.find.locate(query, { ...options, sources: options.sources ?? EVERYWHERE });
    if (result.status === 'complete') return result;
    if (result.status === 'truncated')
      throw new PdfError('find-failed', 'The search has too many matches to mark. Narrow it.');
    throw result.error ?? new PdfError('no-document', 'The document was closed during the search.');
  }

  private async marksOf(matches: readonly FindMatch[], label: string | undefined): Promise<NewMark[]> {
    const marks: NewMark[] = [];
    for (const match of matches) {
      const { page, text, before, after, source = 'page' } = match;
      const parts = match.rects
        ? undefined
        : (match.parts ?? (match.continuation && [match, match.continuation]));
      if (parts) {
        for (const part of parts) marks.push({ ...(await this.textMarkOf(part.page, part)), label });
        continue;
      }
      const rects = await this.find.rectsOf(match);
      if (text.trim()) marks.push({ kind: 'text', page, rects, text, before, after, source, label });
    }
    return marks;
  }

  private async markOf(target: PdfRedactionTarget): Promise<NewMark> {
    const page = target?.page;
    this.state.requirePage(page);
    if ('start' in target || 'end' in target) return this.textMarkOf(page, target as TextRange);
    if (Object.keys(target).length === 1)
      return { ...NO_TEXT, kind: 'page', page, rects: [{ page, x: 0, y: 0, width: 1, height: 1 }] };
    const { x, y, width, height } = target as Extract<PdfRedactionTarget, { x: number }>;
    if (
      ![x, y, width, height].every(Number.isFinite) ||
      !(width > 0 && height > 0 && x < 1 && y < 1 && x + width > 0 && y + height > 0)
    )
      throw invalid(
        `${JSON.stringify(target)} is no area of a page. Give x, y, width and height in fractions of the page.`,
      );
    return { ...NO_TEXT, kind: 'area', page, rects: [{ page, x, y, width, height }] };
  }

  private async textMarkOf(page: number, { start, end }: TextRange): Promise<NewMark> {
    const all = await this.text.of(page);
    if (!(Number.isInteger(start + end) && start >= 0 && end > start && end <= all.length))
      throw invalid(
        `Page ${page} has no text from ${start} to ${end}. Its text has ${all.length} characters.`,
      );
    return {
      kind: 'text',
      page,
      rects: await this.text.rectsOf(page, { start, end }),
      text: all.slice(start, end),
      before: all.slice(Math.max(0, start - CONTEXT), start),
      after: all.slice(end, end + 2 * CONTEXT),
      source: 'page',
    };
  }
}
