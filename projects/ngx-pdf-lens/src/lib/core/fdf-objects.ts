import { PdfError } from './error';

/** A string, a name, or a word such as a number, with one character per byte. */
export interface Bytes {
  readonly bytes: string;
  readonly isName?: boolean;
  readonly isWord?: boolean;
}

/** A stream has its content, still encoded, under the key `''`. */
export type Dictionary = Map<string, FdfValue>;
export type FdfValue = Bytes | Dictionary | FdfValue[] | { readonly ref: string } | null;

const MAX_DEPTH = 64;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

const fromHex = (hex: string) => String.fromCharCode(parseInt(hex.padEnd(2, '0'), 16));

export const fdfFault = (problem: string) =>
  new PdfError('invalid-import', `The FDF ${problem}. Export it again.`);

/** Reads the syntax that FDF shares with PDF. pdf.js keeps its own parser to itself. */
class Parser {
  private at = 0;

  constructor(private readonly source: string) {}

  file(): { objects: Map<string, FdfValue>; trailer: FdfValue } {
    const objects = new Map<string, FdfValue>();
    let trailer: FdfValue = null;
    for (this.skipSpace(); this.at < this.source.length; this.skipSpace()) {
      const id = this.take(/(\d+)\s+\d+\s+obj/y)?.[1];
      if (id) objects.set(id, this.withStream(this.object(0)));
      else if (this.take(/trailer/y)) trailer = this.object(0);
      else this.take(/[^\s%]+/y);
    }
    return { objects, trailer };
  }

  private withStream(object: FdfValue): FdfValue {
    if (!this.take(/stream(\r\n|\n|\r)?/y)) return object;
    const start = this.at;
    this.at = (this.source.indexOf('endstream', start) + 1 || this.fail()) - 1;
    if (object instanceof Map) object.set('', { bytes: this.source.slice(start, this.at) });
    return object;
  }

  private object(depth: number): FdfValue {
    if (depth > MAX_DEPTH) throw fdfFault(`nests deeper than ${MAX_DEPTH} levels`);
    if (this.take(/<</y)) {
      const dictionary: Dictionary = new Map();
      while (!this.take(/>>/y)) dictionary.set(this.name() ?? this.fail(), this.object(depth + 1));
      return dictionary;
    }
    if (this.take(/\[/y)) {
      const items: FdfValue[] = [];
      while (!this.take(/]/y)) items.push(this.object(depth + 1));
      return items;
    }
    if (this.take(/\(/y)) return { bytes: this.literal() };
    const hex = this.take(/<([\s\da-f]*)>/iy)?.[1];
    if (hex !== undefined) return { bytes: hex.replace(/\s/g, '').replace(/..?/g, fromHex) };
    const name = this.name();
    if (name !== undefined) return { bytes: name, isName: true };
    const ref = this.take(/(\d+)\s+\d+\s+R\b/y)?.[1];
    if (ref) return { ref };
    const word = this.take(/[-+.\d]+|true|false|null/y)?.[0] ?? this.fail();
    return word === 'null' ? null : { bytes: word, isWord: true };
  }

  private name(): string | undefined {
    const written = this.take(/\/([^\0\t\n\f\r ()<>[\]{}/%]*)/y)?.[1];
    return written?.replace(/#([\da-f]{2})/gi, (_, hex: string) => fromHex(hex));
  }

  private literal(): string {
    const start = this.at;
    for (let open = 1; open; this.at++) {
      const char = this.source[this.at] ?? this.fail();
      if (char === '\\') this.at++;
      else open += char === '(' ? 1 : char === ')' ? -1 : 0;
    }
    return this.source.slice(start, this.at - 1).replace(/\\([0-7]{1,3}|\r\n|.)/gs, (_, escaped: string) => {
      if (/[0-7]/.test(escaped)) return String.fromCharCode(parseInt(escaped, 8) & 0xff);
      return /[\r\n]/.test(escaped) ? '' : (ESCAPES[escaped] ?? escaped);
    });
  }

  private skipSpace(): void {
    while (this.match(/[\s\0]+|%[^\r\n]*/y));
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    this.skipSpace();
    return this.match(pattern);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private fail(): never {
    throw fdfFault(this.at < this.source.length ? `cannot be read at byte ${this.at}` : 'is cut off');
  }
}

export const parseObjects = (source: string) => new Parser(source).file();
