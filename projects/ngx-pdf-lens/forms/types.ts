/**
 * Text is a string. A checkbox is its export value, or `false`. A radio group or a single choice is an option's value,
 * or `null`. A multi-select is a list of such values.
 */
export type PdfFormValue = string | false | null | readonly string[];

/** The values of all fields, by their full names. */
export type PdfFormData = Readonly<Record<string, PdfFormValue>>;

/** Values to set. Numbers count as text, `true` checks a box, `null` empties a field, and `undefined` leaves it. */
export type PdfFormInput = Readonly<
  Record<string, string | number | boolean | null | undefined | readonly (string | number)[]>
>;

/** The kinds of field that have a value. */
export type PdfFormFieldType =
  'text' | 'multiline' | 'checkbox' | 'radio' | 'combo' | 'list' | 'multi-select';

/** One of the values that a field offers. */
export interface PdfFormOption {
  readonly value: string;
  readonly label: string;
}

/** A field. It may show in several places. */
export interface PdfFormField {
  readonly name: string;
  readonly type: PdfFormFieldType;
  /** The file's description of the field, else its name. */
  readonly label: string;
  /** The first page that it is on. */
  readonly page: number;
  /** The entries of a choice, or the export values of checkboxes and radio buttons. */
  readonly options: readonly PdfFormOption[];
  /** Whether a combo box also takes text that is not among its options. */
  readonly allowsOther: boolean;
  readonly required: boolean;
  /** Whether the file keeps the reader from changing it. The app still can. */
  readonly readOnly: boolean;
  readonly maxLength: number | null;
}

/** Why a value was not set. */
export interface PdfFormProblem {
  readonly name: string;
  readonly reason: 'unknown-name' | 'impossible-value';
  /** For the developer: the cause and the remedy. */
  readonly message: string;
}
