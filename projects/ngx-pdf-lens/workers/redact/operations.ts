/** An operator of a content stream with its operands, as they are written. */
export interface Operation {
  readonly operator: string;
  readonly operands: readonly string[];
  readonly start: number;
  readonly end: number;
}

const REGULAR = String.raw`[^\t\n\f\r\0 /%()<>[\]{}]`;
/** A comment, a hexadecimal string, a name, a word, or one delimiter. */
const TOKEN = String.raw`%[^\r\n]*|<<|<[^<>]*>|/${REGULAR}*|${REGULAR}+|[()<>[\]{}]`;
const OPERATOR = /^(?!(true|false|null)$)[A-Za-z'"]/;

/** The offset after the string whose opening bracket is before `offset`. */
function endOfString(content: string, offset: number): number {
  let at = offset;
  for (let depth = 1; depth && at < content.length; at++) {
    if (content[at] === '\\') at++;
    else if (content[at] === '(') depth++;
    else if (content[at] === ')') depth--;
  }
  return at;
}

/** The operations up to the first inline image, since only a decoder knows for sure where that ends. */
export function* operationsOf(content: string): Generator<Operation> {
  const tokens = new RegExp(TOKEN, 'g');
  let operands: string[] = [];
  let start = 0;
  for (let found = tokens.exec(content); found && found[0] !== 'BI'; found = tokens.exec(content)) {
    const [token] = found;
    if (token.startsWith('%')) continue;
    if (!operands.length) start = found.index;
    if (token === '(') tokens.lastIndex = endOfString(content, tokens.lastIndex);
    if (!OPERATOR.test(token)) {
      operands.push(token);
      continue;
    }
    yield { operator: token, operands, start, end: tokens.lastIndex };
    operands = [];
  }
}
