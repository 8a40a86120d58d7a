import type { MappedText } from '../core/mapped-text';
import type { OpenDocument } from '../document/load';
import { shownText } from '../document/text/shown-text';
import type { TextEdit } from '../engine/reading';
import { FoldCache } from './matching/fold-cache';
import type { PassageText } from './passages';

/** All that a page's passages depend on. */
export interface PassageSource {
  readonly page: number;
  readonly text: string;
  /** Unset if the next page is not searched. */
  readonly nextText: string | undefined;
  readonly reach: number;
}

/** A page's text as the page shows it. */
interface ShownPage {
  readonly text: string;
  readonly shown: MappedText;
  /** With pdf.js's spaces left in, if the edits remove any. */
  readonly spaced: MappedText | undefined;
}

/** What one search of a document works out, and the next can use. */
class SearchMemory {
  readonly folds = new FoldCache();
  private readonly passages: { source: PassageSource; texts: readonly PassageText[] }[] = [];
  private readonly shownPages = new WeakMap<readonly TextEdit[], ShownPage>();

  passageTexts({ page, text, nextText, reach }: PassageSource): readonly PassageText[] | undefined {
    const known = this.passages[page];
    if (known?.source.text !== text) return undefined;
    return known.source.nextText === nextText && known.source.reach === reach ? known.texts : undefined;
  }

  keepPassageTexts(source: PassageSource, texts: readonly PassageText[]): void {
    this.passages[source.page] = { source, texts };
  }

  shownPage(text: string, edits: readonly TextEdit[]): ShownPage {
    const known = this.shownPages.get(edits);
    if (known?.text === text) return known;
    const others = edits.filter((edit) => text.slice(edit.start, edit.end).trim() !== edit.text.trim());
    const spaced = others.length < edits.length ? shownText(text, others) : undefined;
    const page = { text, shown: shownText(text, edits), spaced };
    this.shownPages.set(edits, page);
    return page;
  }
}

const memories = new WeakMap<OpenDocument, SearchMemory>();

/** The memory goes with its document, so a redacted file starts with none. */
export function memoryOf(open: OpenDocument): SearchMemory {
  let memory = memories.get(open);
  if (!memory) memories.set(open, (memory = new SearchMemory()));
  return memory;
}
