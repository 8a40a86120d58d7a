import { type PageSize, rectToPdfPoints, type ɵRedactedPage, type ɵRedactedTerm } from 'ngx-pdf-lens';
import type { PdfRedactionMark } from './types';
import type { Target } from './worker-messages';

/** What is to happen to one page. */
export interface PagePlan extends Pick<ɵRedactedPage, 'page' | 'isWhole' | 'cuts'> {
  readonly targets: readonly Target[];
}

/** A longer text hardly stands in a title or an address. */
const LONGEST_TERM = 300;

export function planOf(marks: readonly PdfRedactionMark[], size: PageSize, defaultLabel: string): PagePlan {
  const boxesOf = ({ rects }: PdfRedactionMark) => rects.map((rect) => rectToPdfPoints(rect, size));
  const labelOf = ({ label = defaultLabel }: PdfRedactionMark) =>
    label.replace(/\s+/g, ' ').trim() || undefined;
  const whole = marks.find(({ kind }) => kind === 'page');
  const isCut = ({ source }: PdfRedactionMark) => source === 'field' || source === 'comment';
  return {
    page: size.page,
    isWhole: !!whole,
    // A free text or a stamp goes whole, and so counts as an area.
    targets: (whole ? [whole] : marks.filter((mark) => !isCut(mark))).map((mark) => ({
      boxes: boxesOf(mark),
      text: mark.kind === 'text' && mark.source === 'page' ? mark.text : undefined,
      label: labelOf(mark),
    })),
    cuts: marks.flatMap((mark) => {
      const { source, before, text, after } = mark;
      return source === 'page' ? [] : { source, before, text, after, boxes: boxesOf(mark) };
    }),
  };
}

/** The marked texts themselves, beside the searches that may have found them. */
export function termsOf(
  marks: readonly PdfRedactionMark[],
  ofSearches: readonly ɵRedactedTerm[],
): ɵRedactedTerm[] {
  const texts = new Set(marks.map(({ text }) => text.replace(/\s+/g, ' ').trim()));
  const own = [...texts].filter((text) => /[\p{L}\d]/u.test(text) && text.length <= LONGEST_TERM);
  return [...ofSearches, ...own.map((pattern) => ({ pattern, entireWord: true }))];
}
