import { hasRightToLeft } from '../../core/strings';
import { mapBox, mergeLineRects, turn } from '../../core/geometry';
import type { PageRect, PageSize, TextRange } from '../../core/types';
import type { FlowRequest } from '../../engine/reading';
import type { PdfWord } from './text-source';

/** A word's box on the page as it would be if that were turned to make the word upright. */
export const uprightBox = (word: PdfWord) => mapBox(word, (point) => turn(point, -(word.rotation ?? 0)));

/** Supplied words as one text, with a way back to their boxes. */
export class WordLayout {
  text = '';
  readonly starts: number[] = [];

  constructor(
    readonly size: PageSize,
    readonly words: readonly PdfWord[],
  ) {
    words.map(uprightBox).forEach(({ y, height }, index, boxes) => {
      const last = boxes[index - 1];
      const middle = y + height / 2;
      if (index) this.text += middle > last.y && middle < last.y + last.height ? ' ' : '\n';
      this.starts.push(this.text.length);
      this.text += words[index].text;
    });
  }

  rectsOf({ start, end }: TextRange): PageRect[] {
    const rects = this.words.flatMap((word, index) => {
      const { text, rotation = 0 } = word;
      const from = Math.max(0, start - this.starts[index]) / text.length;
      const to = Math.min(text.length, end - this.starts[index]) / text.length;
      if (!(to > from)) return [];
      const box = uprightBox(word);
      const x = box.x + (hasRightToLeft(text) ? 1 - to : from) * box.width;
      const part = { ...box, x, width: (to - from) * box.width };
      return { page: this.size.page, ...mapBox(part, (point) => turn(point, rotation)) };
    });
    return mergeLineRects(rects);
  }

  /** For working out the reading order, as for the file's own text. */
  flowRequest(): FlowRequest {
    const { text, words, size } = this;
    const rotation = words[0]?.rotation ?? 0;
    const [width, height] = rotation % 180 ? [size.height, size.width] : [size.width, size.height];
    const runs = words.map((word, index) => {
      const box = uprightBox(word);
      return {
        start: this.starts[index],
        end: this.starts[index] + word.text.length,
        left: box.x * width,
        right: (box.x + box.width) * width,
        baseline: (box.y + 0.8 * box.height) * height,
        size: box.height * height,
      };
    });
    return { page: size.page, width, height, text, runs };
  }
}
