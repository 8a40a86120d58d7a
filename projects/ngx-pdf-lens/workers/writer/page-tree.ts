import { dictOf, entryAt, Name } from '../seam/internals';
import type { Update } from './update';

/** pdf.js also shows files whose pages stand in no proper tree, or are miscounted there. */
export async function hasSoundPageTree({ manager, xref }: Update): Promise<boolean> {
  const root = entryAt(xref.getCatalogObj(), 'Pages');
  const isCounted = entryAt(root, 'Count') === manager.pdfDocument.numPages;
  return isCounted && Array.isArray(entryAt(root, 'Kids')) && !!(await manager.getPage(0)).ref;
}

/** Puts the pages under one new root, each with what it had inherited. */
export async function rebuildPageTree(update: Update): Promise<void> {
  const { manager, xref } = update;
  const Kids: unknown[] = [];
  const Count = manager.pdfDocument.numPages;
  const Parent = update.put(dictOf({ Type: Name.get('Pages'), Kids, Count }, xref));
  for (let number = 1; number <= Count; number++) {
    const { mediaBox, cropBox, rotate, resources } = await manager.getPage(number - 1);
    const { dict, ref } = await update.editPage(number);
    const own = { Type: Name.get('Page'), Parent, MediaBox: mediaBox, CropBox: cropBox, Rotate: rotate };
    for (const [key, value] of Object.entries(own)) dict.set(key, value);
    if (!dict.getRaw('Resources')) dict.set('Resources', resources);
    Kids.push(update.put(dict, ref ?? undefined));
  }
  update.editCatalog().set('Pages', Parent);
}
