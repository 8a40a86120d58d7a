import { firstIndex } from './numbers';
import type { TextRange } from './types';

/** A rewritten text that knows where each of its ranges came from. */
export interface MappedText {
  readonly text: string;
  toSource(range: TextRange): TextRange;
}

/** A range, with what a regex's groups have captured. */
export interface FoundRange extends TextRange {
  readonly groups?: Readonly<Record<string, TextRange | undefined>>;
}

export const mapGroups = <T>(groups: NonNullable<FoundRange['groups']>, map: (group: TextRange) => T) =>
  Object.fromEntries(Object.entries(groups).map(([name, group]) => [name, group && map(group)]));

/** As `toSource`, for a range that may be empty. */
export function mapRange({ toSource }: MappedText, range: TextRange): TextRange {
  if (range.end > range.start) return toSource(range);
  const { start } = toSource({ start: range.start, end: range.start + 1 });
  return { start, end: start };
}

interface Edit extends TextRange {
  readonly sourceStart: number;
  readonly sourceEnd: number;
}

const unmoved = ({ start, end }: TextRange): TextRange => ({ start, end });

/** Rewrites a text from start to end. Only changes are recorded, so plain text costs next to nothing. */
export class TextRewriter {
  private text = '';
  private copied = 0;
  private readonly edits: Edit[] = [];

  constructor(private readonly source: string) {}

  replace(sourceStart: number, original: string, replacement: string): void {
    if (replacement === original) return;
    this.text += this.source.slice(this.copied, sourceStart);
    const start = this.text.length;
    this.text += replacement;
    this.copied = sourceStart + original.length;
    if (original.length === 1 && replacement.length === 1) return;
    this.edits.push({ start, end: this.text.length, sourceStart, sourceEnd: this.copied });
  }

  finish(): MappedText {
    const text = this.text + this.source.slice(this.copied);
    if (!this.edits.length) return { text, toSource: unmoved };
    // A copy has no spare room, and a search keeps one for each page.
    const edits = this.edits.slice();
    /** The source of one character. Part of a ligature maps to all of it. */
    const sourceOf = (index: number): TextRange => {
      const edit: Edit | undefined = edits[firstIndex(edits, ({ start }) => start > index) - 1];
      if (edit && index < edit.end) return { start: edit.sourceStart, end: edit.sourceEnd };
      const start = edit ? edit.sourceEnd + index - edit.end : index;
      return { start, end: start + 1 };
    };
    return {
      text,
      toSource: ({ start, end }) => ({ start: sourceOf(start).start, end: sourceOf(end - 1).end }),
    };
  }
}

/** In order, and of those that overlap the earliest, then the longest. */
export function withoutOverlaps<T extends TextRange>(ranges: readonly T[]): T[] {
  let reached = 0;
  return ranges
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => start >= reached && end > start && (reached = end));
}
