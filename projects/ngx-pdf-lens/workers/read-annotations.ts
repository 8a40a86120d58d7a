import type { FileAnnotation, PdfEntries, PdfValue } from '../src/lib/engine/pdf-objects';
import {
  BaseStream,
  bytesOf,
  Dict,
  entryAt,
  type Manager,
  MissingDataException,
  Name,
  nameOf,
  type PdfDict,
  Ref,
  stringToPDFString,
  whenLoaded,
  type Xref,
} from './seam/internals';
import { parsedAnnotations } from './seam/parsed-annotations';

const MARKUP =
  /^(Text|FreeText|Line|Square|Circle|Poly(gon|Line)|Highlight|Underline|Squiggly|StrikeOut|Stamp|Caret|Ink|FileAttachment|Sound|Redact)$/;
/** The entries that hold plain values. The others lead to pages, actions and the rest of the file. */
const PLAIN =
  /^(Subtype|NM|T|Subj|Contents|RC|CreationDate|M|F|I?C|CA|Rect|RD|QuadPoints|InkList|Vertices|L|LE|LL[EO]?|Cap|CL|B[SE]|Border|D[AS]|Q|IT|Rotate|Name|State(Model)?|RT)$/;
/** Limits for one copy. A size counts bytes, and 64 for each object. */
const MAX_DEPTH = 40;
const MAX_APPEARANCE_SIZE = 2 ** 26;
const MAX_ATTACHMENT_SIZE = 2 ** 22;

export const latin1 = (bytes: Uint8Array) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** A name should be UTF-8, and some programs write Latin-1. */
function decodeName(name: string): string {
  const text = new TextDecoder().decode(Uint8Array.from(name, (char) => char.charCodeAt(0)));
  return text.includes('\ufffd') ? name : text;
}

/** A plain copy of an object and of all that it refers to, or `undefined` if that is damaged or past the limits. */
function copyOf(
  start: unknown,
  xref: Xref,
  hasTexts: boolean,
  size = MAX_APPEARANCE_SIZE,
): PdfValue | undefined {
  const copy = (given: unknown, path: readonly unknown[]): PdfValue => {
    // An appearance that shares its page's resources is among them itself.
    if (given instanceof Ref && path.includes(given)) return null;
    const inside = [...path, given];
    size -= 64;
    if (size < 0 || path.length > MAX_DEPTH) throw new RangeError();
    const value = xref.fetchIfRef(given);
    const entriesOf = (dict: PdfDict, leftOut = /^$/) =>
      Object.fromEntries(
        [...dict.getRawEntries()]
          .filter(([key]) => !leftOut.test(key))
          .map(([key, entry]) => [key, copy(entry, inside)]),
      );
    if (typeof value === 'number' || typeof value === 'boolean') return value;
    if (typeof value === 'string') return hasTexts ? stringToPDFString(value) : { bytes: value };
    if (value instanceof Name) return { name: value.name };
    if (Array.isArray(value)) return value.map((item) => copy(item, inside));
    if (value instanceof Dict) return { entries: entriesOf(value) };
    if (!(value instanceof BaseStream)) return null;
    // An image stays encoded, since it is many times larger when decoded.
    const isImage = nameOf(value.dict.get('Subtype')) === 'Image';
    if (Number(value.dict.get('Length')) > size) throw new RangeError();
    const data = bytesOf(isImage ? value.getOriginalStream() : value).slice();
    size -= data.length;
    return { data, entries: entriesOf(value.dict, isImage ? /^Length$/ : /^(Length|Filter|DecodeParms)$/) };
  };
  try {
    return copy(start, []);
  } catch (error) {
    if (error instanceof MissingDataException) throw error;
    return undefined;
  }
}

function readEntries(dict: PdfDict, xref: Xref, appearances: Map<unknown, PdfValue | undefined>): PdfEntries {
  const entries: Record<string, PdfValue | undefined> = {};
  for (const [key, value] of dict.getRawEntries()) {
    if (PLAIN.test(key)) entries[key] = copyOf(value, xref, true);
    else if (key === 'IRT' && value instanceof Ref) entries[key] = { ref: String(value) };
    else if (key === 'FS') entries[key] = copyOf(value, xref, true, MAX_ATTACHMENT_SIZE);
  }
  const name = nameOf(dict.get('Name'));
  if (name) entries['Name'] = { name: decodeName(name) };
  const richText = dict.get('RC');
  if (richText instanceof BaseStream) entries['RC'] = stringToPDFString(latin1(bytesOf(richText)));
  const states = dict.get('AP');
  if (states instanceof Dict && nameOf(dict.get('Subtype')) === 'Stamp') {
    // Stamps often share one appearance.
    const normal = states.getRaw('N');
    if (!appearances.has(normal)) appearances.set(normal, copyOf(normal, xref, false));
    entries['AP'] = { entries: { N: appearances.get(normal) } };
  }
  return entries;
}

/** The key of an annotation that has no number is its place in the page's list. */
export const keyOf = (item: unknown, page: number, index: number) =>
  item instanceof Ref ? String(item) : `${page}:${index}`;

/** The markup annotations of all pages. What is damaged is left out here, and stays in the file as it is. */
export async function readAnnotations(manager: Manager): Promise<FileAnnotation[]> {
  const { xref, numPages } = manager.pdfDocument;
  const appearances = new Map<unknown, PdfValue | undefined>();

  const readPage = async (number: number): Promise<FileAnnotation[]> => {
    const page = await manager.getPage(number - 1);
    const items = await whenLoaded(manager, () => page.annotations);
    const read = (item: unknown, index: number) => {
      const dict = xref.fetchIfRef(item);
      if (!(dict instanceof Dict) || !MARKUP.test(nameOf(dict.get('Subtype')) ?? '')) return [];
      const entries = readEntries(dict, xref, appearances);
      return {
        key: keyOf(item, number, index),
        page: number,
        entries,
        hasAppearance: !!entryAt(dict, 'AP', 'N'),
      };
    };
    const reading = items.map((item, index) => whenLoaded(manager, () => read(item, index)).catch(() => []));
    const found = (await Promise.all(reading)).flat();
    // pdf.js makes up names for those that have no number.
    const parsed = found.some(({ key }) => key.includes(':')) ? await parsedAnnotations(page) : [];
    const unnumbered = parsed.filter(({ ref, data }) => !ref && MARKUP.test(data.subtype));
    return found.map((one) => ({
      ...one,
      paintedAs: one.key.includes(':') ? unnumbered.shift()?.data.id : one.key,
    }));
  };
  const pages = Array.from({ length: numPages }, (_, index) => readPage(index + 1).catch(() => []));
  return (await Promise.all(pages)).flat();
}
