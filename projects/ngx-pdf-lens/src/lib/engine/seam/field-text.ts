// What pdf.js's form controls show.
import type { PDFDocumentProxy } from '../pdfjs';
import type { FileInsert } from '../reading';

type Field = Omit<FileInsert, 'box' | 'glyphs'>;

interface Stored {
  readonly value?: unknown;
  readonly formattedValue?: string | null;
  readonly noView?: boolean;
  readonly hidden?: boolean;
}

interface XfaNode {
  readonly name?: string;
  readonly value?: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly (XfaNode | null)[];
}

/** A field's text, after what the reader and the form's scripts have done to it. */
export function shownValue(
  proxy: PDFDocumentProxy,
  { id, valueId = id, text, isValue, isHidden, labels }: Field,
): string {
  const stored: Stored = proxy.annotationStorage.getRawValue(valueId) ?? {};
  if (stored.noView ?? stored.hidden ?? isHidden) return '';
  if (!isValue || (stored.value === undefined && !stored.formattedValue)) return text;
  const value = String([stored.value].flat()[0] ?? '');
  return labels?.get(value) ?? (stored.formattedValue || value).replace(/\r\n?/g, '\n');
}

export function xfaFieldsOf(node: XfaNode | null): Field[] {
  const {
    dataId: valueId,
    fieldId: id = '',
    type = 'text',
    value = node?.value ?? '',
    textContent,
  } = node?.attributes ?? {};
  const children = node?.children ?? [];
  if (!valueId) return children.flatMap(xfaFieldsOf);
  const labels = new Map(
    children.map((option) => [option?.attributes?.['value'] ?? '', option?.value ?? '']),
  );
  const chosen = children.find((option) => option?.attributes?.['selected'])?.value;
  const text = node?.name === 'select' ? (chosen ?? '') : (textContent ?? value);
  const name = node?.attributes?.['aria-label'] ?? '';
  return type === 'text' ? [{ source: 'field', id, valueId, name, text, labels, isValue: true }] : [];
}
