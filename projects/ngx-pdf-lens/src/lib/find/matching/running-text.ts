import { SOFT_HYPHEN, UNSPACED } from './characters';
import { foldPage } from './fold-cache';
import { type MappedText, TextRewriter } from '../../core/mapped-text';

const BREAKS = new RegExp(
  String.raw`\u00ad\s*|(?<=\S-) ?\n ?|\n(?<=${UNSPACED.source}\n)(?=${UNSPACED.source})|[ \n]{2,}`,
  'gu',
);

/** Folded text with split words joined, and one space or one line end between words. */
export function runningText(source: string, keepAccents: boolean, keepHyphens = false): MappedText {
  const folded = foldPage(source, keepAccents);
  const rewriter = new TextRewriter(folded.text);
  for (const { 0: found, index } of folded.text.matchAll(BREAKS)) {
    const atLineEnd = found.includes('\n');
    const joins = found === '\n' || (atLineEnd && folded.text[index - 1] === '-' && found.length <= 3);
    const space = atLineEnd ? '\n' : ' ';
    const hyphen = keepHyphens ? '-' : atLineEnd ? '' : found.slice(1, 2);
    rewriter.replace(index, found, found[0] === SOFT_HYPHEN ? hyphen : joins ? '' : space);
  }
  const { text, toSource } = rewriter.finish();
  return { text, toSource: (range) => folded.toSource(toSource(range)) };
}
