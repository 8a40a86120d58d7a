import { lineWithEndings } from '../drawing/decorations';
import { frameIn, transform } from '../drawing/drawing';
import { cssFamilyOf, familyOf } from '../drawing/fonts';
import { paragraphsOf, parseStyle, type TextStyle } from '../drawing/rich-text';
import { layOut, measure } from '../drawing/text-layout';
import { borderEntries, cloudEntries, endingName, numbersOf } from '../formats/entries';
import { contentsOf } from '../formats/review-entries';
import { pdfColorOf, readAppearance } from '../formats/values';
import {
  areaOf,
  BLACK,
  choiceOf,
  colorOf,
  ENDINGS,
  numberOf,
  outlineOf,
  pointsOf,
  refuse,
  textOf,
  turnOf,
} from '../model/fields';
import { clamp, mapBox } from '../model/geometry';
import type { FreeTextShape } from '../shapes';
import { borderOf } from './box-shape';
import type { Kind } from './kind';

const ALIGNS = ['left', 'center', 'right'] as const;
/** Acrobat's short names for the standard fonts. */
const FONTS = { 'sans-serif': 'Helv', serif: 'TiRo', monospace: 'Cour' };

/** The space between the box and its text. */
export const paddingOf = ({ thickness, fill }: FreeTextShape) => (thickness || fill ? thickness + 2 : 0);

export const paragraphsIn = ({
  text,
  richText,
  font,
  fontSize,
  color,
  align,
}: FreeTextShape & { richText?: string }) =>
  paragraphsOf(text, richText, { family: font, size: fontSize, color, align });

export const freeText: Kind<FreeTextShape> = {
  subtypes: { freeText: 'FreeText' },
  hasFringe: true,

  check(fields, kind) {
    const text = textOf('text', fields['text']);
    const outline = outlineOf(fields, BLACK, 0);
    const callout = fields['callout'] == null ? null : pointsOf('callout', fields['callout'], 2, 3);
    if (!text.trim() && !outline.thickness && !outline.fill && !callout)
      refuse('text', text, 'more than spaces');
    const hasLines = outline.thickness || callout;
    return {
      kind,
      box: areaOf(fields['box']),
      text,
      fontSize: numberOf('fontSize', fields['fontSize'] ?? 12, 1, 500),
      font: choiceOf('font', fields['font'] ?? 'sans-serif', ['sans-serif', 'serif', 'monospace'] as const),
      align: choiceOf('align', fields['align'] ?? 'left', ALIGNS),
      ...outline,
      borderColor: colorOf('borderColor', (hasLines && fields['borderColor']) || outline.color),
      cloud: numberOf('cloud', fields['cloud'] ?? 0, 0, 2),
      callout,
      ending: choiceOf('ending', (callout && fields['ending']) ?? 'openArrow', ENDINGS),
      ...turnOf(fields),
    };
  },

  /** Acrobat keeps the text's colour in the styles, the border's in `DA`, and the fill in `C`. */
  read(reader) {
    const { comment: text, richText } = contentsOf(reader.entries);
    const { font = '', fontSize = 12, color = BLACK } = readAppearance(reader.text('DA') ?? '');
    const align = ALIGNS[reader.number('Q', 0, 2) ?? 0] ?? 'left';
    const plain: TextStyle = { family: familyOf(font), size: clamp(fontSize, 1, 500), color, align };
    const base = { ...plain, ...parseStyle(reader.text('DS') ?? '') };
    const style = paragraphsOf(text, richText, base)[0]?.[0].style ?? base;
    const callout = reader.points(numbersOf(reader.entries['CL'])).slice(0, 3);
    return {
      kind: 'freeText',
      box: reader.innerBox(),
      text,
      comment: '',
      font: style.family,
      fontSize: style.size,
      color: style.color,
      align: style.align,
      borderColor: color,
      fill: reader.color('C'),
      opacity: reader.paint().opacity,
      cloud: reader.cloud(),
      callout: callout.length > 1 ? callout : null,
      ending: reader.endings()[0],
      ...reader.border(),
      ...reader.turn(),
    };
  },

  write(shape, space) {
    const { text, font, fontSize, color, align, fill, callout } = shape;
    return {
      ...borderEntries(shape),
      ...cloudEntries(shape.cloud),
      Contents: text,
      DA: `/${FONTS[font]} ${fontSize} Tf ${pdfColorOf(shape.borderColor).join(' ')} rg`,
      DS: `font: ${cssFamilyOf({ family: font }).split(',')[0]} ${fontSize}pt; text-align:${align}; color:${color.toUpperCase()}`,
      Q: ALIGNS.indexOf(align),
      C: fill ? pdfColorOf(fill) : null,
      CA: shape.opacity,
      CL: callout && space.numbersOf(callout),
      LE: callout && endingName(shape.ending),
      IT: callout && { name: 'FreeTextCallout' },
      Rotate: space.angleOf(shape),
    };
  },

  draw(shape, space) {
    const { matrix, width, height } = frameIn(mapBox(shape.box, space.toView), shape);
    const lines = { ...shape, color: shape.borderColor };
    const padding = Math.min(paddingOf(shape), width / 4, height / 4);
    const paragraphs = paragraphsIn(shape);
    // In a low box the padding gives way before the text does.
    const top = clamp((height - measure(paragraphs, width - 2 * padding).height) / 2, 0, padding);
    // Rich text comes from programs that set their lines closer than we do.
    const text = layOut(paragraphs, width - 2 * padding, height - 2 * top, !!shape.richText);
    const box = [
      borderOf({ x: 0, y: 0, width, height }, lines),
      ...transform(text, [1, 0, 0, 1, padding, top]),
    ];
    const pointer = { ...lines, thickness: shape.thickness || 1 };
    const callout = shape.callout
      ? lineWithEndings(shape.callout.map(space.toView), [shape.ending, 'none'], pointer)
      : [];
    return { opacity: shape.opacity, parts: [...callout, ...transform(box, matrix)] };
  },
};
