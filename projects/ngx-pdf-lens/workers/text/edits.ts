import type { TextEdit } from '../../src/lib/engine/reading';
import type { Content } from '../seam/text-content';
import { offsetOf } from './glyph-edits';
import type { PlacedItem } from './read-page';

/** All of a page's edits, in order and with no overlaps. */
export function combineEdits(
  text: string,
  items: readonly PlacedItem[],
  { verticalFonts }: Content,
  replaced: readonly TextEdit[],
  dropped: readonly TextEdit[],
): TextEdit[] {
  const edits: TextEdit[] = [];
  const taken = new Set<number>();
  const offsetsIn = ({ start, end }: TextEdit) =>
    Array.from({ length: end - start }, (_, index) => start + index);
  const add = (edit: TextEdit) => {
    const offsets = offsetsIn(edit);
    if (offsets.some((offset) => taken.has(offset))) return false;
    for (const offset of offsets) taken.add(offset);
    return edits.push(edit) > 0;
  };
  // A second painting of replaced text goes with its replacement.
  const gone = new Set(dropped.flatMap(offsetsIn));
  for (const edit of replaced) if (!offsetsIn(edit).every((offset) => gone.has(offset))) add(edit);
  dropped.forEach(add);

  // pdf.js ends no line where a form's text starts or ends, as that of a stamped header does.
  for (let index = 1; index < items.length; index++) {
    const last = items[index - 1];
    const { start } = items[index];
    const isGlued =
      last.start + last.str.length === start &&
      /^[^\s\ud800-\udfff]{2}$/.test(text.slice(start - 1, start + 1));
    if (!isGlued || verticalFonts.has(last.fontName) || !(offsetOf(last, items[index]).across > 1)) continue;
    if (!add({ start: start - 1, end: start, text: `${text[start - 1]}\n` }))
      add({ start, end: start + 1, text: `\n${text[start]}` });
  }
  return edits.sort((a, b) => a.start - b.start);
}
