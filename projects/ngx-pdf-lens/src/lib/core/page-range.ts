import { PdfError } from './error';
import { range } from './numbers';

/** Page numbers, or a range as people type it: `'3-7, 12'`, `'7-'`, `'3; 5'`. */
export type PdfPageRange = string | readonly number[];

function invalid(pages: PdfPageRange, problem: string): PdfError {
  return new PdfError('invalid-page-range', `The page range "${String(pages)}" ${problem}.`);
}

function parse(text: string, pageCount: number): number[] {
  const parts = text
    .normalize('NFKC')
    .replace(/\s*(?:[\p{Pd}−~]|\.\.)\s*/gu, '-')
    .split(/[\s,;、،]+/);
  return parts.filter(Boolean).flatMap((part) => {
    const found = /^(\d*)(-?)(\d*)$/.exec(part);
    if (!found || part === '-') throw invalid(text, `cannot be read at "${part}". Write it like "3-7, 12"`);
    const [, from, dash, to] = found;
    const first = from ? Number(from) : 1;
    const last = to ? Number(to) : dash ? Infinity : first;
    return range(Math.min(first, last), Math.min(Math.max(first, last), pageCount));
  });
}

/** The pages that a range names, in order. No range, or a blank one, names them all. */
export function pagesIn(pages: PdfPageRange | null | undefined, pageCount: number): number[] {
  if (pages == null || (typeof pages === 'string' && !pages.trim())) return range(1, pageCount);
  const named = typeof pages === 'string' ? parse(pages, pageCount) : pages;
  const found = [...new Set(named)].filter(
    (page) => Number.isInteger(page) && page >= 1 && page <= pageCount,
  );
  if (!found.length) throw invalid(pages, `names none of the pages 1 to ${pageCount}`);
  return found.sort((a, b) => a - b);
}
