import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { join } from 'node:path';
import { library, write } from './workspace.mjs';

const FONTS = [
  'Helvetica',
  'HelveticaBold',
  'TimesRoman',
  'TimesRomanBold',
  'TimesRomanItalic',
  'TimesRomanBoldItalic',
];

/** Writes the widths of PDF's standard fonts, so that text wraps alike whatever fonts a system has. */
export async function writeFontWidths() {
  const file = await PDFDocument.create();
  const widths = {};
  let letters = '';
  for (const name of FONTS) {
    const font = file.embedStandardFont(StandardFonts[name]);
    const byCode = Array(224).fill('\0');
    for (const point of font.getCharacterSet()) {
      const letter = String.fromCodePoint(point);
      byCode[font.encodeText(letter).asBytes()[0] - 32] = letter;
    }
    letters = byCode.join('');
    widths[font.name] = byCode.map((letter) =>
      letter === '\0' ? 0 : Math.round(font.widthOfTextAtSize(letter, 1000)),
    );
  }
  write(
    join(library, 'editor/generated/font-widths.ts'),
    `/** The letters of WinAnsiEncoding, from code 32. */
export const LETTERS = ${JSON.stringify(letters)};
/** Their widths, in thousandths of the font's size. */
export const WIDTHS: Record<string, readonly number[] | undefined> = ${JSON.stringify(widths)};
`,
  );
}
