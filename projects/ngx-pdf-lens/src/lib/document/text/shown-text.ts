import type { TextRange } from '../../core/types';
import type { TextEdit } from '../../engine/reading';
import { type MappedText, TextRewriter } from '../../core/mapped-text';

/** A range of a page's text as the page shows it, with a way back to offsets in the whole text. */
export function shownText(
  text: string,
  edits: readonly TextEdit[],
  { start, end }: TextRange = { start: 0, end: text.length },
): MappedText {
  const rewriter = new TextRewriter(text.slice(start, end));
  for (const edit of edits) {
    const from = Math.max(start, edit.start);
    const to = Math.min(end, edit.end);
    if (from < to) rewriter.replace(from - start, text.slice(from, to), edit.text);
  }
  const shown = rewriter.finish();
  return {
    text: shown.text,
    toSource(range) {
      const source = shown.toSource(range);
      return { start: source.start + start, end: source.end + start };
    },
  };
}
