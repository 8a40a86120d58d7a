import {
  type PageRect,
  PdfError,
  type PdfImportInput,
  readImportJson,
  type ɵRedactedTerm,
} from 'ngx-pdf-lens';
import type { NewMark } from './store';
import type { PdfRedactionMark } from './types';

const FORMAT = 'ngx-pdf-lens/redaction';
const VERSION = 1;
const KINDS = ['text', 'area', 'page'];
const SOURCES = ['page', 'field', 'annotation', 'comment'];

type Entry = Record<string, unknown>;

const invalid = (message: string) => new PdfError('invalid-import', `${message} Nothing was imported.`);
const isEntry = (value: unknown): value is Entry => typeof value === 'object' && value !== null;
const isOptional = (value: unknown, type: string) => value === undefined || typeof value === type;

export function toJson(
  marks: readonly PdfRedactionMark[],
  terms: readonly ɵRedactedTerm[],
  pageCount: number,
): string {
  const file = {
    format: FORMAT,
    version: VERSION,
    pageCount,
    marks: marks.map(({ kind, page, rects, text, before, after, source, label, accepted }) => {
      return { kind, page, rects, text, before, after, source, label, accepted };
    }),
    terms: terms.map(({ pattern, ...options }) =>
      typeof pattern === 'string'
        ? { pattern, ...options }
        : { pattern: pattern.source, flags: pattern.flags, ...options },
    ),
  };
  return JSON.stringify(file, null, 2);
}

function isRectOn(page: unknown, rect: unknown): rect is PageRect {
  if (!isEntry(rect) || rect['page'] !== page) return false;
  const { x, y, width, height } = rect as unknown as PageRect;
  return (
    [x, y, width, height].every((value) => Number.isFinite(value) && Math.abs(value) <= 10) &&
    width >= 0 &&
    height >= 0
  );
}

function markOf(entry: unknown, index: number, pageCount: number): NewMark {
  const mark = (isEntry(entry) ? entry : {}) as unknown as PdfRedactionMark;
  const { kind, page, rects, text, before, after, source, label, accepted } = mark;
  const checks = {
    kind: KINDS.includes(kind),
    page: Number.isInteger(page) && page >= 1 && page <= pageCount,
    rects:
      Array.isArray(rects) &&
      (rects.length > 0 || source === 'comment') &&
      rects.every((rect) => isRectOn(page, rect)),
    text:
      [text, before, after].every((one) => typeof one === 'string') && (kind === 'text') === (text !== ''),
    source: SOURCES.includes(source),
    label: isOptional(label, 'string'),
    accepted: typeof accepted === 'boolean',
  };
  const wrong = Object.entries(checks).find(([, passes]) => !passes);
  if (wrong) throw invalid(`Mark ${index + 1} has no valid "${wrong[0]}".`);
  return {
    kind,
    page,
    text,
    before,
    after,
    source,
    label,
    accepted,
    rects: rects.map(({ x, y, width, height }) => ({ page, x, y, width, height })),
  };
}

function termOf(entry: unknown, index: number): ɵRedactedTerm {
  const { pattern, flags, caseSensitive, entireWord, check } = isEntry(entry) ? entry : ({} as Entry);
  const isValid =
    typeof pattern === 'string' &&
    [flags, check].every((one) => isOptional(one, 'string')) &&
    [caseSensitive, entireWord].every((one) => isOptional(one, 'boolean'));
  if (!isValid) throw invalid(`Term ${index + 1} is not valid.`);
  try {
    return {
      pattern: flags === undefined ? pattern : new RegExp(pattern, flags as string),
      caseSensitive,
      entireWord,
      check,
    } as ɵRedactedTerm;
  } catch (cause) {
    throw invalid(`Term ${index + 1} is no regular expression (${(cause as Error).message}).`);
  }
}

/** All or nothing, since a mark that was left out would be a leak. */
export async function fromJson(
  input: PdfImportInput,
  pageCount: number,
): Promise<{ marks: NewMark[]; terms: ɵRedactedTerm[] }> {
  const file = await readImportJson(input);
  const { format, version, marks, terms, pageCount: theirs } = isEntry(file) ? file : ({} as Entry);
  if (format !== FORMAT || !Array.isArray(marks) || !Array.isArray(terms))
    throw invalid(
      `This is no file of redaction marks. It needs "format": "${FORMAT}", and lists of "marks" and "terms".`,
    );
  if (version !== VERSION)
    throw invalid(
      `The file has version ${JSON.stringify(version)}, and this release reads version ${VERSION}.`,
    );
  if (theirs !== pageCount)
    throw invalid(
      `The marks are for a document of ${JSON.stringify(theirs)} pages, and this one has ${pageCount}.`,
    );
  return { marks: marks.map((mark, index) => markOf(mark, index, pageCount)), terms: terms.map(termOf) };
}
