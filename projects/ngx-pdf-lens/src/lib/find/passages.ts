// A phrase can pass over what interrupts the text. These are the places where it would, each as one string.
import type { TextPart, TextRange } from '../core/types';
import type { Stretch, TextEdit } from '../engine/reading';
import { shownText } from '../document/text/shown-text';

export interface FlowingPage {
  readonly page: number;
  readonly text: string;
  readonly edits: readonly TextEdit[];
  /** Without running heads and feet. */
  readonly stretches: readonly Stretch[];
}

interface Piece {
  readonly of: FlowingPage;
  readonly start: number;
  end: number;
  readonly isInline: boolean | undefined;
}

/** What a search has to know of a passage until a match is found over one of its joints. */
export interface PassageText {
  readonly text: string;
  /** The offset at which each piece but the last ends. */
  readonly joints: readonly number[];
}

export class Passage {
  private text = '';
  /** Where each piece starts and ends in it. */
  private readonly bounds: number[] = [];

  constructor(private readonly pieces: readonly Piece[]) {
    for (const piece of pieces) {
      const { text, edits } = piece.of;
      if (this.bounds.length && !piece.isInline) this.text += '\n';
      this.bounds.push(this.text.length);
      this.text += edits.length ? shownText(text, edits, piece).text : text.slice(piece.start, piece.end);
      this.bounds.push(this.text.length);
    }
  }

  toText(): PassageText {
    return { text: this.text, joints: this.pieces.slice(1).map((_, index) => this.bounds[2 * index + 1]) };
  }

  /** Where a range of it is in the pages' texts. */
  partsOf(range: TextRange): TextPart[] {
    return this.pieces.flatMap((piece, index) => {
      const { page, text, edits } = piece.of;
      const [start, end] = this.bounds.slice(2 * index);
      const own = { start: Math.max(range.start, start) - start, end: Math.min(range.end, end) - start };
      return own.end > own.start ? { page, ...shownText(text, edits, piece).toSource(own) } : [];
    });
  }
}

/** Neighbours in the page's text become one piece, since a phrase over them is found on the page itself. */
function addPieces(pieces: Piece[], of: FlowingPage, withNotes: boolean): void {
  for (const { start, end, isInline, isNote } of of.stretches) {
    if (isNote && !withNotes) continue;
    const last = pieces.at(-1);
    if (last?.of === of && last.end <= start && !of.text.slice(last.end, start).trim()) last.end = end;
    else pieces.push({ of, start, end, isInline });
  }
}

/** Keeps `reach` characters on either side of each joint. */
function aroundJoints(pieces: readonly Piece[], reach: number): Piece[][] {
  const groups: Piece[][] = [[]];
  for (const piece of pieces) {
    const { of, start, end, isInline } = piece;
    const isLong = end - start > 2 * reach;
    groups[groups.length - 1].push(isLong ? { of, start, end: start + reach, isInline } : piece);
    if (isLong) groups.push([{ of, start: end - reach, end, isInline: false }]);
  }
  return groups.filter((group) => group.length > 1);
}

const isAlike = (a: readonly Piece[], b: readonly Piece[]) =>
  a.length === b.length &&
  a.every(({ of, start, end }, at) => of === b[at].of && start === b[at].start && end === b[at].end);

/** The joints within a page, and those with the next page if that is given. */
export function passagesOf(page: FlowingPage, next: FlowingPage | undefined, reach: number): Passage[] {
  const body: Piece[] = [];
  // Small print may be a listing or a long footnote that itself runs on, and what looks like a running head may be none.
  const withNotes: Piece[] = [];
  const whole: Piece[] = [];
  for (const of of next ? [page, next] : [page]) {
    addPieces(body, of, false);
    addPieces(withNotes, of, true);
    whole.push({ of, start: 0, end: of.text.trimEnd().length, isInline: false });
  }
  const groups: Piece[][] = [];
  for (const pieces of [body, withNotes, whole]) {
    for (const group of aroundJoints(pieces, reach))
      if (group[0].of === page && !groups.some((other) => isAlike(other, group))) groups.push(group);
  }
  return groups.map((group) => new Passage(group));
}
