import type { MappedText } from '../../core/mapped-text';
import { fold } from './fold';

/** In characters: about 7,000 full pages. Text past it is folded anew for each search. */
const MAX_KEPT = 2 ** 24;

/** A string that is cut from one with wide characters takes two bytes for each of its own, and a parsed one takes one. */
const narrowed = (text: string) => JSON.parse(JSON.stringify(text)) as string;

/** Keeps the last result, since all the terms of a query look at one page in turn. */
export function rememberLast<T>(
  compute: (text: string, flag: boolean) => T,
): (text: string, flag?: boolean) => T {
  let last: { text: string; flag: boolean; result: T } | undefined;
  return (text, flag = false) => {
    if (last?.text !== text || last.flag !== flag) last = { text, flag, result: compute(text, flag) };
    return last.result;
  };
}

/** One document's folded texts, which spare each search after the first most of its work. */
export class FoldCache {
  private readonly folds = new Map<string, MappedText>();
  private readonly foldLast = rememberLast(fold);
  private keepsAccents = false;
  private size = 0;

  fold(source: string, keepAccents: boolean): MappedText {
    if (keepAccents !== this.keepsAccents) {
      this.folds.clear();
      this.size = 0;
      this.keepsAccents = keepAccents;
    }
    const known = this.folds.get(source);
    if (known) return known;
    if (this.size > MAX_KEPT) return this.foldLast(source, keepAccents);
    const { text, toSource } = fold(source, keepAccents);
    const folded = { text: text === source ? source : narrowed(text), toSource };
    this.folds.set(source, folded);
    this.size += source.length;
    return folded;
  }
}

let current: FoldCache | undefined;

/** Has the matchers that `work` calls use a cache. They are public functions, so it cannot be their argument. */
export function withFolds<T>(cache: FoldCache, work: () => T): T {
  const outer = current;
  current = cache;
  try {
    return work();
  } finally {
    current = outer;
  }
}

const foldLast = rememberLast(fold);

export const foldPage = (text: string, keepAccents = false) =>
  current ? current.fold(text, keepAccents) : foldLast(text, keepAccents);
