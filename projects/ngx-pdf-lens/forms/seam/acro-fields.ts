import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { PdfFormFieldType } from '../types';
import { type Field, type Form, groupBy, isButton, optionsOfButtons, shaped, type Widget } from './field';

/** What pdf.js tells of an annotation, as far as forms go. */
interface Annotation {
  readonly id: string;
  readonly page: number;
  readonly rect: readonly number[];
  readonly fieldName?: string;
  readonly fieldType?: string;
  readonly fieldFlags: number;
  readonly fieldValue: unknown;
  readonly defaultFieldValue: unknown;
  readonly alternativeText: string;
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly hidden: boolean;
  readonly maxLen?: number;
  readonly multiLine?: boolean;
  readonly datetimeType?: string;
  readonly checkBox?: boolean;
  readonly radioButton?: boolean;
  readonly exportValue?: string;
  readonly buttonValue?: string | null;
  readonly combo?: boolean;
  readonly multiSelect?: boolean;
  readonly options?: readonly { readonly exportValue: string | null; readonly displayValue: string | null }[];
  readonly resetForm?: unknown;
  readonly actions?: unknown;
}

/** pdf.js's description of each widget for its sandbox, by field name. */
export type FieldObjects = Map<string, { id: string; page: number }[]>;

const EDITABLE_COMBO = 1 << 18;

export const fieldObjectsOf = async (document: PDFDocumentProxy): Promise<FieldObjects> =>
  ((await document.getFieldObjects()) as unknown as FieldObjects | null) ?? new Map();

const sectionOf = ({ id }: Annotation) => `[data-annotation-id="${CSS.escape(id)}"]`;

function typeOf(annotation: Annotation): PdfFormFieldType | null {
  const { fieldType, multiLine, combo, multiSelect, checkBox, radioButton } = annotation;
  if (fieldType === 'Tx') return multiLine ? 'multiline' : 'text';
  if (fieldType === 'Ch') return combo ? 'combo' : multiSelect ? 'multi-select' : 'list';
  return checkBox ? 'checkbox' : radioButton ? 'radio' : null;
}

function widgetOf(annotation: Annotation): Widget {
  const { id, page, hidden, rect, fieldValue, datetimeType } = annotation;
  const on = annotation.exportValue ?? annotation.buttonValue ?? undefined;
  return {
    id,
    page,
    hidden,
    on,
    wasOn: on === fieldValue,
    isDate: !!datetimeType,
    selector: `${sectionOf(annotation)} > :is(input, textarea, select)`,
    box: { x: rect[0], y: rect[1], width: rect[2] - rect[0], height: rect[3] - rect[1] },
  };
}

function fieldOf(name: string, sameName: readonly Annotation[]): Field {
  const [first] = sameName;
  const type = typeOf(first) as PdfFormFieldType;
  const widgets = sameName.filter((other) => other.fieldType === first.fieldType).map(widgetOf);
  const choices = (first.options ?? []).map(({ exportValue, displayValue }) => ({
    value: exportValue ?? '',
    label: displayValue ?? '',
  }));
  const info = {
    name,
    type,
    label: first.alternativeText || name,
    page: first.page,
    options: isButton({ type }) ? optionsOfButtons(widgets) : choices,
    allowsOther: type === 'combo' && !!(first.fieldFlags & EDITABLE_COMBO),
    required: first.required,
    readOnly: first.readOnly,
    maxLength: first.maxLen || null,
  };
  const initial = isButton(info) ? widgets.find(({ wasOn }) => wasOn)?.on : first.fieldValue;
  return { info, widgets, initial: shaped(info, initial), fallback: shaped(info, first.defaultFieldValue) };
}

/** Reads only the pages that have fields, and draws none. */
export async function readAcroForm(document: PDFDocumentProxy): Promise<Form> {
  const objects = [...(await fieldObjectsOf(document)).values()].flat();
  const pages = [...new Set(objects.map(({ page }) => page + 1))].filter((page) => page > 0);
  const annotationsOf = async (page: number): Promise<Annotation[]> =>
    (await (await document.getPage(page)).getAnnotations()).map((annotation) => ({ ...annotation, page }));
  const annotations = (await Promise.all(pages.sort((a, b) => a - b).map(annotationsOf))).flat();
  const withValue = annotations.filter((annotation) => annotation.fieldName && typeOf(annotation));
  return {
    fields: groupBy(withValue, ({ fieldName = '' }) => fieldName).map(([name, same]) => fieldOf(name, same)),
    triggers: annotations
      .filter((annotation) => !typeOf(annotation) && (annotation.resetForm || annotation.actions))
      .map((annotation) => ({ page: annotation.page, selector: sectionOf(annotation) })),
  };
}
