import { PdfError } from './error';
import { parseXml } from './trusted-types';

/** A text to import, or the file that holds it. */
export type PdfImportInput = string | Blob | ArrayBuffer | Uint8Array;

const MAX_IMPORT_BYTES = 50 * 2 ** 20;
const MAX_JSON_DEPTH = 64;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xef) return 'utf-8';
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    new TextDecoder().decode(bytes.subarray(0, 200)),
  )?.[1];
  return declared && !/^utf-?16/i.test(declared) ? declared : 'utf-8';
}

/** Reads a text of up to 50 MiB, in UTF-8, UTF-16 or the encoding that its XML declaration names. */
export async function readImportText(input: PdfImportInput): Promise<string> {
  const size =
    typeof input === 'string' ? input.length : input instanceof Blob ? input.size : input.byteLength;
  if (size > MAX_IMPORT_BYTES) {
    throw new PdfError('invalid-import', `The import has ${size} bytes, and the limit is 50 MiB. Split it.`);
  }
  if (typeof input === 'string') return input.replace(/^\ufeff/, '');
  const bytes = new Uint8Array(input instanceof Blob ? await input.arrayBuffer() : input);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff/, '');
  } catch (cause) {
    throw new PdfError('invalid-import', `The import is not valid ${encoding}. Save it as UTF-8.`, cause);
  }
}

function isTooDeep(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length && depth <= MAX_JSON_DEPTH; index++) {
    const char = json[index];
    if (char === '\\') index++;
    else if (char === '"') inString = !inString;
    else if (!inString) depth += char === '{' || char === '[' ? 1 : char === '}' || char === ']' ? -1 : 0;
  }
  return depth > MAX_JSON_DEPTH;
}

/** Reads JSON as `readImportText` reads text. It may nest 64 levels deep. */
export async function readImportJson(input: PdfImportInput): Promise<unknown> {
  const text = await readImportText(input);
  if (isTooDeep(text))
    throw new PdfError('invalid-import', `The import nests deeper than ${MAX_JSON_DEPTH} levels.`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new PdfError(
      'invalid-import',
      `The import is not valid JSON (${(cause as Error).message}).`,
      cause,
    );
  }
}

/** Reads XML as `readImportText` reads text, and gives its root. It may not declare entities. */
export async function readImportXml(input: PdfImportInput): Promise<Element> {
  const text = (await readImportText(input)).trim();
  if (/<!DOCTYPE[^>]*\[/.test(text))
    throw new PdfError('invalid-import', 'The import declares entities of its own. Remove its DOCTYPE.');
  const xml = parseXml(text);
  const fault = xml.querySelector('parsererror');
  if (!fault) return xml.documentElement;
  const where = (fault.querySelector('div') ?? fault).textContent.trim();
  throw new PdfError('invalid-import', `The import is not valid XML (${where}).`);
}
