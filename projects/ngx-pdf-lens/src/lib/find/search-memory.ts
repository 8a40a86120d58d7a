import type { OpenDocument } from '../document/load';
import { FoldCache } from './matching/fold-cache';

/** All that a page's passages depend on. */
export interface PassageSource {
  readonly page: number;
  readonly text: string;
  /** Unset if the next page is not searched. */
  readonly nextText: string | undefined;
  readonly reach: number;
}

/** What one search of a document works out, and the next can use. */
class SearchMemory {
  readonly folds = new FoldCache();
  private readonly passages = new Map<number, { source: PassageSource; texts: readonly string[] }>();

  passageTexts({ page, text, nextText, reach }: PassageSource): readonly string[] | undefined {
    const { source, texts } = this.passages.get(page) ?? {};
    return source?.text === text && source.nextText === nextText && source.reach === reach
      ? texts
      : undefined;
  }

  keepPassageTexts(source: PassageSource, texts: readonly string[]): void {
    this.passages.set(source.page, { source, texts });
  }
}

const memories = new WeakMap<OpenDocument, SearchMemory>();

/** The memory goes with its document, so a redacted file starts with none. */
export function memoryOf(open: OpenDocument): SearchMemory {
  let memory = memories.get(open);
  if (!memory) memories.set(open, (memory = new SearchMemory()));
  return memory;
}
