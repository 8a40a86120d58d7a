export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha. */
  readonly data: ArrayLike<number>;
}

const WHOLE = { x: 0, y: 0, width: 1, height: 1 };
/** Engines round edges differently, so a pixel may find its match this far away. */
const REACH = 2;
const TOLERANCE = 56;

/**
 * Of the pixels in a part of two pictures that either has ink on, the share that the other has no match for nearby. The
 * part is in fractions. Two blank parts give `NaN`, which passes no comparison.
 */
export function mismatch(one: Pixels, other: Pixels, part = WHOLE): number {
  const channel = ({ data, width }: Pixels, x: number, y: number, index: number) =>
    data[4 * (y * width + x) + index] ?? 255;
  const hasMatch = (from: Pixels, to: Pixels, x: number, y: number) =>
    [0, 1, 2].every((index) => {
      let [least, most] = [255, 0];
      for (let row = y - REACH; row <= y + REACH; row++) {
        for (let column = x - REACH; column <= x + REACH; column++) {
          least = Math.min(least, channel(to, column, row, index));
          most = Math.max(most, channel(to, column, row, index));
        }
      }
      const value = channel(from, x, y, index);
      return value >= least - TOLERANCE && value <= most + TOLERANCE;
    });
  let [inked, unmatched] = [0, 0];
  for (let y = Math.ceil(part.y * one.height); y < (part.y + part.height) * one.height - 1; y++) {
    for (let x = Math.ceil(part.x * one.width); x < (part.x + part.width) * one.width - 1; x++) {
      if (![one, other].some((picture) => [0, 1, 2].some((index) => channel(picture, x, y, index) < 200)))
        continue;
      inked++;
      if (!hasMatch(one, other, x, y) || !hasMatch(other, one, x, y)) unmatched++;
    }
  }
  return unmatched / inked;
}
