import type { PDFDocumentProxy } from '../pdfjs';

type Entry = Record<string, unknown>;

/** Hears of a write to pdf.js's storage once it is made. `before` is the entry as it was. */
export type FieldListener = (id: string, entry: Entry, before: Entry | undefined) => void;

/** Scripts format what a field shows, hide it or lock it, and its value stays. */
const PRESENTATION = new Set(['formattedValue', 'noView', 'noPrint', 'hidden', 'charLimit']);

const listeners = new WeakMap<PDFDocumentProxy, FieldListener[]>();
const drawing = new WeakSet<PDFDocumentProxy>();

/** pdf.js tells of no write but the first, and forgets even that when saving fails. */
export function onFieldWrite(proxy: PDFDocumentProxy, listener: FieldListener): void {
  const known = listeners.get(proxy);
  if (known) return void known.push(listener);
  const all = [listener];
  listeners.set(proxy, all);
  const storage = proxy.annotationStorage;
  const { setValue } = storage;
  storage.setValue = (id: string, entry: Entry) => {
    const stored = storage.getRawValue(id) as Entry | undefined;
    const before = stored && { ...stored };
    // The formatted text of the old value would be saved and printed in place of the new one.
    if (stored?.['formattedValue'] && 'value' in entry && entry['value'] !== stored['value'])
      stored['formattedValue'] = null;
    setValue.call(storage, id, entry);
    for (const one of all) one(id, entry, before);
  };
}

/** Notes that pdf.js is drawing widgets. For a chosen radio button it stores "off" for the others of its group. */
export function setDrawingWidgets(proxy: PDFDocumentProxy, isDrawing: boolean): void {
  if (isDrawing) drawing.add(proxy);
  else drawing.delete(proxy);
}

/** Tells of each write that changes a field. */
export function onFieldEdit(proxy: PDFDocumentProxy, edited: () => void): void {
  onFieldWrite(proxy, (_, entry, before) => {
    const differs = ([name, value]: [string, unknown]) => !PRESENTATION.has(name) && before?.[name] !== value;
    if (!drawing.has(proxy) && Object.entries(entry).some(differs)) edited();
  });
}

/** Gives another copy of a file the values that were entered in the first. */
export function copyFieldValues(from: PDFDocumentProxy, to: PDFDocumentProxy): void {
  const entries = (from.annotationStorage.serializable.map ?? []) as Iterable<[string, object]>;
  for (const [id, entry] of entries) to.annotationStorage.setValue(id, entry);
}
