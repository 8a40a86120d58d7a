/** Why something failed. */
export type PdfErrorCode =
  | 'not-found'
  | 'unauthorized'
  | 'http-error'
  | 'network'
  | 'empty-file'
  | 'not-pdf'
  | 'damaged'
  | 'password-required'
  | 'wrong-password'
  | 'assets-missing'
  | 'worker-failed'
  | 'invalid-source'
  | 'invalid-argument'
  | 'invalid-import'
  | 'no-document'
  | 'not-permitted'
  | 'invalid-pattern'
  | 'invalid-page-range'
  | 'query-too-long'
  | 'find-timeout'
  | 'find-failed'
  | 'redaction-failed'
  | 'unknown';

/** A failure, with a message for the developer that names the cause and the remedy. */
export class PdfError extends Error {
  override readonly name = 'PdfError';

  constructor(
    /** The kind of failure. */
    readonly code: PdfErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** An error whose code alone would tell the reader the wrong thing. */
export class TitledError extends PdfError {
  constructor(
    code: PdfErrorCode,
    message: string,
    /** The key of the reader's message. */
    readonly title: 'errorOffline' | 'errorCopyAgain',
    cause?: unknown,
  ) {
    super(code, message, cause);
  }
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export function asPdfError(error: unknown, code: PdfErrorCode = 'unknown'): PdfError {
  return error instanceof PdfError ? error : new PdfError(code, messageOf(error), error);
}
