// A small PDF with one page of text in an embedded font. Nobody sees it.

/** Adobe Type 1 Font Format, 7.1. The first four bytes are padding. */
function encrypt(plain: string, key: number): string {
  let cipher = '';
  for (const char of `ZZZZ${plain}`) {
    const byte = char.charCodeAt(0) ^ (key >> 8);
    key = ((byte + key) * 52845 + 22719) & 0xffff;
    cipher += String.fromCharCode(byte);
  }
  return cipher;
}

const FONT_KEY = 55665;
const GLYPH_KEY = 4330;
/** `0 100 hsbw 9 9 rmoveto`, then lines and curves, then `closepath endchar`. */
const OUTLINE = `\x8b\xef\x0d\x94\x94\x15${'\x94\x06\x94\x07\x94\x90\x94\x90\x94\x90\x08'.repeat(9)}\x09\x0e`;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

function type1Font(): { head: string; body: string } {
  const outline = encrypt(OUTLINE, GLYPH_KEY);
  const glyphs = LETTERS.map((name) => `/${name} ${outline.length} RD ${outline} ND\n`).join('');
  return {
    head: '%!PS-AdobeFont-1.0\n/FontMatrix [0.001 0 0 0.001 0 0] def\n/FontBBox {0 0 999 999} def\ncurrentfile eexec\n',
    body: encrypt(`/CharStrings ${LETTERS.length} dict dup begin\n${glyphs}end`, FONT_KEY),
  };
}

const stream = (data: string, entries = '') =>
  `<</Length ${data.length}${entries}>>stream\n${data}\nendstream`;

function objects(): string[] {
  const { head, body } = type1Font();
  const line = '[(A) 80 (lens bends light) -250 (by the right amount)] TJ T* 0 0 m 9 9 l S\n';
  const font =
    '<</Subtype/Type1/BaseFont/W/FontDescriptor<</FontName/W/Flags 32/FontBBox[0 0 999 999]/FontFile 5 0 R>>>>';
  return [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    `<</Type/Page/Parent 2 0 R/Resources<</Font<</F${font}>>>>/Contents 4 0 R>>`,
    stream(`BT /F 9 Tf 9 TL\n${line.repeat(200)}ET`),
    stream(head + body, `/Length1 ${head.length}/Length2 ${body.length}`),
  ];
}

export function warmUpFile(): Uint8Array {
  const all = objects();
  let file = '%PDF-1.7\n';
  let table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of all.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Root 1 0 R/Size ${all.length + 1}>>\nstartxref\n${file.length}\n%%EOF`;
  return Uint8Array.from(file + table + trailer, (char) => char.charCodeAt(0));
}
