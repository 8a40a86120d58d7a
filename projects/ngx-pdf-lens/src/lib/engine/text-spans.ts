import type { TextItem } from './page-text';

type Span = readonly [start: number, end: number];

const USUAL_WIDTH = 0.5;
const SPACE_WIDTH = 0.28;
/** In a line that runs right to left, these still run left to right. */
const LEFT_TO_RIGHT_RUN = /[\p{sc=Latin}\d](?:[\p{sc=Latin}\d .,:/-]*[\p{sc=Latin}\d])?/gu;

/** In ems, per UTF-16 unit. */
function advancesOf(item: TextItem, widths: ReadonlyMap<string, number> | undefined): number[] {
  const advances = [...item.str].flatMap((char) => {
    const guess = /\p{M}/u.test(char) ? 0 : char === ' ' && widths ? SPACE_WIDTH : USUAL_WIDTH;
    const width = widths?.get(char) ?? guess;
    return char.length === 1 ? [width] : [width, 0];
  });
  // Justified text stretches its spaces and not its letters.
  const spaces = item.str.split(' ').length - 1;
  const ems = item.width / Math.hypot(item.transform[0], item.transform[1]);
  const stretch = (ems - advances.reduce((sum, advance) => sum + advance, 0)) / spaces;
  if (!widths || !(stretch > -0.15 && stretch < 0.5)) return advances;
  return advances.map((advance, index) => (item.str[index] === ' ' ? advance + stretch : advance));
}

/** The indices of an item's characters, from left to right on the page. */
function visualOrder({ str, dir }: TextItem): number[] {
  const order = Array.from({ length: str.length }, (_, index) => index);
  if (dir !== 'rtl') return order;
  for (const { 0: run, index } of str.matchAll(LEFT_TO_RIGHT_RUN)) {
    order.splice(index, run.length, ...order.slice(index, index + run.length).reverse());
  }
  return order.reverse();
}

/** Where each character of an item starts and ends, in fractions of the item's length. */
export function spansOf(item: TextItem, widths: ReadonlyMap<string, number> | undefined): Span[] {
  const advances = advancesOf(item, widths);
  const total = advances.reduce((sum, advance) => sum + advance, 0);
  const spans: Span[] = [];
  let position = 0;
  for (const index of visualOrder(item)) {
    spans[index] = total ? [position / total, (position += advances[index]) / total] : [0, 1];
  }
  return spans;
}
