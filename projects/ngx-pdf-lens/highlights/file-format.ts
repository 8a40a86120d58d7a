import { PdfError, type PdfImportInput, readImportJson } from 'ngx-pdf-lens';
import type { PdfHighlight, PdfHighlightImport } from './types';
import { problemOf } from './validation';

const FORMAT = 'ngx-pdf-lens/highlights';
const VERSION = 1;

export function toJson(highlights: readonly PdfHighlight[]): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, highlights }, null, 2);
}

export async function fromJson(
  input: PdfImportInput,
): Promise<{ highlights: PdfHighlight[] } & Pick<PdfHighlightImport, 'problems'>> {
  const { format, version, highlights } = ((await readImportJson(input)) ?? {}) as Record<string, unknown>;
  if (format !== FORMAT || !Array.isArray(highlights)) {
    throw new PdfError(
      'invalid-import',
      `This is not a highlights file. It needs "format": "${FORMAT}" and a "highlights" list.`,
    );
  }
  if (version !== VERSION) {
    throw new PdfError(
      'invalid-import',
      `The file has version ${JSON.stringify(version)}, and this release reads version ${VERSION}.`,
    );
  }
  const good = new Map<string, PdfHighlight>();
  const problems = highlights.flatMap((entry: PdfHighlight, index) => {
    const problem =
      problemOf(entry) ??
      (good.has(entry.id) ? `Its id "${entry.id}" is used earlier in the file.` : undefined);
    if (!problem) good.set(entry.id, entry);
    return problem ? { entry: index + 1, message: `Entry ${index + 1}: ${problem}` } : [];
  });
  return { highlights: [...good.values()], problems };
}
