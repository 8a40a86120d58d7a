import { haveSameBytes, overlaps, type Span } from './file-bytes';

/** The parts of a file that have come. A byte, once there, never changes. */
export class ByteStore {
  private readonly bytes: Uint8Array<ArrayBuffer>;
  /** In order, and never touching. */
  held: readonly Span[] = [];

  constructor(readonly length: number) {
    this.bytes = new Uint8Array(length);
  }

  get size(): number {
    return this.held.reduce((sum, { begin, end }) => sum + end - begin, 0);
  }

  /** The first run of missing bytes within a span. */
  firstGap(span: Span): Span | null {
    let { begin } = span;
    for (const part of overlaps(this.held, span)) {
      if (part.begin > begin) return { begin, end: part.begin };
      begin = part.end;
    }
    return begin < span.end ? { begin, end: span.end } : null;
  }

  /** Whether a chunk fits in the file, and equals what is there wherever the two overlap. */
  agrees(position: number, chunk: Uint8Array): boolean {
    const span = { begin: position, end: position + chunk.length };
    const isEqual = ({ begin, end }: Span) =>
      haveSameBytes(this.bytes.subarray(begin, end), chunk.subarray(begin - position, end - position));
    return span.end <= this.length && overlaps(this.held, span).every(isEqual);
  }

  /** Adds a chunk if it agrees, and says whether it did. */
  add(position: number, chunk: Uint8Array): boolean {
    if (!this.agrees(position, chunk)) return false;
    if (!chunk.length) return true;
    this.bytes.set(chunk, position);
    const end = position + chunk.length;
    const touching = this.held.filter((part) => part.end >= position && part.begin <= end);
    this.held = [
      ...this.held.filter((part) => part.end < position),
      { begin: Math.min(position, touching[0]?.begin ?? end), end: Math.max(end, touching.at(-1)?.end ?? 0) },
      ...this.held.filter((part) => part.begin > end),
    ];
    return true;
  }

  copy({ begin, end }: Span): Uint8Array<ArrayBuffer> {
    return this.bytes.slice(begin, end);
  }
}
