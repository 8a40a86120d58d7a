import { type PageRect, type PageSize, PdfError } from 'ngx-pdf-lens';
import type { PdfTimelineMark } from './types';

/** A line in a page's points, of which the share `drawn` shows. */
export interface Stroke {
  readonly path: string;
  readonly width: number;
  readonly drawn: number;
  readonly mark: PdfTimelineMark;
}

export interface Writing {
  readonly mark: PdfTimelineMark & { readonly type: 'text' };
  readonly written: string;
  readonly rest: string;
}

const PEN = 2;
const ARROW_HEAD = 11;

const share = (value: number) => Math.min(Math.max(value, 0), 1);

export const isShowing = ({ start, until }: PdfTimelineMark, time: number) =>
  time >= start && time < (until ?? Infinity);

const progressOf = ({ start, end }: PdfTimelineMark, time: number) =>
  end > start ? share((time - start) / (end - start)) : 1;

/** The boxes that a mark covers. */
export function rectsOf(mark: PdfTimelineMark): readonly PageRect[] {
  if (mark.type !== 'arrow') return 'rects' in mark ? mark.rects : [mark.rect];
  const { from, to } = mark;
  const x = Math.min(from.x, to.x);
  const y = Math.min(from.y, to.y);
  return [{ page: from.page, x, y, width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) }];
}

export function checkMarks(marks: readonly PdfTimelineMark[] | null | undefined): readonly PdfTimelineMark[] {
  const isBox = (rect?: PageRect) =>
    !!rect && rect.page >= 1 && Number.isFinite(rect.x + rect.y + rect.width + rect.height);
  marks?.forEach((mark, index) => {
    const refuse = (problem: string) =>
      new PdfError('invalid-argument', `The timeline's marks[${index}] ${problem}.`);
    if (!(mark.start <= mark.end)) throw refuse('needs a start and an end in seconds, in that order');
    const fields = {
      highlight: ['rects'],
      underline: ['rects'],
      circle: ['rect'],
      arrow: ['from', 'to'],
      text: ['rect', 'text'],
    }[mark.type];
    if (!fields) throw refuse('needs a type: highlight, underline, circle, arrow or text');
    if (!fields.every((name) => name in mark) || !rectsOf(mark).every(isBox))
      throw refuse(`needs ${fields.join(' and ')}, with a page and numbers`);
  });
  return marks ?? [];
}

function lineStrokes(mark: PdfTimelineMark, progress: number, size: PageSize): Stroke[] {
  const rects = rectsOf(mark);
  let toGo = progress * rects.reduce((sum, { width }) => sum + width, 0);
  return rects.flatMap(({ page, x, y, width, height }) => {
    const drawn = progress === 1 ? 1 : share(toGo / width);
    toGo -= width;
    const isMarker = mark.type === 'highlight';
    const path = `M${x * size.width} ${(y + (isMarker ? height / 2 : height)) * size.height}h${width * size.width}`;
    return page === size.page ? { mark, path, drawn, width: isMarker ? height * size.height : PEN } : [];
  });
}

/** An ellipse that clears the box's corners, from its top and round clockwise. */
function circleStroke(
  mark: PdfTimelineMark,
  { x, y, width, height }: PageRect,
  drawn: number,
  size: PageSize,
): Stroke {
  const rx = width * size.width * 0.62 + PEN;
  const ry = height * size.height * 0.72 + PEN;
  const top = `${(x + width / 2) * size.width} ${(y + height / 2) * size.height - ry}`;
  return {
    mark,
    drawn,
    width: PEN,
    path: `M${top}a${rx} ${ry} 0 0 1 0 ${2 * ry}a${rx} ${ry} 0 0 1 0 ${-2 * ry}`,
  };
}

/** The shaft first, then the head. */
function arrowStrokes(
  mark: PdfTimelineMark & { type: 'arrow' },
  progress: number,
  { width, height }: PageSize,
): Stroke[] {
  const x1 = mark.from.x * width;
  const y1 = mark.from.y * height;
  const x2 = mark.to.x * width;
  const y2 = mark.to.y * height;
  const back = Math.atan2(y1 - y2, x1 - x2);
  const barb = (turn: number) =>
    `M${x2} ${y2}l${ARROW_HEAD * Math.cos(back + turn)} ${ARROW_HEAD * Math.sin(back + turn)}`;
  const head = progress === 1 ? 1 : share((progress - 0.8) / 0.2);
  return [
    { mark, width: PEN, path: `M${x1} ${y1}L${x2} ${y2}`, drawn: share(progress / 0.8) },
    ...[barb(0.5), barb(-0.5)].map((path) => ({ mark, width: PEN, path, drawn: head })),
  ];
}

/** By whole characters as a reader sees them, so no script is cut inside one. */
function write(mark: Writing['mark'], progress: number): Writing {
  const characters = Array.from(new Intl.Segmenter().segment(mark.text), ({ segment }) => segment);
  const count = Math.floor(progress * characters.length);
  return { mark, written: characters.slice(0, count).join(''), rest: characters.slice(count).join('') };
}

/** What a page shows at a time. It depends on nothing else, so seeking in any direction is right. */
export function pictureAt(marks: readonly PdfTimelineMark[], time: number, size: PageSize) {
  const strokes: Stroke[] = [];
  const writings: Writing[] = [];
  for (const mark of marks.filter((one) => isShowing(one, time))) {
    const progress = progressOf(mark, time);
    if (mark.type === 'text') writings.push(write(mark, progress));
    else if (mark.type === 'arrow') strokes.push(...arrowStrokes(mark, progress, size));
    else if (mark.type === 'circle') strokes.push(circleStroke(mark, mark.rect, progress, size));
    else strokes.push(...lineStrokes(mark, progress, size));
  }
  return { strokes: strokes.filter(({ drawn }) => drawn > 0), writings };
}
