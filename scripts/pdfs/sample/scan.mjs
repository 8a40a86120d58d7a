// A page that is only a picture of text, and the words that OCR would find in it.
import { A4, addRawPage, createDocument, greyImage } from '../objects.mjs';

const LINES = [
  'INVOICE 2024-031',
  '',
  'DATE 2024-03-05',
  '',
  '1 CONVEX LENS     24.00',
  '2 LENS CLOTHS      6.00',
  '',
  'TOTAL             30.00',
];

/** Five columns per glyph, each a byte whose lowest bit is the top of seven rows. */
const GLYPHS = {
  A: '7e0909097e',
  C: '3e41414122',
  D: '7f4141413e',
  E: '7f49494941',
  H: '7f0808087f',
  I: '00417f4100',
  L: '7f40404040',
  N: '7f0408107f',
  O: '3e4141413e',
  S: '2649494932',
  T: '01017f0101',
  V: '1f2040201f',
  X: '6314081463',
  0: '3e5149453e',
  1: '00427f4000',
  2: '4261514946',
  3: '2241494936',
  4: '1814127f10',
  5: '2745454539',
  6: '3e49494932',
  '-': '0808080808',
  '.': '0060600000',
};

const [WIDTH, HEIGHT] = A4.map((points) => points * 2);
const DOT = 5;
const MARGIN = 150;

const WORDS = LINES.flatMap((line, row) =>
  [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
    text,
    x: MARGIN + index * 6 * DOT,
    y: MARGIN + row * 12 * DOT,
    width: (text.length * 6 - 1) * DOT,
    height: 7 * DOT,
  })),
);

export const scanWords = () =>
  WORDS.map(({ text, x, y, width, height }) => ({
    text,
    x: x / WIDTH,
    y: y / HEIGHT,
    width: width / WIDTH,
    height: height / HEIGHT,
  }));

function paintGlyph(pixels, character, left, top) {
  const columns = Buffer.from(GLYPHS[character], 'hex');
  for (let y = 0; y < 7 * DOT; y++) {
    for (let x = 0; x < 5 * DOT; x++) {
      if ((columns[Math.floor(x / DOT)] >> Math.floor(y / DOT)) & 1)
        pixels[(top + y) * WIDTH + left + x] = 50;
    }
  }
}

export async function scan() {
  const pixels = new Uint8Array(WIDTH * HEIGHT).fill(244);
  for (const { text, x, y } of WORDS) {
    [...text].forEach((character, index) => paintGlyph(pixels, character, x + index * 6 * DOT, y));
  }
  const doc = await createDocument();
  const resources = { XObject: { Scan: greyImage(doc, WIDTH, HEIGHT, pixels) } };
  addRawPage(doc, `${A4[0]} 0 0 ${A4[1]} 0 0 cm /Scan Do`, resources, A4);
  return doc.save();
}
