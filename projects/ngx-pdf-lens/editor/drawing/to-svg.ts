import {
  type Drawing,
  type Part,
  type PathPart,
  type PicturePart,
  svgPathOf,
  type TextPart,
} from './drawing';
import { cssFamilyOf, startsRightToLeft } from './fonts';
import type { Pictures } from './pictures';

function svgElement(
  name: string,
  attributes: Readonly<Record<string, string | number | false | undefined>>,
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(key, String(value));
  }
  return element;
}

const pathElement = ({ path, fill, stroke, width = 1, dashes, style }: PathPart) =>
  svgElement('path', {
    d: svgPathOf(path),
    fill: fill ?? 'none',
    ...(stroke && {
      stroke,
      'stroke-width': width,
      'stroke-dasharray': !!dashes?.length && dashes.join(),
      'stroke-linecap': style === 'round' && 'round',
      'stroke-linejoin': style === 'sharp' ? 'miter' : 'round',
    }),
  });

/** The system's font is stretched to the width that the line was laid out for. */
function textElement({ text, font, size, width, color, matrix }: TextPart): SVGElement {
  const element = svgElement('text', {
    transform: `matrix(${matrix})`,
    fill: color,
    'font-family': cssFamilyOf(font),
    'font-size': size,
    'font-weight': font.bold ? 'bold' : 'normal',
    'font-style': font.italic ? 'italic' : 'normal',
    textLength: width,
    lengthAdjust: 'spacingAndGlyphs',
    ...(startsRightToLeft(text) && { direction: 'rtl', 'text-anchor': 'end' }),
  });
  element.textContent = text;
  return element;
}

function pictureElement({ source, matrix }: PicturePart, opacity: number, pictures: Pictures): SVGElement {
  const element = svgElement('image', {
    width: 1,
    height: 1,
    preserveAspectRatio: 'none',
    transform: `matrix(${matrix})`,
    opacity,
  });
  if (source.startsWith('data:')) element.setAttribute('href', source);
  // An appearance that cannot be painted leaves its place empty, as it does in the file.
  else
    pictures.urlOf(source).then(
      (url) => element.setAttribute('href', url),
      () => undefined,
    );
  return element;
}

/** A drawing as a group of an SVG whose axes are those of its page's view. */
export function svgOf({ parts, opacity }: Drawing, pictures: Pictures): SVGElement {
  const elementOf = (part: Part) =>
    part.type === 'path'
      ? pathElement(part)
      : part.type === 'text'
        ? textElement(part)
        : pictureElement(part, opacity, pictures);
  const group = svgElement('g', opacity < 1 ? { 'fill-opacity': opacity, 'stroke-opacity': opacity } : {});
  for (const part of parts) group.append(elementOf(part));
  return group;
}
