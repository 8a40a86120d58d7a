import type { OpenDocument } from '../document/load';
import { FoldCache } from './matching/fold-cache';
import type { Passage } from './passages';

/** A page's passages, with all that they were made from. */
export interface KnownPassages {
  readonly text: string;
  readonly nextText: string | undefined;
  readonly reach: number;
  readonly passages: readonly Passage[];
}

/** What one search of a document works out, and the next can use. It goes with the document. */
export interface SearchMemory {
  readonly folds: FoldCache;
  readonly passages: Map<number, KnownPassages>;
}

const memories = new WeakMap<OpenDocument, SearchMemory>();

export function memoryOf(open: OpenDocument): SearchMemory {
  const memory = memories.get(open) ?? { folds: new FoldCache(), passages: new Map() };
  memories.set(open, memory);
  return memory;
}
