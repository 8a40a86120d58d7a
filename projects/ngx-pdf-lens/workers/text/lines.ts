// From a page's runs to its lines, less what stands beside the text: line numbers, margin notes and footnote marks.
import type { TextRange } from '../../src/lib/core/types';
import type { Run } from '../../src/lib/engine/reading';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Its baseline, size and font are those of its longest run. */
export interface Line extends Mutable<Run> {
  longest: number;
  lastOrder: number | undefined;
  /** Footnote marks. */
  holes: TextRange[];
  edge?: number;
}

/** In ems: a wider gap parts two runs of words. Beside a number a narrower one does. */
const WIDE_GAP = 0.9;
const NUMBER_GAP = 0.45;
/** A run of words with this many characters is prose. */
const PROSE = 24;
const NUMBER = /^\d{1,5}$/;

export const lengthOf = ({ start, end }: TextRange) => end - start;
export const overlaps = (a: Run, b: Run) => a.left < b.right && b.left < a.right;

const isSameRow = (text: string, a: Run, b: Run) =>
  Math.abs(a.baseline - b.baseline) < 0.7 * Math.max(a.size, b.size) &&
  a.role === b.role &&
  /^[^\S\n]*$/.test(text.slice(a.end, b.start));

function extend(line: Line, next: Line): void {
  line.end = next.end;
  line.left = Math.min(line.left, next.left);
  line.right = Math.max(line.right, next.right);
  line.lastOrder = next.lastOrder;
  line.holes.push(...next.holes);
  if (next.longest <= line.longest) return;
  line.longest = next.longest;
  line.baseline = next.baseline;
  line.size = next.size;
  line.font = next.font;
}

function isFootnoteMark(text: string, line: Line, run: Run): boolean {
  return (
    run.size < 0.85 * line.size &&
    line.baseline - run.baseline > 0.2 * line.size &&
    /^[\d*∗†‡§, ]{1,7}$/.test(text.slice(run.start, run.end)) &&
    /(\p{L}{3}|[.,;:)”’"]) ?$/u.test(text.slice(line.start, run.start))
  );
}

/** Runs of words: what stands in one row with no wide gap. */
export function segmentsOf(text: string, runs: readonly Run[]): Line[] {
  const isNumber = (run: Run) => lengthOf(run) < 6 && NUMBER.test(text.slice(run.start, run.end));
  const segments: Line[] = [];
  for (const run of runs) {
    const { start, end, left, right, baseline, size, font, order, role } = run;
    // Spelled out, since a spread is slow, and this runs for each item of the document.
    const next: Line = {
      start,
      end,
      left,
      right,
      baseline,
      size,
      font,
      order,
      role,
      longest: end - start,
      lastOrder: order,
      holes: [],
    };
    const last = segments.at(-1);
    const gap = last ? Math.max(left - last.right, last.left - right) / Math.max(size, last.size) : Infinity;
    const isNear = last && gap < WIDE_GAP && (gap < NUMBER_GAP || !(isNumber(last) || isNumber(run)));
    if (isNear && isSameRow(text, last, run)) {
      if (isFootnoteMark(text, last, run)) last.holes.push({ start, end });
      extend(last, next);
    } else {
      segments.push(next);
    }
  }
  return segments;
}

/** The largest size that a fair share of the text has, since footnotes can outweigh the body. */
export function bodySizeOf(segments: readonly Line[]): number {
  const total = segments.reduce((sum, one) => sum + lengthOf(one), 0);
  let larger = 0;
  const bySize = segments.toSorted((a, b) => b.size - a.size);
  return bySize.find((one) => (larger += lengthOf(one)) >= Math.min(0.3 * total, 400))?.size ?? 0;
}

/** Numbers that stand under each other and count up in even steps. */
function lineNumbersIn(text: string, segments: readonly Line[]): Line[] {
  const valueOf = ({ start, end }: Line) => Number(text.slice(start, end));
  const columns: Line[][] = [];
  for (const one of segments) {
    if (lengthOf(one) > 5 || !NUMBER.test(text.slice(one.start, one.end))) continue;
    const column = columns.find(
      ([first]) => Math.min(Math.abs(first.left - one.left), Math.abs(first.right - one.right)) < 2,
    );
    if (column) column.push(one);
    else columns.push([one]);
  }
  return columns.flatMap((column) => {
    const steps = column.slice(1).map((one, index) => valueOf(one) - valueOf(column[index]));
    const usual = steps[steps.length >> 1];
    const isCounting = steps.filter((step) => step === usual).length >= Math.max(2, 0.75 * steps.length);
    return [1, 2, 5, 10].includes(usual) && isCounting ? column : [];
  });
}

/** What lies wholly beside the prose, and is too narrow to be a column of its own. */
function marginNotesIn(segments: readonly Line[], bodySize: number): Line[] {
  const prose = segments.filter((one) => lengthOf(one) >= PROSE && one.size > 0.9 * bodySize);
  const width = prose.map(({ left, right }) => right - left).sort((a, b) => a - b)[
    Math.floor(0.7 * prose.length)
  ];
  const body = prose.filter(({ left, right }) => right - left > 0.6 * width);
  if (!body.length) return [];
  const left = Math.min(...body.map((one) => one.left));
  const right = Math.max(...body.map((one) => one.right));
  const sides = [segments.filter((one) => one.right <= left), segments.filter((one) => one.left >= right)];
  return sides.flatMap((side) => (side.every((one) => one.right - one.left < 0.6 * width) ? side : []));
}

/** Where a second column starts, on a page that paints its columns row by row. */
function guttersOf(text: string, segments: readonly Line[]): number[] {
  const starts = segments.flatMap((one, index) => {
    const last = segments[index - 1];
    return index && lengthOf(one) >= PROSE && lengthOf(last) >= PROSE && isSameRow(text, last, one)
      ? one.left
      : [];
  });
  return starts.filter((left) => starts.filter((other) => Math.abs(other - left) < 2).length >= 3);
}

/** The lines of the text, and whether they come row by row across columns. */
export function linesOf(text: string, segments: readonly Line[], bodySize: number) {
  const numbers = new Set(lineNumbersIn(text, segments));
  const unnumbered = segments.filter((one) => !numbers.has(one));
  const margin = new Set(marginNotesIn(unnumbered, bodySize));
  const gutters = guttersOf(text, unnumbered);
  const lines: Line[] = [];
  for (const one of unnumbered) {
    const last = lines.at(-1);
    if (margin.has(one)) continue;
    const startsColumn = gutters.some((left) => last && last.right < left && one.left > left - 2);
    const followsInTags = !((one.order ?? 0) - (last?.lastOrder ?? Infinity) > 1);
    if (last && !startsColumn && followsInTags && isSameRow(text, last, one)) extend(last, one);
    else lines.push({ ...one, holes: [...one.holes] });
  }
  return { lines, isInterleaved: gutters.length > 0 };
}
