import { type PdfBox, rectFromPdfPoints } from '../core/geometry';
import { sizeOf } from './page-size';
import type { PDFDocumentProxy } from './pdfjs';

/** A place that the file has for a signature. */
export interface PdfSignatureField {
  readonly name: string;
  /** The file's description of the field, else its name. */
  readonly label: string;
  readonly page: number;
  /** In the fractions of a `PageRect`. */
  readonly box: PdfBox;
  readonly required: boolean;
  readonly readOnly: boolean;
  /** Whether it holds a digital signature. A picture of a signature does not count. */
  readonly signed: boolean;
}

type FieldObjects = Map<string, { id: string; type: string; page: number }[]> | null;

/** The signature fields that show, by page. It reads only the pages that have any. */
export async function readSignatureFields(proxy: PDFDocumentProxy): Promise<PdfSignatureField[]> {
  const byName = (await proxy.getFieldObjects()) as unknown as FieldObjects;
  const objects = [...(byName?.values() ?? [])].flat();
  const pages = new Set(
    objects.flatMap(({ type, page }) => (type === 'signature' && page >= 0 ? page + 1 : [])),
  );
  const signatures = (pages.size && (await proxy.getSignatures())) || [];
  // A signature's id starts with that of its field, while its `fieldName` is only the last part of the name.
  const signedIds = new Set((signatures as { id: string }[]).map(({ id }) => id.split(':')[0]));
  const isSigned = (name: string) => !!byName?.get(name)?.some(({ id }) => signedIds.has(id));
  const fieldsOn = async (number: number): Promise<PdfSignatureField[]> => {
    const page = await proxy.getPage(number);
    return (await page.getAnnotations()).flatMap(
      ({ fieldType, fieldName, alternativeText, rect, hidden, required, readOnly }) => {
        const [x, y, right, top] = rect;
        if (fieldType !== 'Sig' || hidden || right <= x || top <= y) return [];
        const { page: on, ...box } = rectFromPdfPoints(
          { x, y, width: right - x, height: top - y },
          sizeOf(page),
        );
        const label = alternativeText || fieldName;
        return { name: fieldName, label, page: on, box, required, readOnly, signed: isSigned(fieldName) };
      },
    );
  };
  return (await Promise.all([...pages].sort((a, b) => a - b).map(fieldsOn))).flat();
}
