import type { PdfBox } from 'ngx-pdf-lens';
import type { PdfFormField, PdfFormValue } from '../types';
import { withLineFeeds } from '../values';

/** One place where a field shows. */
export interface Widget {
  /** Its key in pdf.js's annotation storage. */
  readonly id: string;
  readonly page: number;
  /** Finds its element in its page. */
  readonly selector: string;
  /** In PDF points. XFA leaves the layout to the browser, so has none. */
  readonly box?: PdfBox;
  readonly hidden?: boolean;
  /** The export value of a checkbox or a radio button. */
  readonly on?: string;
  /** Whether the file has that button checked. */
  readonly wasOn?: boolean;
  /** What XFA stores for an unchecked button. */
  readonly off?: string;
  /** An XFA widget's attributes, which pdf.js draws it from. */
  readonly attributes?: Record<string, unknown>;
  /** Scripts give the value of a date as a number. */
  readonly isDate?: boolean;
}

export interface Field {
  readonly info: PdfFormField;
  readonly widgets: readonly Widget[];
  /** The value in the file. */
  readonly initial: PdfFormValue;
  /** The value that the form's own reset button gives it. */
  readonly fallback: PdfFormValue;
}

export interface Form {
  readonly fields: readonly Field[];
  /** The buttons and links that can change values. */
  readonly triggers: readonly Pick<Widget, 'page' | 'selector'>[];
}

export const isButton = ({ type }: Pick<PdfFormField, 'type'>) => type === 'checkbox' || type === 'radio';

/** Whether the file or its scripts hide all of a field. Scripts note that in pdf.js's storage. */
export const isHidden = ({ widgets }: Field, storage: { getRawValue(id: string): unknown }) =>
  widgets.every(
    ({ id, hidden }) => (storage.getRawValue(id) as { noView?: boolean } | undefined)?.noView ?? hidden,
  );

export const isText = ({ type }: Pick<PdfFormField, 'type'>) => type === 'text' || type === 'multiline';

/** Brings a value from pdf.js into the shape that the field's type has. */
export function shaped(info: Pick<PdfFormField, 'type' | 'options'>, raw: unknown): PdfFormValue {
  const texts = [raw ?? []].flat().map(String);
  if (isText(info)) return withLineFeeds(texts[0] ?? '');
  if (info.type === 'multi-select') return texts.filter(Boolean);
  if (!isButton(info)) return texts[0] || null;
  return (
    info.options.find(({ value }) => value === texts[0])?.value ?? (info.type === 'radio' ? null : false)
  );
}

export const optionsOfButtons = (widgets: readonly Widget[]) =>
  [...new Set(widgets.flatMap(({ on }) => on ?? []))].map((value) => ({ value, label: value }));

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}
