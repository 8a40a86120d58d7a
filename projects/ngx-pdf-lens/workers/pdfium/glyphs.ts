import type { Target } from '../../redaction/worker-messages';
import type { PdfBox } from '../../src/lib/core/geometry';
import type { PlacedWord } from '../../src/lib/engine/rewrite-messages';
import { boxOfCorners, contains, grown, middleOf, overlaps, type Point, unionOf } from '../redact/boxes';
import { type Pdfium, upTo } from './library';

export interface Glyph {
  readonly text: string;
  /** Around its ink. That is empty if PDFium has no font to draw it with. */
  readonly ink: PdfBox;
  /** Its advance, by the height of its font. */
  readonly cell: PdfBox;
  readonly origin: Point;
  /** Quarter turns, counter-clockwise. */
  readonly turns: number;
}

/** In points: how far pdf.js's idea of a glyph's place can be from PDFium's. */
const TOLERANCE = 12;
/** In points, on either side of a text's box. */
const MARGIN = 0.5;
/** The same, where only the rough place of a text is known. */
const ROUGH_MARGIN = 2;

export const hasInk = ({ ink }: Glyph) => ink.width > 0.01 && ink.height > 0.01;
export const boxOf = (glyph: Glyph) => (hasInk(glyph) ? glyph.ink : glyph.cell);
export const isBlank = ({ text }: Glyph) => !text.trim();
export const isUnder = (glyph: Glyph, boxes: readonly PdfBox[]) => {
  const middle = middleOf(boxOf(glyph));
  return boxes.some((box) => contains(box, middle));
};

/** A page's text, one UTF-16 unit or more for each of PDFium's characters, and a way to ask for the glyph of one. */
export function withText<T>(
  pdfium: Pdfium,
  page: number,
  work: (texts: string[], glyphAt: (index: number) => Glyph) => T,
): T {
  const { lib } = pdfium;
  const text = lib.FPDFText_LoadPage(page);
  // PDFium has 2 for the hyphen at a line's end.
  const texts = upTo(lib.FPDFText_CountChars(text))
    .map((index) => lib.FPDFText_GetUnicode(text, index))
    .map((code) => (code === 2 ? '-' : String.fromCodePoint(code > 0 && code <= 0x10ffff ? code : 0xfffd)));
  const glyphAt = (index: number): Glyph => {
    const [left, right, bottom, top] = pdfium.doubles(4, (a, b, c, d) =>
      lib.FPDFText_GetCharBox(text, index, a, b, c, d),
    );
    const [x, y] = pdfium.doubles(2, (a, b) => lib.FPDFText_GetCharOrigin(text, index, a, b));
    const [a, b] = pdfium.floats(6, (address) => lib.FPDFText_GetMatrix(text, index, address));
    return {
      text: texts[index],
      ink: boxOfCorners([left, bottom, right, top]),
      cell: pdfium.box((address) => lib.FPDFText_GetLooseCharBox(text, index, address)),
      origin: [x, y],
      turns: Math.round(Math.atan2(b, a) / (Math.PI / 2)) & 3,
    };
  };
  try {
    return work(texts, glyphAt);
  } finally {
    lib.FPDFText_ClosePage(text);
  }
}

export const glyphsOf = (pdfium: Pdfium, page: number) =>
  withText(pdfium, page, (texts, glyphAt) => texts.map((_, index) => glyphAt(index)));

/** Without what the two engines read differently: spaces, hyphens, accents, ligatures and case. */
const skeletonOf = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\s\p{M}\p{Sk}\p{Lm}\p{Pd}\p{C}]/gu, '')
    .toLowerCase();

const distance = ([a, b]: Point, [c, d]: Point) => Math.hypot(a - c, b - d);

function distanceTo(box: PdfBox, [x, y]: Point): number {
  return Math.hypot(
    Math.max(box.x - x, 0, x - box.x - box.width),
    Math.max(box.y - y, 0, y - box.y - box.height),
  );
}

/** Whether a line runs up or down the page. */
function isUpright(line: readonly Glyph[]): boolean {
  const [first, last] = [line[0], line[line.length - 1]].map(({ origin }) => origin);
  return distance(first, last) > 1
    ? Math.abs(first[1] - last[1]) > Math.abs(first[0] - last[0])
    : line[0].turns % 2 === 1;
}

/** Finds texts on one page by their glyphs. */
export class GlyphFinder {
  private readonly skeleton: string;
  /** For each unit of the skeleton, the index of its glyph. */
  private readonly indexes: number[];

  constructor(private readonly glyphs: readonly Glyph[]) {
    const parts = glyphs.map(({ text }) => skeletonOf(text));
    this.skeleton = parts.join('');
    this.indexes = parts.flatMap((part, index) => Array<number>(part.length).fill(index));
  }

  /** A text's glyphs, and the boxes that cover them: as long as the glyphs, and as high as the line. */
  find({ text = '', boxes }: Target): { glyphs: Glyph[]; boxes: PdfBox[] } {
    const glyphs = this.occurrenceAt(skeletonOf(text), boxes);
    if (!glyphs) {
      const rough = boxes.map((box) =>
        box.width >= box.height ? grown(box, ROUGH_MARGIN, MARGIN) : grown(box, MARGIN, ROUGH_MARGIN),
      );
      return {
        glyphs: this.glyphs.filter((glyph) => !isBlank(glyph) && isUnder(glyph, rough)),
        boxes: rough,
      };
    }
    const nearest = (glyph: Glyph) => {
      const middle = middleOf(boxOf(glyph));
      return boxes.reduce((best, box) => (distanceTo(box, middle) < distanceTo(best, middle) ? box : best));
    };
    const lines = [...Map.groupBy(glyphs, nearest)].map(([rough, line]) => {
      const ink = unionOf(line.map(boxOf));
      const { x, y, width, height } = unionOf([ink, rough]);
      return isUpright(line)
        ? grown(this.clearOfOtherLines({ ...ink, x, width }, ink, 'x'), 0, MARGIN)
        : grown(this.clearOfOtherLines({ ...ink, y, height }, ink, 'y'), MARGIN, 0);
    });
    // An accent may be a glyph of its own, before or after the letters.
    const accents = this.glyphs.filter(
      (glyph) => !isBlank(glyph) && !skeletonOf(glyph.text) && isUnder(glyph, lines),
    );
    return { glyphs: [...glyphs, ...accents], boxes: lines };
  }

  /** A font's size can be far more than its line's height, as in the text layer of a scan. */
  private clearOfOtherLines(box: PdfBox, ink: PdfBox, axis: 'x' | 'y'): PdfBox {
    const size = axis === 'x' ? 'width' : 'height';
    const endOf = (one: PdfBox) => one[axis] + one[size];
    let start = box[axis];
    let end = endOf(box);
    for (const glyph of this.glyphs.filter((one) => overlaps(box, boxOf(one)) && skeletonOf(one.text))) {
      const other = boxOf(glyph);
      const middle = other[axis] + other[size] / 2;
      if (middle < ink[axis]) start = Math.max(start, Math.min(endOf(other), ink[axis]));
      if (middle > endOf(ink)) end = Math.min(end, Math.max(other[axis], endOf(ink)));
    }
    return { ...box, [axis]: start, [size]: end - start };
  }

  private occurrenceAt(wanted: string, boxes: readonly PdfBox[]): Glyph[] | undefined {
    const middle = middleOf(unionOf(boxes));
    const reach = boxes.map((box) => grown(box, TOLERANCE));
    let best: { glyphs: Glyph[]; offset: number } | undefined;
    // The engines may order right-to-left text differently.
    for (const form of wanted ? new Set([wanted, [...wanted].reverse().join('')]) : []) {
      for (let at = this.skeleton.indexOf(form); at >= 0; at = this.skeleton.indexOf(form, at + 1)) {
        const glyphs = this.glyphs
          .slice(this.indexes[at], this.indexes[at + form.length - 1] + 1)
          .filter((glyph) => !isBlank(glyph));
        if (
          !glyphs.every((glyph) => isUnder(glyph, reach)) ||
          !glyphs.some((glyph) => boxes.some((box) => overlaps(grown(box, 1), boxOf(glyph))))
        )
          continue;
        const offset = distance(middle, middleOf(unionOf(glyphs.map(boxOf))));
        if (!best || offset < best.offset) best = { glyphs, offset };
      }
    }
    return best?.glyphs;
  }
}

/** The words of a page that lie in its view and under none of the boxes. */
export function wordsOutside(glyphs: readonly Glyph[], boxes: readonly PdfBox[], view: PdfBox): PlacedWord[] {
  const words: Glyph[][] = [[]];
  for (const glyph of glyphs) {
    const { cell } = glyph;
    const last = words[words.length - 1].at(-1);
    const core = grown(cell, -cell.width / 4, -cell.height / 3);
    const isKept =
      !isBlank(glyph) &&
      isUnder(glyph, [view]) &&
      !isUnder(glyph, boxes) &&
      !boxes.some((box) => overlaps(box, core));
    if (last && (!isKept || !overlaps(grown(last.cell, Math.max(cell.width, cell.height) / 4), cell)))
      words.push([]);
    if (isKept) words[words.length - 1].push(glyph);
  }
  return words
    .filter((word) => word.length)
    .map((word) => {
      const turns = isUpright(word) && word[0].turns % 2 === 0 ? 3 : word[0].turns;
      // In the order in which they stand, which is how a reader of PDFs expects right-to-left text.
      const along = ({ origin }: Glyph) => origin[turns % 2] * (turns < 2 ? 1 : -1);
      const text = word.toSorted((a, b) => along(a) - along(b)).map((glyph) => glyph.text);
      return { ...unionOf(word.map(({ cell }) => cell)), text: text.join(''), turns };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
}
