import { readImportJson, readImportText } from 'ngx-pdf-lens';

const text = '{"note":"café ✓"}';
const utf16 = (source, bigEndian) =>
  Uint8Array.from(
    [...source].flatMap((char) =>
      bigEndian
        ? [char.charCodeAt(0) >> 8, char.charCodeAt(0) & 255]
        : [char.charCodeAt(0) & 255, char.charCodeAt(0) >> 8],
    ),
  );

describe('reading an import', () => {
  it('gives the same text from each encoding, with or without a byte-order mark', async () => {
    for (const source of [text, `\ufeff${text}`]) {
      for (const input of [source, new Blob([source]), utf16(source, false), utf16(source, true).buffer]) {
        expect(await readImportText(input)).toBe(text);
      }
    }
  });

  it('follows an XML declaration, and does not guess a code page without one', async () => {
    const latin1 = (source) => Uint8Array.from(source, (char: string) => char.charCodeAt(0));
    expect(await readImportText(latin1('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>'))).toContain(
      'é',
    );
    await expectAsync(readImportText(latin1('"café"'))).toBeRejectedWithError(/Save it as UTF-8/);
  });

  it('refuses what is too large, too deep or not JSON', async () => {
    await expectAsync(readImportText(new ArrayBuffer(51 * 2 ** 20))).toBeRejectedWithError(/50 MiB/);
    await expectAsync(readImportJson('['.repeat(100_000))).toBeRejectedWithError(/deeper than 64/);
    await expectAsync(readImportJson('{a')).toBeRejectedWithError(/not valid JSON/);
    expect(await readImportJson(JSON.stringify('"['.repeat(200)))).toBe('"['.repeat(200));
  });
});
