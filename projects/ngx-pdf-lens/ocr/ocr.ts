import { type PdfFeature, PdfError, withTextSource } from 'ngx-pdf-lens';
import { OCR_LANGUAGES, OcrSource } from './source';

/** How scans are read. */
export interface PdfOcrOptions {
  /** Tesseract's codes, such as `'deu'` or `'chi_sim'`. Default `['eng']`. */
  readonly languages?: readonly string[];
}

/**
 * Reads the words of scanned pages, in the browser. It takes the place of any other text source.
 *
 * ```ts
 * providePdfLens({}, withOcr({ languages: ['eng', 'deu'] }));
 * ```
 */
export function withOcr({ languages = ['eng'] }: PdfOcrOptions = {}): PdfFeature {
  if (
    !Array.isArray(languages) ||
    !languages.length ||
    !languages.every((code) => /^[a-z]{3}(_[a-z]+)*$/.test(code))
  ) {
    throw new PdfError(
      'invalid-argument',
      `languages is ${JSON.stringify(languages)}. Give a list of Tesseract's codes, such as ['eng', 'chi_sim'].`,
    );
  }
  return {
    providers: [...withTextSource(OcrSource).providers, { provide: OCR_LANGUAGES, useValue: languages }],
  };
}
