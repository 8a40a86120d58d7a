import type { Edition } from './edition';

/** Positions in a file, from `begin` up to but not including `end`. */
export interface Span {
  readonly begin: number;
  readonly end: number;
}

/** Where a file came from. */
export interface Provenance {
  readonly name: string | null;
  readonly url?: URL;
  readonly edition?: Edition;
}

/** One edition of one file, parts of which may still be on a server. */
export interface FileBytes extends Provenance {
  readonly length: number;
  /** Whether nothing has to come from the server any more. */
  readonly isWhole: boolean;
  /** What can be read without a request. */
  readonly held: readonly Span[];
  /** Gives a copy, which the caller may transfer to a worker. */
  read(span: Span): Promise<Uint8Array<ArrayBuffer>>;
  /** Fetches all that is missing. */
  secure(): Promise<void>;
  /** Ends the requests. What is held stays readable. */
  close(): void;
}

/** Parts start at multiples of this, as pdf.js's requests do. */
export const PART_SIZE = 2 ** 16;

export const allOf = ({ length }: FileBytes): Span => ({ begin: 0, end: length });

export function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index]) return false;
  }
  return true;
}

export function overlaps(spans: readonly Span[], { begin, end }: Span): Span[] {
  return spans
    .map((span) => ({ begin: Math.max(begin, span.begin), end: Math.min(end, span.end) }))
    .filter((span) => span.begin < span.end);
}
