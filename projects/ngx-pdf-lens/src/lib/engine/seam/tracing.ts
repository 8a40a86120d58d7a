import type { Pdfjs } from '../pdfjs';

/** A signature in any unit, before it has a place. Each line is `x, y, x, y, …`. */
export interface Handwriting {
  readonly lines: readonly ArrayLike<number>[];
  /** Whether the lines are edges to fill, and not the path of a pen. */
  readonly areOutlines: boolean;
}

/** pdf.js wants a page to fit the result to. We use only the lines from before that. */
const ANY_PAGE = [1000, 1000, 0, 0] as const;

const outlinesOf = (traced: unknown): Handwriting => ({
  lines: (traced as { newCurves: ArrayLike<number>[] } | null)?.newCurves ?? [],
  areOutlines: true,
});

export function traceText({ SignatureExtractor }: Pdfjs['core'], text: string, field: Element): Handwriting {
  const { fontFamily, fontStyle, fontWeight } = getComputedStyle(field);
  return outlinesOf(
    SignatureExtractor.extractContoursFromText(text, { fontFamily, fontStyle, fontWeight }, ...ANY_PAGE),
  );
}

export const traceImage = ({ SignatureExtractor }: Pdfjs['core'], bitmap: ImageBitmap): Handwriting =>
  outlinesOf(SignatureExtractor.process(bitmap, ...ANY_PAGE));
