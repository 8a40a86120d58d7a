// PDF's objects as plain data, which can cross between threads.

/** A dictionary, or a stream if it has `data`. That is encoded only as far as a `Filter` entry says. */
export interface PdfDictionary {
  readonly entries: PdfEntries;
  readonly data?: Uint8Array<ArrayBuffer>;
}

/** A `string` is text, while `bytes` is a string that need not be, with one character for each byte. */
export type PdfValue =
  | null
  | boolean
  | number
  | string
  | { readonly name: string }
  | { readonly bytes: string }
  | { readonly ref: string }
  | PdfDictionary
  | readonly PdfValue[];

export type PdfEntries = Readonly<Record<string, PdfValue | undefined>>;

/** An annotation of a file. Others refer to it as `{ ref: key }`. */
export interface FileAnnotation {
  readonly key: string;
  readonly page: number;
  readonly entries: PdfEntries;
  /** pdf.js's name for it. */
  readonly paintedAs?: string;
  readonly hasAppearance?: boolean;
}

/** Sets some of an annotation's entries, where `null` removes one. */
export interface AnnotationWrite extends FileAnnotation {
  /** The page that has it in the file. A new annotation has none. */
  readonly fromPage?: number;
  /** Describes it in a tagged file. */
  readonly altText?: string;
}

/** What is to change in a file's annotations. */
export interface AnnotationEdits {
  readonly writes: readonly AnnotationWrite[];
  readonly removals: readonly Pick<FileAnnotation, 'key' | 'page'>[];
}
