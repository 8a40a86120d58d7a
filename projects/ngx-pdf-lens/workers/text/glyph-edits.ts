// Letters that are painted twice, and gaps that are no spaces. The figures are those that Poppler goes by.
import type { TextEdit } from '../../src/lib/engine/reading';
import { type Content, type Glyph, LEAST_TRACKING } from '../seam/text-content';
import type { PlacedItem } from './read-page';

/** In ems: how far a glyph can lie from its twin, along the line and across it. */
const TWIN_ALONG = 0.1;
const TWIN_ACROSS = 0.2;
/** In a line of single letters, a gap up to this many times the narrowest is no space, unless it is over the limit. */
const SPACED_FACTOR = 1.3;
const SPACED_LIMIT = 0.4;
/** In ems: what kerning adds to letter spacing, and the gap that ends a line. */
const KERNING = 0.1;
const LINE_GAP = 1.5;
const SPACED_LETTERS = /^(?=.*\p{L} \p{L})\S( \S){2,}$/u;

interface Letter extends Glyph {
  /** Its characters in the page's text. */
  readonly offsets: number[];
  readonly followsSpace: boolean;
}

/** Where `b` starts, in ems along and across `a`'s line, from `a`'s start. */
export function offsetOf({ transform }: Pick<Glyph, 'transform'>, other: Pick<Glyph, 'transform'>) {
  // Read by index, since destructuring an array is slow, and this runs for each item of the document.
  const a = transform[0];
  const b = transform[1];
  const c = transform[2];
  const d = transform[3];
  const dx = other.transform[4] - transform[4];
  const dy = other.transform[5] - transform[5];
  const determinant = a * d - b * c;
  return { along: (d * dx - c * dy) / determinant, across: Math.abs((a * dy - b * dx) / determinant) };
}

function isTwin(a: Pick<Glyph, 'transform'>, b: Pick<Glyph, 'transform'>): boolean {
  const { along, across } = offsetOf(a, b);
  return Math.abs(along) < TWIN_ALONG && across < TWIN_ACROSS;
}

function startsOn(last: PlacedItem, item: PlacedItem): boolean {
  const { along, across } = offsetOf(last, item);
  const length = last.width / Math.hypot(last.transform[0], last.transform[1]);
  return (
    across < TWIN_ACROSS && along > -TWIN_ALONG && along < length - 0.2 && last.str.includes(item.str[0])
  );
}

/** Reading single glyphs takes as long again, so only pages with a sign of either fault get it. */
export function needsGlyphs(items: readonly PlacedItem[], { hasTracking }: Content): boolean {
  const seen = new Map<string, PlacedItem[]>();
  return items.some((item, index) => {
    const { str } = item;
    if ((str[1] === ' ' && SPACED_LETTERS.test(str)) || (hasTracking && /\p{L} \p{L} \p{L}/u.test(str)))
      return true;
    if (index > 0 && startsOn(items[index - 1], item)) return true;
    const alike = seen.get(str);
    if (!alike) seen.set(str, [item]);
    else if (alike.some((one) => isTwin(one, item))) return true;
    // A table of numbers must not be compared each with each.
    else if (alike.length < 100) alike.push(item);
    return false;
  });
}

/** Finds each glyph's characters. An item has those of its glyphs, but right-to-left ones in another order. */
function lettersOf(
  text: string,
  items: readonly PlacedItem[],
  glyphs: readonly (Glyph | string)[],
): Letter[] {
  const letters: Letter[] = [];
  let next = 0;
  let free: number[] = [];
  let followsSpace = false;
  for (const glyph of glyphs) {
    if (typeof glyph === 'string') continue;
    if (/^\s/.test(glyph.text)) {
      followsSpace = true;
      continue;
    }
    const offsets: number[] = [];
    for (const unit of glyph.text.replace(/\s/g, '').split('')) {
      if (!free.length && next < items.length) {
        const { str, start } = items[next++];
        free = Array.from(str.matchAll(/\S/g), ({ index }) => start + index);
        if (/[\u0590-\u08ff\ufb1d-\ufefc]/.test(str)) free.reverse();
      }
      const at = free.findIndex((offset) => text[offset] === unit);
      if (at >= 0) offsets.push(...free.splice(at, 1));
      // pdf.js drops these from right-to-left text. After any other surprise the offsets would be wrong.
      else if (unit !== '<' && unit !== '>') return letters;
    }
    if (offsets.length) letters.push({ ...glyph, offsets, followsSpace });
    followsSpace = false;
  }
  return letters;
}

function twinsIn(letters: readonly Letter[]): Set<Letter> {
  const twins = new Set<Letter>();
  const cells = new Map<string, Letter[]>();
  for (const letter of letters) {
    const [, , c, d, x, y] = letter.transform;
    const size = Math.round(Math.hypot(c, d)) || 1;
    const cellAt = (shift: number) => `${letter.text} ${size} ${Math.round((x + y) / size) + shift}`;
    const near = [-1, 0, 1].flatMap((shift) => cells.get(cellAt(shift)) ?? []);
    if (near.some((one) => isTwin(one, letter))) twins.add(letter);
    else cells.set(cellAt(0), [...(cells.get(cellAt(0)) ?? []), letter]);
  }
  return twins;
}

/** The pairs of neighbours that belong to one word in spite of their gap. */
function spacedPairs(letters: readonly Letter[]): [Letter, Letter][] {
  const lines: { pair: [Letter, Letter]; gap: number }[][] = [[]];
  letters.slice(1).forEach((letter, index) => {
    const last = letters[index];
    const { along, across } = offsetOf(last, letter);
    const gap = along - last.advance;
    if (across > 0.5 || gap < -0.5 || gap > LINE_GAP + 2 * last.tracking) lines.push([]);
    else lines[lines.length - 1].push({ pair: [last, letter], gap });
  });
  return lines.flatMap((line) => {
    const narrowest = line.reduce((least, { gap }) => Math.min(least, gap), Infinity);
    const limit =
      line.length > 1 && narrowest > KERNING ? Math.min(SPACED_FACTOR * narrowest, SPACED_LIMIT) : 0;
    // Some programs set a single word gap by letter spacing, so it takes two gaps in a row.
    const tracked = line.map(({ pair: [{ tracking }, next], gap }) => {
      const isSet = tracking >= LEAST_TRACKING && tracking < 1 && !next.followsSpace;
      return isSet && Math.abs(gap - tracking) < KERNING;
    });
    const isSpacedLine = tracked.some((is, at) => is && tracked[at + 1] && tracked[at + 2]);
    const isTracked = (at: number) => tracked[at] && (isSpacedLine || tracked[at - 1] || tracked[at + 1]);
    return line
      .filter(({ pair, gap }, at) => !pair[1].followsSpace && (gap < limit || isTracked(at)))
      .map(({ pair }) => pair);
  });
}

/** What to drop from a page's text, so that it reads as the page shows. */
export function glyphEdits(
  text: string,
  items: readonly PlacedItem[],
  glyphs: readonly (Glyph | string)[],
): TextEdit[] {
  const letters = lettersOf(text, items, glyphs);
  const twins = twinsIn(letters);
  const dropped = new Set([...twins].flatMap(({ offsets }) => offsets));
  for (const pair of spacedPairs(letters.filter((letter) => !twins.has(letter)))) {
    const [first, second] = pair.map(({ offsets }) => offsets).sort((a, b) => a[0] - b[0]);
    for (let at = Math.max(...first) + 1; at < Math.min(...second); at++)
      if (text[at] === ' ') dropped.add(at);
  }
  const edits: { start: number; end: number; text: string }[] = [];
  for (const at of [...dropped].sort((a, b) => a - b)) {
    const last = edits.at(-1);
    // The spaces within a line that is painted again go with it.
    const joins =
      last && (last.end === at || (last.end + 1 === at && text[last.end] === ' ' && text[at] !== ' '));
    if (joins) last.end = at + 1;
    else edits.push({ start: at, end: at + 1, text: '' });
  }
  return edits;
}
