// What a page's fields and annotations show, and what its comments say.
import { hasRightToLeft } from '../../src/lib/core/strings';
import type { FileInsert } from '../../src/lib/engine/reading';
import { getTransformMatrix, type Handler, type Manager, type Page } from '../seam/internals';
import { type ParsedAnnotation, parsedAnnotations } from '../seam/parsed-annotations';
import { type Glyph, readAppearance } from '../seam/text-content';

type Shown = Pick<FileInsert, 'text' | 'glyphs' | 'labels' | 'isValue'>;

/** Their letters, if any, are icons. */
const WITHOUT_TEXT =
  /^(Link|Popup|Text|FileAttachment|Sound|Ink|Caret|Highlight|Underline|StrikeOut|Squiggly)$/;
/** pdf.js's `viewable` leaves this flag out. */
const HIDDEN = 2;
const IDENTITY = [1, 0, 0, 1, 0, 0];
/** In ems, from the baseline. */
const DESCENT = -0.22;
const ASCENT = 0.85;

const apply = ([a, b, c, d, e, f]: readonly number[], [x, y]: number[]) => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** A line is painted from the left, whichever way it is read. */
function inReadingOrder<T extends { text: string }>(line: T[]): T[] {
  if (!line.some(({ text }) => hasRightToLeft(text))) return line;
  const runs: T[][] = [];
  const isLeftToRight = ({ text }: T) => /[\p{sc=Latin}\p{N}]/u.test(text);
  for (const letter of line) {
    if (runs.length && isLeftToRight(letter) && isLeftToRight(runs[0][0])) runs[0].push(letter);
    else runs.unshift([letter]);
  }
  return runs.flat();
}

async function paintedText(annotation: ParsedAnnotation, page: Page, handler: Handler): Promise<Shown> {
  const { appearance, data } = annotation;
  if (!appearance) return { text: '' };
  const matrix = (appearance.dict.getArray('Matrix') as number[] | undefined) ?? IDENTITY;
  const bounds = (appearance.dict.getArray('BBox') as number[] | undefined) ?? [0, 0, 1, 1];
  const placing = getTransformMatrix(data.rect, bounds, matrix);
  const boxOf = ({ transform, advance }: Glyph) => {
    const corners = [0, advance]
      .flatMap((x) => [DESCENT, ASCENT].map((y) => [x, y]))
      .map((corner) => apply(placing, apply(matrix, apply(transform, corner))));
    return [Math.min, Math.max].flatMap((pick) =>
      [0, 1].map((axis) => pick(...corners.map((at) => at[axis]))),
    );
  };
  const lines: { text: string; box: number[] | null }[][] = [[]];
  for (const glyph of await readAppearance(annotation, page, handler).catch(() => [])) {
    if (glyph === '\n') lines.push([]);
    else
      lines[lines.length - 1].push(
        typeof glyph === 'string' ? { text: glyph, box: null } : { text: glyph.text, box: boxOf(glyph) },
      );
  }
  const letters = lines.flatMap((line) => [{ text: '\n', box: null }, ...inReadingOrder(line)]).slice(1);
  return {
    text: letters.map(({ text }) => text).join(''),
    glyphs: letters.flatMap(({ text, box }) => Array.from({ length: text.length }, () => box)),
  };
}

async function fieldText(field: ParsedAnnotation, painted: () => Promise<Shown>): Promise<Shown | null> {
  const { fieldType, fieldValue, password, options = [], combo, pushButton, hasOwnCanvas } = field.data;
  if (password) return null;
  if (fieldType === 'Ch') {
    if (!combo) return { text: options.map(({ displayValue }) => displayValue).join('\n') };
    const labels = new Map(options.map(({ exportValue, displayValue }) => [exportValue, displayValue]));
    const value = String([fieldValue].flat()[0] ?? '');
    return { text: labels.get(value) ?? value, labels, isValue: true };
  }
  if (fieldType !== 'Tx') return fieldType === 'Sig' || pushButton ? painted() : null;
  const value = typeof fieldValue === 'string' ? fieldValue.replace(/\r\n?/g, '\n') : '';
  const shown = await painted();
  // The appearance has the value as it is formatted, but may wrap it, cut it off or space it out in boxes.
  const letters = shown.text.replace(/\s/g, '');
  const isStale = (field as { _needAppearances?: boolean })._needAppearances;
  const isValue =
    value.replace(/\s/g, '').includes(letters) && (!hasOwnCanvas || shown.text.trim() !== value.trim());
  return { ...(isStale || isValue ? { text: value } : shown), isValue: true };
}

async function insertsOf(annotation: ParsedAnnotation, page: Page, handler: Handler): Promise<FileInsert[]> {
  const {
    id,
    subtype,
    rect: box,
    fieldName = '',
    titleObj,
    contentsObj,
    richText,
    replyType,
  } = annotation.data;
  const painted = () => paintedText(annotation, page, handler);
  if (subtype === 'Widget') {
    const shown = await fieldText(annotation, painted);
    return shown
      ? [{ source: 'field', id, name: fieldName, box, isHidden: annotation.data.hidden, ...shown }]
      : [];
  }
  if (subtype === 'Link' || subtype === 'Popup') return [];
  const common = { id, name: titleObj?.str ?? '', box };
  const said = (contentsObj.str || richText?.str || '').replace(/\r\n?/g, '\n');
  const shown = WITHOUT_TEXT.test(subtype) ? { text: '' } : await painted();
  if (subtype === 'FreeText')
    return [{ source: 'annotation', ...common, ...(shown.text.trim() ? shown : { text: said }) }];
  // The members of a group repeat their leader's comment.
  return [
    { source: 'annotation', ...common, ...shown },
    { source: 'comment', ...common, text: replyType === 'Group' ? '' : said },
  ];
}

export async function readInserts(manager: Manager, handler: Handler, number: number): Promise<FileInsert[]> {
  const page = await manager.getPage(number - 1);
  const shown = (await parsedAnnotations(page)).filter(
    ({ viewable, data }) => data.fieldType || (viewable && !(data.annotationFlags & HIDDEN)),
  );
  const inserts = await Promise.all(shown.map((one) => insertsOf(one, page, handler)));
  return inserts.flat().filter(({ text, isValue }) => isValue || text.trim());
}
