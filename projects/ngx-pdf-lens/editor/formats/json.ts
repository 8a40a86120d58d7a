import { PdfError, type PdfImportInput, readImportJson } from 'ngx-pdf-lens';
import type { Annotation } from '../types';
import { isFromNgx } from './ngx-reader';

const FORMAT = 'ngx-pdf-lens/annotations';
const VERSION = 1;

export const writeJson = (annotations: readonly Annotation[]) =>
  JSON.stringify({ format: FORMAT, version: VERSION, annotations });

/** The entries of a file of ours or of ngx-extended-pdf-viewer's, each still to be checked. */
export async function readJson(input: PdfImportInput): Promise<readonly unknown[]> {
  const file = await readImportJson(input);
  if (Array.isArray(file) && file.some(isFromNgx)) return file;
  const { format, version, annotations } = Object(file) as Record<string, unknown>;
  if (format !== FORMAT || !Array.isArray(annotations)) {
    const wanted = `It needs "format": "${FORMAT}" and a list of "annotations", as exportJson() writes.`;
    throw new PdfError('invalid-import', `The import is no file of annotations. ${wanted}`);
  }
  if (version !== VERSION) {
    const given = JSON.stringify(version);
    throw new PdfError(
      'invalid-import',
      `The import has version ${given}, and this release reads version ${VERSION}.`,
    );
  }
  return annotations;
}
