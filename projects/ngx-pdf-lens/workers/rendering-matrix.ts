type Matrix = ArrayLike<number>;

/**
 * The text rendering matrix of ISO 32000, 9.4.4, which pdf.js's worker needs twice for each glyph. Its own two products
 * make three arrays. The terms are summed in the same order here, so the results are the same.
 */
export function renderingMatrix(
  ctm: Matrix,
  text: Matrix,
  width: number,
  height: number,
  rise: number,
): number[] {
  const a = text[0] * width;
  const b = text[1] * width;
  const c = text[2] * height;
  const d = text[3] * height;
  const x = text[2] * rise + text[4];
  const y = text[3] * rise + text[5];
  return [
    ctm[0] * a + ctm[2] * b,
    ctm[1] * a + ctm[3] * b,
    ctm[0] * c + ctm[2] * d,
    ctm[1] * c + ctm[3] * d,
    ctm[0] * x + ctm[2] * y + ctm[4],
    ctm[1] * x + ctm[3] * y + ctm[5],
  ];
}
