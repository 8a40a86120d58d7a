import type { PDFDocumentProxy } from './pdfjs';

type Entry = Record<string, unknown>;

/** Choosing an editing tool wraps the file's own annotations in editors, which changes nothing yet. */
const onlyMirrorsFile = (entry: Entry) => !!entry['annotationElementId'] && !entry['deleted'];

/** Scripts format what a field shows, hide it or lock it, and its value stays. */
const PRESENTATION = new Set(['formattedValue', 'noView', 'noPrint', 'hidden', 'charLimit']);

/** Drawing a chosen radio button stores "off" for the others of its group. No event of an element leads to that. */
const isFromDrawing = (entry: Entry) =>
  entry['value'] === false && !(window.event?.target instanceof Element);

/** Tells of each edit that pdf.js stores. Its own flag rises only once, and falls even when saving fails. */
export function watchStorage({ annotationStorage: storage }: PDFDocumentProxy, edited: () => void): void {
  const { setValue, remove } = storage;
  const stored = (key: string) => storage.getRawValue(key) as Entry | undefined;

  storage.setValue = (key: string, entry: Entry) => {
    const before = stored(key);
    const differs = ([name, value]: [string, unknown]) => !PRESENTATION.has(name) && before?.[name] !== value;
    const isEdit =
      !onlyMirrorsFile(entry) && (before || !isFromDrawing(entry)) && Object.entries(entry).some(differs);
    setValue.call(storage, key, entry);
    if (isEdit) edited();
  };
  storage.remove = (key: string) => {
    const before = stored(key);
    remove.call(storage, key);
    if (before && !onlyMirrorsFile(before)) edited();
  };
}
