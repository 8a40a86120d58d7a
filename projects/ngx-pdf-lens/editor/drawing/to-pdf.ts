import type { ɵPdfDictionary, ɵPdfEntries, ɵPdfValue } from 'ngx-pdf-lens';
import { bytesOfLatin1 } from '../formats/bytes';
import { pdfColorOf } from '../formats/values';
import { type Matrix, multiply, type PageSpace, round } from '../model/geometry';
import { type Drawing, type PathPart, transform } from './drawing';
import { encode, standardNameOf } from './fonts';
import { imageOfText, imageOfUrl, TEXT_PICTURE } from './image-objects';

/** The images of one save by their URLs, so that each is written once. */
export type ImageCache = Map<string, Promise<ɵPdfDictionary>>;

const OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };
/** An image's first row is at the top of PDF's unit square. */
const FLIP: Matrix = [1, 0, 0, -1, 0, 1];

const numbers = (values: readonly number[]) => values.map((value) => round(value, 4)).join(' ');

function pathCommands({ path, fill, stroke, width = 1, dashes = [], style }: PathPart): string[] {
  if (!fill && !stroke) return [];
  const line = `${numbers([width])} w ${+(style === 'round')} J ${+(style !== 'sharp')} j [${numbers(dashes)}] 0 d`;
  const outline = path.map(({ verb, points }) => `${numbers(points.flat())} ${OPERATORS[verb]}`.trim());
  // Not the operator B: engines differ on whether its fill shows through a translucent line.
  return [
    ...(fill ? [`${numbers(pdfColorOf(fill))} rg`, ...outline, 'f'] : []),
    ...(stroke ? [line, `${numbers(pdfColorOf(stroke))} RG`, ...outline, 'S'] : []),
  ];
}

/** A drawing as a form XObject, in the coordinates of its page. `own` is what only this library reads back. */
export async function formOf(
  { parts, opacity, multiplies }: Drawing,
  space: PageSpace,
  BBox: readonly number[],
  images: ImageCache,
  own?: ɵPdfEntries,
): Promise<ɵPdfDictionary> {
  const fonts: Record<string, ɵPdfValue> = {};
  const objects: Record<string, ɵPdfValue> = {};
  const commands = ['/State gs'];
  const place = (image: ɵPdfDictionary, matrix: Matrix) => {
    const name = `Im${Object.keys(objects).length}`;
    objects[name] = image;
    commands.push(`q ${numbers(multiply(matrix, FLIP))} cm /${name} Do Q`);
  };

  for (const part of transform(parts, space.viewToPdf)) {
    const codes = part.type === 'text' && encode(part.text);
    if (part.type === 'path') {
      commands.push(pathCommands(part).join('\n'));
    } else if (part.type === 'picture') {
      const image = images.get(part.source) ?? imageOfUrl(part.source);
      images.set(part.source, image);
      place(await image, part.matrix);
    } else if (codes) {
      const name = standardNameOf(part.font);
      fonts[name] = {
        entries: {
          Type: { name: 'Font' },
          Subtype: { name: 'Type1' },
          BaseFont: { name },
          Encoding: { name: 'WinAnsiEncoding' },
        },
      };
      const hex = codes.map((code) => code.toString(16)).join('');
      const matrix = numbers(multiply(part.matrix, [1, 0, 0, -1, 0, 0]));
      commands.push(
        `BT ${numbers(pdfColorOf(part.color))} rg /${name} ${numbers([part.size])} Tf ${matrix} Tm <${hex}> Tj ET`,
      );
    } else {
      const { ascent, height } = TEXT_PICTURE;
      place(
        await imageOfText(part),
        multiply(part.matrix, [part.width, 0, 0, height * part.size, 0, -ascent * part.size]),
      );
    }
  }

  const State = { entries: { CA: opacity, ca: opacity, BM: { name: multiplies ? 'Multiply' : 'Normal' } } };
  const Resources = {
    entries: { ExtGState: { entries: { State } }, Font: { entries: fonts }, XObject: { entries: objects } },
  };
  // ISO 32000, 14.5 asks for a date beside private data. It only has to be the same in both places.
  const LastModified = own && 'D:20260101000000Z';
  const PieceInfo = own && {
    entries: { NgxPdfLens: { entries: { LastModified, Private: { entries: own } } } },
  };
  return {
    entries: {
      Type: { name: 'XObject' },
      Subtype: { name: 'Form' },
      BBox,
      Resources,
      PieceInfo,
      LastModified,
    },
    data: bytesOfLatin1(commands.join('\n')),
  };
}
