import type { ɵPdfDictionary } from 'ngx-pdf-lens';
import { frameIn, transform } from '../drawing/drawing';
import type { Pictures } from '../drawing/pictures';
import { bytesOfLatin1, latin1Of } from '../formats/bytes';
import { dictionaryOf, nameOf, valueAt } from '../formats/entries';
import { areaOf, dataUrlOf, numberOf, turnOf } from '../model/fields';
import { mapBox } from '../model/geometry';
import type { ImageShape } from '../shapes';
import { type Kind, PRIVATE } from './kind';

/** All that pdf.js draws for an image, which is how earlier releases saved one. */
const PDFJS_COMMANDS = /^q \d+ 0 0 \d+ 0 0 cm \/Im0 Do Q\s*$/;
const MAX_PIXELS = 2 ** 25;

function urlOf(picture: ɵPdfDictionary, pictures: Pictures): string | Promise<string> | null {
  const { entries, data } = picture;
  const width = Number(entries['Width']);
  const height = Number(entries['Height']);
  if (!data || !(width * height <= MAX_PIXELS)) return null;
  const isPlainJpeg =
    nameOf(entries['Filter']) === 'DCTDecode' &&
    nameOf(entries['ColorSpace']) === 'DeviceRGB' &&
    !entries['SMask'];
  if (isPlainJpeg) return `data:image/jpeg;base64,${btoa(latin1Of(data))}`;
  const Resources = { entries: { XObject: { entries: { Im0: picture } } } };
  return pictures.paint({ entries: { BBox: [0, 0, 1, 1], Resources }, data: bytesOfLatin1('/Im0 Do') }, [
    width,
    height,
  ]);
}

export const image: Kind<ImageShape> = {
  subtypes: { image: 'Stamp' },
  scales: ({ tilt }) => !tilt,

  check: (fields, kind) => ({
    kind,
    box: areaOf(fields['box']),
    image: dataUrlOf('image', fields['image'], 'image/'),
    opacity: numberOf('opacity', fields['opacity'] ?? 1, 0, 1),
    ...turnOf(fields),
  }),

  async read(reader, pictures) {
    const commands = dictionaryOf(valueAt(reader.entries, 'AP', 'N'))?.data;
    const isImage =
      reader.text(...PRIVATE, 'Kind') === 'Image' ||
      (commands && PDFJS_COMMANDS.test(latin1Of(commands.subarray(0, 80))));
    const picture =
      isImage && dictionaryOf(valueAt(reader.entries, 'AP', 'N', 'Resources', 'XObject', 'Im0'));
    const url = reader.text('ImageData') ?? (picture && (await urlOf(picture, pictures)));
    if (!url) return null;
    return {
      kind: 'image',
      box: reader.box(),
      image: url,
      opacity: reader.paint().opacity,
      altText: reader.text(...PRIVATE, 'Alt'),
      ...reader.turn(),
    };
  },

  write: (shape, space) => ({
    Name: { name: 'Image' },
    CA: shape.opacity,
    Rotate: space.angleOf(shape) || null,
  }),
  privateEntries: ({ altText }) => ({ Kind: { name: 'Image' }, Alt: altText }),

  draw(shape, space) {
    const { matrix, width, height } = frameIn(mapBox(shape.box, space.toView), shape);
    return {
      opacity: shape.opacity,
      parts: transform(
        [{ type: 'picture', source: shape.image, matrix: [width, 0, 0, height, 0, 0] }],
        matrix,
      ),
    };
  },
};
