import type { Changes, Manager, PdfDict, PdfRef } from './internals';

/** A new annotation that is a picture of something. */
export interface Figure {
  readonly page: number;
  readonly ref: PdfRef;
  readonly dict: PdfDict;
  readonly altText: string;
}

interface StructTreeRoot {
  canUpdateStructTree(update: object): Promise<boolean>;
  updateStructureTree(update: object): Promise<void>;
}

/** Adds figures to the structure of a tagged file, where screen readers look for their descriptions. */
export async function tagFigures(
  pdfManager: Manager,
  figures: readonly Figure[],
  changes: Changes,
): Promise<void> {
  const root = figures.length
    ? await pdfManager.ensureCatalog<StructTreeRoot | null>('structTreeRoot')
    : null;
  const elements = figures.map((figure) => ({
    ...figure,
    accessibilityData: { type: 'Figure', alt: figure.altText },
    parentTreeId: undefined,
  }));
  const update = { pdfManager, changes, newAnnotationsByPage: Map.groupBy(elements, ({ page }) => page - 1) };
  if (!root || !(await root.canUpdateStructTree(update))) return;
  for (const { dict, parentTreeId } of elements) dict.set('StructParent', parentTreeId);
  await root.updateStructureTree(update);
}
