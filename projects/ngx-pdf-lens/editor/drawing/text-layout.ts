import { lineThrough, type Part } from './drawing';
import { widthOf } from './fonts';
import type { Paragraph, TextStyle } from './rich-text';

interface Run {
  text: string;
  readonly style: TextStyle;
}

/** In font sizes. The first baseline is one font size down. */
export const LINE_HEIGHT = 1.35;
const TIGHT_LINE_HEIGHT = 1.15;
const DESCENT = 0.2;
/** Rounding must not break a line that a box was made to fit. */
const SLACK = 0.05;
/** A line can break after spaces and hyphens, and between the letters of scripts that have no spaces. */
const WORDS =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}][\u3001\u3002\uff0c\uff01\uff1f]*\s*|[^ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}-]*-* */gu;

/** Acrobat sets raised and lowered text at two thirds of its size. */
const shareOf = ({ rise }: TextStyle) => (rise ? 2 / 3 : 1);
const widthOfRun = ({ text, style }: Run) => widthOf(text, style) * style.size * shareOf(style);
const sizeOf = (line: readonly Run[]) => line.reduce((most, { style }) => Math.max(most, style.size), 0);
const trimmed = (line: readonly Run[]) =>
  line.map((run, index) => (index < line.length - 1 ? run : { ...run, text: run.text.trimEnd() }));
const widthOfLine = (line: readonly Run[]) => line.reduce((sum, run) => sum + widthOfRun(run), 0);

function wrap(paragraph: Paragraph, width: number): Run[][] {
  const lines: Run[][] = [[]];
  let used = 0;
  const add = (text: string, style: TextStyle, canSplit: boolean) => {
    const needed = widthOfRun({ text: text.trimEnd(), style });
    if (needed > width + SLACK && canSplit) {
      for (const { segment } of new Intl.Segmenter().segment(text)) add(segment, style, false);
      return;
    }
    if (used && needed && used + needed > width + SLACK) {
      lines.push([]);
      used = 0;
    }
    const line = lines[lines.length - 1];
    const last = line.at(-1);
    if (last?.style === style) last.text += text;
    else line.push({ text, style });
    used += widthOfRun({ text, style });
  };
  for (const { text, style } of paragraph) {
    for (const word of text.normalize().replaceAll('\t', '    ').match(WORDS) ?? []) add(word, style, true);
  }
  return lines.map(trimmed);
}

const linesOf = (paragraphs: readonly Paragraph[], width: number) =>
  paragraphs.flatMap((paragraph) => wrap(paragraph, width));
const heightOf = (lines: readonly Run[][], leading: number) =>
  lines.reduce((sum, line) => sum + sizeOf(line) * leading, 0);

/** The room that a text needs, if it may be that wide. */
export function measure(
  paragraphs: readonly Paragraph[],
  maxWidth: number,
): { width: number; height: number } {
  const lines = linesOf(paragraphs, maxWidth);
  return {
    width: lines.reduce((most, line) => Math.max(most, widthOfLine(line)), 0),
    height: heightOf(lines, LINE_HEIGHT),
  };
}

function partsOf({ text, style }: Run, x: number, baseline: number, scale: number): Part[] {
  const { color, underline, strikeOut, rise = 0 } = style;
  const size = style.size * scale * shareOf(style);
  const width = widthOf(text, style) * size;
  const y = baseline - rise * scale * shareOf(style);
  const rule = (at: number): Part => ({
    type: 'path',
    path: lineThrough([
      [x, at],
      [x + width, at],
    ]),
    stroke: color,
    width: size / 16,
  });
  return [
    ...(text.trim()
      ? [{ type: 'text', text, font: style, size, width, color, matrix: [1, 0, 0, 1, x, y] } as const]
      : []),
    ...(underline ? [rule(y + size * 0.1)] : []),
    ...(strikeOut ? [rule(y - size * 0.3)] : []),
  ];
}

/** Wraps a text into a box at the origin. Where it would not fit, its lines close up and then it shrinks. With `isTight` they are close anyway. */
export function layOut(
  paragraphs: readonly Paragraph[],
  width: number,
  height: number,
  isTight: boolean,
): Part[] {
  let scale = 1;
  let lines = linesOf(paragraphs, width);
  const overflows = (leading: number) => {
    const unused = sizeOf(lines.at(-1) ?? []) * (leading - 1 - DESCENT);
    return (heightOf(lines, leading) - Math.max(0, unused)) * scale > height + SLACK;
  };
  const leading = isTight || overflows(LINE_HEIGHT) ? TIGHT_LINE_HEIGHT : LINE_HEIGHT;
  while (overflows(leading) && scale > 0.02) {
    scale *= 0.93;
    lines = linesOf(paragraphs, width / scale);
  }
  let top = 0;
  return lines.flatMap((line) => {
    const baseline = top + sizeOf(line) * scale * Math.min(1, leading - DESCENT);
    top += sizeOf(line) * scale * leading;
    const share = { left: 0, center: 0.5, right: 1 }[line[0]?.style.align ?? 'left'];
    let x = (width - widthOfLine(line) * scale) * share;
    return line.flatMap((run) => {
      const parts = partsOf(run, x, baseline, scale);
      x += widthOfRun(run) * scale;
      return parts;
    });
  });
}

/** One line, centred on a point of its baseline, and no wider than `maxWidth`. */
export function centredLine(
  text: string,
  style: TextStyle,
  x: number,
  baseline: number,
  maxWidth: number,
): Part[] {
  const run = { text: text.replace(/\s+/g, ' '), style };
  const scale = Math.min(1, maxWidth / widthOfRun(run));
  // A line that shrinks keeps the height of its middle.
  return partsOf(run, x - (widthOfRun(run) * scale) / 2, baseline - (1 - scale) * style.size * 0.35, scale);
}
