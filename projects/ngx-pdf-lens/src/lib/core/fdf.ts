import { PdfError } from './error';
import { type Bytes, fdfFault, type FdfValue, parseObjects } from './fdf-objects';
import type { PdfImportInput } from './import-text';

/** A file of form values or comments, in PDF's own syntax. */
export interface Fdf {
  /** The catalogue's `FDF` dictionary. */
  readonly root: FdfValue;
  resolve(value: FdfValue): FdfValue;
  get(from: FdfValue, key: string): FdfValue;
  decode(text: Bytes): string;
}

const MAX_FDF_BYTES = 10 * 2 ** 20;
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

const isBytes = (object: FdfValue): object is Bytes => !!object && 'bytes' in object;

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

/** Reads an FDF, or gives `null` if the content is none. Names and types of files are not to be relied on. */
export async function parseFdf(input: PdfImportInput): Promise<Fdf | null> {
  const file = input instanceof Blob ? input : new Blob([input as BlobPart]);
  // Not `text()`, which decodes UTF-16 in some browsers only.
  const start = new TextDecoder().decode(await file.slice(0, 1024).arrayBuffer());
  if (!/^\s*%FDF-/.test(start)) {
    // FDF is binary: once an editor has converted it, the bytes of its strings can only be guessed.
    const isConverted = /^\W*%FDF-/.test(start.replaceAll('\0', ''));
    if (isConverted) throw fdfFault('was converted to UTF-16, which FDF does not allow');
    return null;
  }
  if (file.size > MAX_FDF_BYTES) {
    throw new PdfError('invalid-import', `The FDF has ${file.size} bytes, and the limit is 10 MiB.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { objects, trailer } = parseObjects(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  if (!trailer) throw fdfFault('is cut off');
  const resolve = (value: FdfValue) => (value && 'ref' in value ? (objects.get(value.ref) ?? null) : value);
  const get = (from: FdfValue, key: string) => (from instanceof Map ? resolve(from.get(key) ?? null) : null);
  const root = get(get(trailer, 'Root'), 'FDF');
  const encoding = get(root, 'Encoding');
  const declared = isBytes(encoding) ? DECLARED.get(encoding.bytes) : undefined;
  return { root, resolve, get, decode: (text) => decode(text, declared) };
}
