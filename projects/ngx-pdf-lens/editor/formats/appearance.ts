// XFDF carries a stamp's appearance as base64 of an XML picture of its PDF objects.
import { ɵparseXml, type ɵPdfDictionary, type ɵPdfValue } from 'ngx-pdf-lens';
import { refuse } from '../model/fields';
import { bytesOfHex, bytesOfLatin1, hexOfBytes } from './bytes';
import { dictionaryOf, itemsOf } from './entries';

const MAX_DEPTH = 64;

const escape = (text: string) =>
  text.replace(/[^ !#-%'-;=?-~]/g, (char) => (char < ' ' ? '' : `&#${char.charCodeAt(0)};`));
const hexOfText = (text: string) => hexOfBytes(bytesOfLatin1(text));

/** As UTF-16 with a byte-order mark, which is how PDF holds any text. */
const utf16Of = (text: string) =>
  `\ufeff${text}`
    .split('')
    .map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'))
    .join('')
    .toUpperCase();

function xmlOf(value: ɵPdfValue, key?: string): string {
  const named = key === undefined ? '' : ` KEY="${escape(key)}"`;
  if (value === null) return `<NULL${named}/>`;
  if (typeof value === 'boolean') return `<BOOL${named} VAL="${value}"/>`;
  if (typeof value === 'number')
    return `<${Number.isInteger(value) ? 'INT' : 'FIXED'}${named} VAL="${Number(value.toFixed(6))}"/>`;
  if (typeof value === 'string') return `<STRING${named} ENCODING="HEX">${utf16Of(value)}</STRING>`;
  if ('name' in value) return `<NAME${named} VAL="${escape(value.name)}"/>`;
  if ('bytes' in value) return `<STRING${named} ENCODING="HEX">${hexOfText(value.bytes)}</STRING>`;
  const dictionary = dictionaryOf(value);
  if (!dictionary)
    return `<ARRAY${named}>${itemsOf(value)
      .map((item) => xmlOf(item))
      .join('')}</ARRAY>`;
  const { entries, data } = dictionary;
  const inner = Object.entries(entries)
    .map(([name, entry]) => (entry === undefined ? '' : xmlOf(entry, name)))
    .join('');
  if (!data) return `<DICT${named}>${inner}</DICT>`;
  return `<STREAM${named} DEFINE="">${inner}${xmlOf(data.length, 'Length')}<DATA MODE="RAW" ENCODING="HEX">${hexOfBytes(data)}</DATA></STREAM>`;
}

export const encodeAppearance = (form: ɵPdfDictionary) => btoa(xmlOf({ entries: { N: form } }, 'AP'));

function bytesIn(element: Element): Uint8Array<ArrayBuffer> {
  const text = element.getAttribute('VAL') ?? element.textContent;
  return element.getAttribute('ENCODING') === 'HEX' ? bytesOfHex(text) : bytesOfLatin1(text);
}

function valueOf(element: Element, depth: number): ɵPdfValue {
  if (depth > MAX_DEPTH) throw new RangeError();
  const { localName, children } = element;
  const value = element.getAttribute('VAL') ?? '';
  if (localName === 'BOOL') return value === 'true';
  if (localName === 'INT' || localName === 'FIXED') return Number(value) || 0;
  if (localName === 'NAME') return { name: value };
  if (localName === 'STRING')
    return { bytes: Array.from(bytesIn(element), (byte) => String.fromCharCode(byte)).join('') };
  if (localName === 'ARRAY') return [...children].map((child) => valueOf(child, depth + 1));
  if (localName !== 'DICT' && localName !== 'STREAM') return null;
  const data = [...children].find((child) => child.localName === 'DATA');
  // "FILTERED" data is given as it is after its filters.
  const leftOut = !data
    ? /^$/
    : data.getAttribute('MODE') === 'FILTERED'
      ? /^(Length|Filter|DecodeParms|)$/
      : /^(Length|)$/;
  const entries = [...children].flatMap((child) => {
    const key = child.getAttribute('KEY') ?? '';
    return leftOut.test(key) ? [] : [[key, valueOf(child, depth + 1)] as const];
  });
  return {
    entries: Object.fromEntries(entries),
    ...(localName === 'STREAM' && { data: data ? bytesIn(data) : new Uint8Array() }),
  };
}

/** The normal appearance in such a text. */
export function decodeAppearance(text: string): ɵPdfDictionary {
  try {
    const xml = atob(text)
      .replace(/^\xef\xbb\xbf/, '')
      .trim();
    const root = xml.includes('<!DOCTYPE') ? null : ɵparseXml(xml).documentElement;
    const form = root && dictionaryOf(dictionaryOf(valueOf(root, 0))?.entries['N']);
    if (form?.data) return form;
  } catch {
    // Refused below.
  }
  return refuse('appearance', text, 'a normal appearance, as XFDF encodes it');
}
