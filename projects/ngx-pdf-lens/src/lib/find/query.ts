import { PdfError } from '../core/error';
import type { FindMatcher, FindOptions, FindQuery, FindQueryTerm, FindSource, FindTerm } from './types';

/** The stated limits of a search. */
export const FIND_LIMITS = { characters: 100_000, terms: 5000, matches: 1_000_000 } as const;

const PALETTE = ['#ffc400', '#00b8ff', '#3fd14a', '#ff5fb0', '#a070ff', '#00d1b2', '#ff7a45', '#9aa83a'];

export function paletteColor(index: number): string {
  const slot = index % PALETTE.length;
  return `var(--pdf-find-color-${slot + 1}, ${PALETTE[slot]})`;
}

export const textOf = (pattern: string | RegExp) => (typeof pattern === 'string' ? pattern : pattern.source);

export const DEFAULT_SOURCES: readonly FindSource[] = ['page', 'field', 'annotation'];
export const MAX_WITHIN = 1000;

export const sourcesOf = ({ sources }: FindOptions) => sources ?? DEFAULT_SOURCES;

export function checkOptions(options: FindOptions): void {
  const sources = sourcesOf(options);
  const { within = 0 } = options;
  const known = [...DEFAULT_SOURCES, 'comment'];
  if (!Array.isArray(sources) || !sources.every((source) => known.includes(source)))
    throw new PdfError(
      'invalid-argument',
      `sources is ${JSON.stringify(sources)}. Give a list of ${known.join(', ')}.`,
    );
  if (!Number.isInteger(within) || within < 0 || within > MAX_WITHIN)
    throw new PdfError(
      'invalid-argument',
      `within is ${within}. Give a whole number from 0 to ${MAX_WITHIN}.`,
    );
}

function toTerm(term: FindQueryTerm, color: string): FindTerm {
  const own = typeof term === 'string' || term instanceof RegExp ? { pattern: term } : term;
  if (typeof own?.pattern === 'string' || own?.pattern instanceof RegExp) {
    return { pattern: own.pattern, color: own.color ?? color };
  }
  throw new PdfError(
    'invalid-argument',
    `${JSON.stringify(term)} is not a search term. Use a string, a RegExp or { pattern }.`,
  );
}

/** The terms of a query, coloured from place `firstColor` of the palette on. */
export function termsOf(query: FindQuery, matcher: FindMatcher | undefined, firstColor: number): FindTerm[] {
  const given = typeof query === 'string' ? (matcher?.split?.(query) ?? [query]) : [query].flat();
  const terms = given.map((term, index) => toTerm(term, paletteColor(firstColor + index)));
  const length = terms.reduce((sum, { pattern }) => sum + textOf(pattern).length, 0);
  if (terms.length <= FIND_LIMITS.terms && length <= FIND_LIMITS.characters) return terms;
  throw new PdfError(
    'query-too-long',
    `The query has ${terms.length} terms and ${length} characters. ` +
      `The limits are ${FIND_LIMITS.terms} and ${FIND_LIMITS.characters}; split it into several searches.`,
  );
}
