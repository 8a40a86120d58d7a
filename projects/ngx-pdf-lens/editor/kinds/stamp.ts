import { frameIn, type Part, roundedBox, transform } from '../drawing/drawing';
import { centredLine } from '../drawing/text-layout';
import { decodeAppearance, encodeAppearance } from '../formats/appearance';
import { dictionaryOf, paintEntries, valueAt } from '../formats/entries';
import { areaOf, paintOf, RED, refuse, textOf, turnOf } from '../model/fields';
import { grow, mapBox } from '../model/geometry';
import type { StampShape } from '../shapes';
import { type Kind, PRIVATE } from './kind';

/** "SBNotApproved" reads "Not Approved". Acrobat's names start with two letters for their set. */
export const labelOf = (name: string) =>
  name.replace(/^(#D?|S[BH](?=[A-Z][a-z]))/, '').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');

function appearanceOf(value: unknown): string {
  const appearance = textOf('appearance', value);
  decodeAppearance(appearance);
  return appearance;
}

function labelParts({ label, detail, color }: StampShape, width: number, height: number): Part[] {
  const unit = Math.min(height, width / 2);
  const line = unit / 18;
  const border = roundedBox(grow({ x: 0, y: 0, width, height }, -line / 2), unit / 7);
  const style = { family: 'sans-serif', color, align: 'center' } as const;
  const size = unit * (detail ? 0.42 : 0.55);
  const baseline = height / 2 + (detail ? unit * 0.03 : size * 0.36);
  const room = width - unit * 0.4;
  return [
    { type: 'path', path: border, stroke: color, width: line },
    ...centredLine(label.toUpperCase(), { ...style, bold: true, size }, width / 2, baseline, room),
    ...centredLine(detail, { ...style, size: unit * 0.2 }, width / 2, baseline + unit * 0.29, room),
  ];
}

export const stamp: Kind<StampShape> = {
  subtypes: { stamp: 'Stamp' },
  scales: ({ appearance }) => !!appearance,

  check(fields, kind) {
    const name = textOf('name', fields['name']) || refuse('name', '', 'a name such as "Approved"');
    return {
      kind,
      box: areaOf(fields['box']),
      name,
      label: textOf('label', fields['label'] ?? labelOf(name)),
      detail: textOf('detail', fields['detail'] ?? ''),
      ...paintOf(fields, RED),
      ...turnOf(fields),
      ...(!!fields['appearance'] && { appearance: appearanceOf(fields['appearance']) }),
    };
  },

  read(reader) {
    const label = reader.text(...PRIVATE, 'Label');
    const form = label === undefined ? dictionaryOf(valueAt(reader.entries, 'AP', 'N')) : undefined;
    // Drawing it anew would put a label in place of its picture.
    if (label === undefined && reader.entries['AP'] && !form?.data)
      reader.refuse('AP', 'an appearance that can be read');
    return {
      kind: 'stamp',
      box: reader.box(),
      name: reader.text('Name') || 'Draft',
      label,
      detail: reader.text(...PRIVATE, 'Detail'),
      appearance: form?.data && encodeAppearance(form),
      ...reader.paint(),
      ...reader.turn(),
    };
  },

  write: (shape, space) => ({
    ...paintEntries(shape),
    Name: { name: shape.name },
    Rotate: space.angleOf(shape) || null,
  }),
  privateEntries: ({ label, detail }) => ({ Label: label, Detail: detail }),

  draw(shape, space) {
    const box = mapBox(shape.box, space.toView);
    // Another program's appearance has its turn and its opacity in it, and lies in the PDF's own axes.
    const source = shape.appearance;
    const { matrix, width, height } = frameIn(
      box,
      source ? { rotation: ((360 - space.size.rotation) % 360) as StampShape['rotation'] } : shape,
    );
    const parts = source
      ? [{ type: 'picture', source, matrix: [width, 0, 0, height, 0, 0] } as const]
      : labelParts(shape, width, height);
    return { opacity: source ? 1 : shape.opacity, parts: transform(parts, matrix) };
  },
};
