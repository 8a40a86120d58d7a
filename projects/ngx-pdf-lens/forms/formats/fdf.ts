import type { Entries } from '../values';
import { type Bytes, type Dictionary, fdfFault, parseObjects, type PdfObject } from './pdf-objects';

/** PDFDocEncoding from 0x80 to 0xA0. Its other letters are those of Latin-1. */
const DOC_ENCODING = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€';
const BYTE_ORDER_MARKS = { '\xfe\xff': 'utf-16be', '\xff\xfe': 'utf-16le', '\xef\xbb\xbf': 'utf-8' };
const DECLARED = new Map([
  ['Shift_JIS', 'shift_jis'],
  ['UHC', 'euc-kr'],
  ['GBK', 'gbk'],
  ['BigFive', 'big5'],
  ['utf_8', 'utf-8'],
  ['utf_16', 'utf-16be'],
]);

const isBytes = (object: PdfObject): object is Bytes => !!object && 'bytes' in object;

function decode({ bytes, isName }: Bytes, declared: string | undefined): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => bytes.startsWith(mark))?.[1];
  const encoding = marked ?? (isName ? undefined : declared);
  try {
    // Many writers put UTF-8 without saying so, and other text is hardly ever valid as that.
    const decoder = new TextDecoder(encoding ?? 'utf-8', { fatal: true });
    return decoder.decode(Uint8Array.from(bytes, (char) => char.charCodeAt(0)));
  } catch {
    if (encoding) throw fdfFault(`has text that is not valid ${encoding}`);
    return bytes.replace(/[\x80-\xa0]/g, (char) => DOC_ENCODING[char.charCodeAt(0) - 0x80]);
  }
}

export function readFdf(file: Uint8Array): Entries {
  const { objects, trailer } = parseObjects(Array.from(file, (byte) => String.fromCharCode(byte)).join(''));
  const resolve = (object: PdfObject) =>
    object && 'ref' in object ? (objects.get(object.ref) ?? null) : object;
  const get = (from: PdfObject, key: string) => (from instanceof Map ? resolve(from.get(key) ?? null) : null);

  const fdf = get(get(trailer, 'Root'), 'FDF');
  const fields = get(fdf, 'Fields');
  if (!Array.isArray(fields)) throw fdfFault(trailer ? 'has no form fields' : 'is cut off');
  const encoding = get(fdf, 'Encoding');
  const declared = isBytes(encoding) ? DECLARED.get(encoding.bytes) : undefined;
  // What is not text goes on as it is, to be reported as an impossible value.
  const textOf = (object: PdfObject) => (isBytes(object) ? decode(object, declared) : object);

  const seen = new Set<Dictionary>();
  const entriesIn = (list: PdfObject, parent: string): Entries =>
    (Array.isArray(list) ? list : []).map(resolve).flatMap((field): Entries => {
      if (!(field instanceof Map) || seen.has(field)) return [];
      seen.add(field);
      const name = [parent, textOf(get(field, 'T'))].filter(Boolean).join('.');
      const value = get(field, 'V');
      const below = entriesIn(get(field, 'Kids'), name);
      if (!value) return below;
      return [[name, Array.isArray(value) ? value.map(resolve).map(textOf) : textOf(value)], ...below];
    });
  return entriesIn(fields, '');
}
