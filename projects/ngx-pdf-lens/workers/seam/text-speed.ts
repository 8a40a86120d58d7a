// Changes that leave pdf.js's results as they are, and pay for the time that the reading order takes.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';

export interface TextState {
  readonly fontSize: number;
  readonly charSpacing: number;
  ctm: ArrayLike<number>;
  textMatrix: number[];
  textLineMatrix: number[];
}

interface Font {
  readonly cMap?: unknown;
  glyphsByCode?: unknown[];
  charsToGlyphs(chars: string): unknown[];
  _charToGlyph(code: number, isSpace: boolean): unknown;
}

const { Font, TextState } = worker as {
  Font: { prototype: Font };
  TextState: { new (): TextState; prototype: TextState };
};

// pdf.js makes each copy of a state inherit from the last, which gives each a shape of its own and keeps V8 compiling.
const prototype = Object.assign(Object.create(TextState.prototype) as object, {
  clone(this: TextState): TextState {
    return copyOf(this);
  },
});

function copyOf(state: TextState): TextState {
  const copy = Object.assign(Object.create(prototype) as TextState, state);
  copy.textMatrix = state.textMatrix.slice();
  copy.textLineMatrix = state.textLineMatrix.slice();
  return copy;
}

/** pdf.js starts with a typed array, and one more kind of array makes each product of matrices several times slower. */
export const firstState = () => copyOf(Object.assign(new TextState(), { ctm: [1, 0, 0, 1, 0, 0] }));

/** For a worker that only reads. pdf.js keeps the glyphs of every string that it has seen, which takes longer than finding them. */
export function lookUpGlyphsByCode(): void {
  const { charsToGlyphs } = Font.prototype;
  Font.prototype.charsToGlyphs = function (chars) {
    if (this.cMap) return charsToGlyphs.call(this, chars);
    const known = (this.glyphsByCode ??= new Array<unknown>(256).fill(null));
    const glyphs: unknown[] = [];
    for (let index = 0; index < chars.length; index++) {
      const code = chars.charCodeAt(index);
      glyphs.push((known[code] ??= this._charToGlyph(code, code === 0x20)));
    }
    return glyphs;
  };
}
