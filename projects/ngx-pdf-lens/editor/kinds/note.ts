import type { PdfBox } from 'ngx-pdf-lens';
import { type Drawing, parsePath, transform } from '../drawing/drawing';
import { paintEntries } from '../formats/entries';
import { boxOf, paintOf, textOf, YELLOW } from '../model/fields';
import { mapBox, middleOf, NOTE_SIZE, type PageSpace } from '../model/geometry';
import type { NoteShape } from '../shapes';
import type { Kind } from './kind';

const BUBBLE =
  'M4 2.5L16 2.5C17.2 2.5 18 3.3 18 4.5L18 12C18 13.2 17.2 14 16 14L9.5 14L5.5 17.8L5.5 14L4 14C2.8 14 2 13.2 2 12L2 4.5C2 3.3 2.8 2.5 4 2.5Z';
const DISC = 'M10 2C14.4 2 18 5.6 18 10C18 14.4 14.4 18 10 18C5.6 18 2 14.4 2 10C2 5.6 5.6 2 10 2Z';
const SHEET = 'M3.5 2L16.5 2L16.5 13.5L12 18L3.5 18Z';

/** On a grid of 20: the figure that takes the colour, and the lines on it. */
const ICONS = new Map([
  ['Comment', [BUBBLE, 'M5.5 6.5L14.5 6.5M5.5 10L11.5 10']],
  ['Note', [SHEET, 'M6.5 6L13.5 6M6.5 9.5L13.5 9.5M12 18L12 13.5L16.5 13.5']],
  ['Help', [DISC, 'M7.5 8C7.5 4.5 12.5 4.5 12.5 8C12.5 9.8 10 9.5 10 12M10 14.5L10 14.6']],
  ['Insert', ['M10 3L18 17L2 17Z']],
  ['NewParagraph', ['M10 2L16 10L4 10Z', 'M5 18L5 13L8.5 18L8.5 13M12 18L12 13L15 13L15 15.5L12 15.5']],
  ['Paragraph', [DISC, 'M13 15L13 5.5L9 5.5C5.8 5.5 5.8 10.5 9 10.5L10 10.5M10 5.5L10 15']],
  [
    'Key',
    ['M2 15L9 8C8 3 13 0.5 16.5 3.5C19.5 7 17 12 12 11L10 13L8 13L8 15L6 15L6 18L2 18Z', 'M14 6L14 6.1'],
  ],
  ['Check', ['M2 11L5 8.5L8 12L15.5 2L18 4L8 18Z']],
  ['Cross', ['M2 5L5 2L10 7L15 2L18 5L13 10L18 15L15 18L10 13L5 18L2 15L7 10Z']],
  ['Circle', [DISC]],
  ['Star', ['M10 1.5L12.4 7.3L18.5 7.7L13.8 11.7L15.3 17.8L10 14.5L4.7 17.8L6.2 11.7L1.5 7.7L7.6 7.3Z']],
  ['RightArrow', ['M2 7L10 7L10 2.5L18 10L10 17.5L10 13L2 13Z']],
  ['RightPointer', ['M2 3L18 10L2 17L6.5 10Z']],
  ['UpArrow', ['M7 18L7 10L2.5 10L10 2L17.5 10L13 10L13 18Z']],
  ['UpLeftArrow', ['M3 3L14 3L11 6L18 13L13 18L6 11L3 14Z']],
  [
    'Paperclip',
    [SHEET, 'M12.5 6.5L12.5 11.5C12.5 15 7.5 15 7.5 11.5L7.5 6.5C7.5 4.3 10.3 4.3 10.3 6.5L10.3 11.5'],
  ],
]);

/** A box of no size gets the usual one. */
export function iconBoxOf(value: unknown, space: PageSpace): PdfBox {
  const box = boxOf(value);
  const [width, height] = space.fromView([NOTE_SIZE, NOTE_SIZE]);
  return { ...box, width: box.width || width, height: box.height || height };
}

export function drawIcon(
  icon: string,
  { box, color, opacity }: Pick<NoteShape, 'box' | 'color' | 'opacity'>,
  space: PageSpace,
): Drawing {
  const [figure, lines = ''] = ICONS.get(icon) ?? [BUBBLE];
  const inView = mapBox(box, space.toView);
  const [x, y] = middleOf(inView);
  const scale = Math.min(inView.width, inView.height) / 20;
  const pen = { type: 'path', stroke: '#3b3f47', width: scale, style: 'round' } as const;
  const parts = [
    { ...pen, path: parsePath(figure), fill: color },
    ...(lines ? [{ ...pen, path: parsePath(lines) }] : []),
  ];
  return { opacity, parts: transform(parts, [scale, 0, 0, scale, x - 10 * scale, y - 10 * scale]) };
}

export const note: Kind<NoteShape> = {
  subtypes: { note: 'Text' },
  check: (fields, kind, space) => ({
    kind,
    box: iconBoxOf(fields['box'], space),
    ...paintOf(fields, YELLOW),
    icon: textOf('icon', fields['icon'] || 'Comment'),
  }),
  read: (reader) => ({
    kind: 'note',
    box: reader.box(),
    icon: reader.text('Name') ?? 'Note',
    ...reader.paint(),
  }),
  write: (shape) => ({ ...paintEntries(shape), Name: { name: shape.icon } }),
  draw: (shape, space) => drawIcon(shape.icon, shape, space),
};
