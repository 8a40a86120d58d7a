import { rawPdf, rawStream } from './raw-pdf';

/** Text with its baseline's start in points from the top left of a letter page. */
export const line = (text: string, x: number, y: number, size = 11, state = '') =>
  `q BT /F ${size} Tf ${state} ${x} ${792 - y} Td (${text}) Tj ET Q\n`;

export const lines = (texts: readonly string[], x: number, y: number, size = 11) =>
  texts.map((text, index) => line(text, x, y + 1.3 * size * index, size)).join('');

export const FONTS = '/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>';

interface PageSetup {
  readonly content: string;
  /** More of the page's dictionary, and of its resources. */
  readonly entries?: string;
  readonly resources?: string;
}

/** The extra objects are numbered from 3, and page n is the object `3 + objects.length + 2 * (n - 1)`. */
export function setPdf(
  pages: readonly (string | PageSetup)[],
  catalog = '',
  objects: readonly string[] = [],
): Blob {
  const first = 3 + objects.length;
  const kids = pages.map((_, index) => `${first + 2 * index} 0 R`);
  return rawPdf(
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${kids.join(' ')}]/MediaBox[0 0 612 792]>>`,
    ...objects,
    ...pages.flatMap((page, index) => {
      const { content, entries = '', resources = '' } = typeof page === 'string' ? { content: page } : page;
      const contents = `${first + 2 * index + 1} 0 R`;
      return [
        `<</Type/Page/Parent 2 0 R/Contents ${contents}/Resources<<${FONTS}${resources}>>${entries}>>`,
        rawStream(content),
      ];
    }),
  );
}

const WORDS =
  'amber brook cedar delta ember fjord grove haven inlet jetty knoll ledge marsh north oasis plain'.split(
    ' ',
  );

/** Lines of prose that differ from seed to seed. */
export function prose(count: number, seed: number, words = 11): string[] {
  let state = seed;
  const next = () => WORDS[(state = (state * 1103 + 12345) % 65521) % WORDS.length];
  return Array.from({ length: count }, () => Array.from({ length: words }, next).join(' '));
}
