import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { SchematicsException } from '@angular-devkit/schematics';

/** Reads JSON that may have comments and trailing commas, as the Angular CLI does. */
export function parseJson(text: string, fileName: string): Node {
  const errors: ParseError[] = [];
  // A space in place of the byte order mark keeps the offsets true.
  const root = parseTree(text.replace(/^\uFEFF/, ' '), errors, { allowTrailingComma: true });
  if (root && !errors.length) return root;
  const [{ error, offset }] = errors;
  const line = text.slice(0, offset).split('\n').length;
  throw new SchematicsException(
    `${fileName} is not valid JSON: ${printParseErrorCode(error)} on line ${line}.`,
  );
}

/**
 * Puts `item` first in an array or object, laid out like the item that was first. It only inserts, where
 * jsonc-parser's `modify` would also reformat the neighbours.
 */
export function prepend(text: string, parent: Node, item: string): string {
  const inside = parent.offset + 1;
  const first = parent.children?.[0];
  if (!first) return text.slice(0, inside) + item + text.slice(inside);

  const gap = text.slice(inside, first.offset);
  // What follows the bracket on its line stays there, and comments above the first item stay with that item.
  const lineEnd = lineBreakOutsideComments(gap);
  if (lineEnd < 0) return `${text.slice(0, first.offset)}${item}, ${text.slice(first.offset)}`;
  const newline = gap.includes('\r\n') ? '\r\n' : '\n';
  const indent = /\n([ \t]*)[^\n]*$/.exec(gap)?.[1] ?? '';
  return `${text.slice(0, inside + lineEnd)}${newline}${indent}${item},${text.slice(inside + lineEnd)}`;
}

function lineBreakOutsideComments(gap: string): number {
  return gap.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length)).search(/\r?\n/);
}
