import type { PdfFormField, PdfFormProblem, PdfFormValue } from './types';

/** Values by field name, not yet checked. */
export type Entries = readonly (readonly [name: string, value: unknown])[];

type Checked = { readonly value: PdfFormValue } | { readonly fault: string };

export const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export const isEmpty = (value: PdfFormValue | undefined) =>
  !value || !(typeof value === 'string' ? value.trim() : value).length;

/** PDF files end lines with CR, and browsers with LF. */
export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');

const loosely = (text: string) => text.trim().normalize('NFKC').toLowerCase();

const quote = (value: unknown) => {
  const text = typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
};

function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) ? String(value) : value === null ? '' : undefined;
}

/** An exact value wins. Failing that, a label or another spelling counts if it can mean only one option. */
function optionFor({ options }: PdfFormField, text: string): string | undefined {
  if (options.some(({ value }) => value === text)) return text;
  const near = options.filter(({ value, label }) => [value, label].map(loosely).includes(loosely(text)));
  return near.length === 1 ? near[0].value : undefined;
}

const notAnOption = ({ options }: PdfFormField): Checked => ({
  fault: `Its options are ${options.map(({ value }) => quote(value)).join(', ') || 'none'}`,
});

function checkText({ type, maxLength }: PdfFormField, given: unknown): Checked {
  const text = asText(given);
  if (text === undefined) return { fault: 'It takes text' };
  // Fixed-width exports pad text with zeros.
  const value = withLineFeeds(text).replace(/\0/g, '');
  if (/[\x01-\x08\v\f\x0e-\x1f]/.test(value)) return { fault: 'It takes no control characters' };
  if (type === 'text' && value.includes('\n')) return { fault: 'It has only one line' };
  return maxLength && value.length > maxLength
    ? { fault: `It takes ${maxLength} characters at most` }
    : { value };
}

function checkChoice(field: PdfFormField, given: unknown): Checked {
  const text = typeof given === 'boolean' ? String(given) : asText(given);
  if (text === undefined) return notAnOption(field);
  const none = field.type === 'checkbox' ? false : null;
  const value = text ? optionFor(field, text) : none;
  if (value !== undefined) return { value };
  const isButton = field.type === 'checkbox' || field.type === 'radio';
  if (isButton && ['', 'off', 'false'].includes(loosely(text))) return { value: none };
  if (field.type === 'checkbox' && loosely(text) === 'true' && field.options.length === 1)
    return { value: field.options[0].value };
  return field.allowsOther && typeof given !== 'boolean' ? { value: text } : notAnOption(field);
}

function checkChoices(field: PdfFormField, given: unknown): Checked {
  const texts = [given].flat().map(asText);
  const chosen = texts.filter((text) => text !== '').map((text) => text && optionFor(field, text));
  if (chosen.includes(undefined)) return notAnOption(field);
  return { value: field.options.map(({ value }) => value).filter((value) => chosen.includes(value)) };
}

/** The value that a field gets from what an app or a file gives it, or what speaks against that. */
export function checkValue(field: PdfFormField, given: unknown): Checked {
  if (field.type === 'multi-select') return checkChoices(field, given);
  if (Array.isArray(given) && given.length > 1) return { fault: 'It takes one value' };
  const one: unknown = Array.isArray(given) ? (given[0] ?? null) : given;
  return field.type === 'text' || field.type === 'multiline'
    ? checkText(field, one)
    : checkChoice(field, one);
}

export const impossibleValue = (name: string, given: unknown, fault: string): PdfFormProblem => ({
  name,
  reason: 'impossible-value',
  message: `The field "${name}" cannot be ${quote(given)}. ${fault}.`,
});

export function unknownName(name: string, known: Iterable<string>): PdfFormProblem {
  const wanted = loosely(name);
  const near = [...known].find((other) => `.${loosely(other)}`.endsWith(`.${wanted}`));
  const remedy = near ? `Did you mean "${near}"?` : 'fields() lists the names.';
  return { name, reason: 'unknown-name', message: `The form has no field "${name}". ${remedy}` };
}
