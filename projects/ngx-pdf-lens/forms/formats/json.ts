import { PdfError, readImportJson } from 'ngx-pdf-lens';
import type { PdfFormData } from '../types';
import type { Entries } from '../values';

const FORMAT = 'ngx-pdf-lens/form';
const VERSION = 1;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

export const writeJson = (values: PdfFormData) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, values }, null, 2)}\n`;

/** Reads an export, or a plain object of values such as `formData` is. */
export async function readJson(text: string): Promise<Entries> {
  const json = await readImportJson(text);
  const fault = (problem: string) => new PdfError('invalid-import', `The JSON ${problem}.`);
  if (!isRecord(json)) throw fault('is not an object. Give the values by field name');
  const { format, version, values } = json;
  // No field has an object for its value.
  if (!isRecord(values) && !String(format).startsWith('ngx-pdf-lens')) return Object.entries(json);
  if (format !== FORMAT) throw fault(`has the format ${JSON.stringify(format)}, not "${FORMAT}"`);
  if (String(version) !== String(VERSION))
    throw fault(`has version ${JSON.stringify(version)}, and this release reads version ${VERSION}`);
  if (!isRecord(values)) throw fault('has no object named "values"');
  return Object.entries(values);
}
