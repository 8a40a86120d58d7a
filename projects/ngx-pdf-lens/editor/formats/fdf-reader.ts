import { PdfError, type ɵFdf, type ɵFdfValue, type ɵPdfDictionary, type ɵPdfValue } from 'ngx-pdf-lens';
import { bytesOfLatin1, inflate } from './bytes';
import { nameOf, stringOf } from './entries';
import type { ImportEntry, ImportFile } from './import-entry';

/** Entries that lead to other annotations and to pages, and appearances that no kind is drawn from. */
const LEFT_OUT = /^(IRT|Popup|Parent|P|A|AA|Dest|Length|)$/;
const MAX_DEPTH = 40;
const MAX_OBJECTS = 100_000;

/** Makes plain copies of an FDF's objects, which can refer to each other in circles. */
class Copier {
  private count = 0;

  constructor(private readonly fdf: ɵFdf) {}

  async copy(given: ɵFdfValue, hasTexts: boolean, depth = 0): Promise<ɵPdfValue> {
    if (depth > MAX_DEPTH || ++this.count > MAX_OBJECTS)
      throw new RangeError('It refers to itself, or is too large.');
    const value = this.fdf.resolve(given);
    if (value instanceof Map) return this.dictionary(value, hasTexts, depth);
    if (Array.isArray(value)) return Promise.all(value.map((item) => this.copy(item, hasTexts, depth + 1)));
    if (!value || 'ref' in value) return null;
    if (value.isName) return { name: value.bytes };
    if (value.isWord) return /^[tf]/.test(value.bytes) ? value.bytes === 'true' : Number(value.bytes);
    return hasTexts ? this.fdf.decode(value) : { bytes: value.bytes };
  }

  async dictionary(value: Map<string, ɵFdfValue>, hasTexts: boolean, depth: number): Promise<ɵPdfDictionary> {
    const entries: Record<string, ɵPdfValue> = {};
    for (const [key, entry] of value) {
      if (!(depth ? /^(Length|)$/ : LEFT_OUT).test(key))
        entries[key] = await this.copy(entry, hasTexts && key !== 'AP', depth + 1);
    }
    const content = value.get('');
    if (!content || !('bytes' in content)) return { entries };
    const length =
      Number(await this.copy(value.get('Length') ?? null, false)) ||
      content.bytes.replace(/\r?\n$/, '').length;
    const data = bytesOfLatin1(content.bytes.slice(0, length));
    const isPlainFlate =
      nameOf([entries['Filter']].flat()[0]) === 'FlateDecode' &&
      [entries['Filter']].flat().length === 1 &&
      !entries['DecodeParms'];
    if (!isPlainFlate || nameOf(entries['Subtype']) === 'Image') return { entries, data };
    return { entries: { ...entries, Filter: undefined }, data: await inflate(data) };
  }
}

/** Reads the comments of an FDF. Those are PDF's own annotations, each with the index of its page. */
export async function readFdf(fdf: ɵFdf): Promise<ImportFile> {
  const list = fdf.get(fdf.root, 'Annots');
  if (!Array.isArray(list))
    throw new PdfError('invalid-import', 'The FDF has no comments. Import form values with PdfForm.');
  const textAt = (item: ɵFdfValue, key: string) => {
    const value = fdf.get(item, key);
    return value && 'bytes' in value ? value : undefined;
  };
  const items = list
    .map(fdf.resolve)
    .filter((item) => item instanceof Map)
    .filter((item) => textAt(item, 'Subtype')?.bytes !== 'Popup');
  // What has no name can still be answered, by reference.
  const unnamed = new Map(
    items.map((item) => [item as ɵFdfValue, `fdf-${Math.random().toString(36).slice(2)}`]),
  );

  const read = async (item: Map<string, ɵFdfValue>): Promise<ImportEntry> => {
    const nameOfItem = (one: ɵFdfValue) => {
      const name = one && 'bytes' in one ? one : textAt(one, 'NM');
      return name ? fdf.decode(name) : unnamed.get(one);
    };
    const pageIndex = textAt(item, 'Page') && Number(textAt(item, 'Page')?.bytes);
    try {
      const { entries } = await new Copier(fdf).dictionary(item, true, 0);
      const richText = stringOf(entries['RC']);
      return {
        command: 'replace',
        pageIndex,
        entries: { ...entries, NM: nameOfItem(item), RC: richText },
        inReplyTo: nameOfItem(fdf.get(item, 'IRT')),
      };
    } catch (cause) {
      const fault = new PdfError(
        'invalid-import',
        `The annotation cannot be read. ${(cause as Error).message}`,
        cause,
      );
      return { command: 'replace', pageIndex, entries: {}, fault };
    }
  };
  return { entries: await Promise.all(items.map(read)) };
}
