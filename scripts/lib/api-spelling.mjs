// Writes a declaration's text with each hidden type spelled out in its place.
// A scope is an entry point, with the type `parameters` in force and the hidden types that are `open` around the node.
import ts from 'typescript';
import { commentOf, has } from './api-declarations.mjs';

const partsOf = (type) => (type.isUnion() ? type.types : [type]);
const mentions = (node, test) => test(node) || ts.forEachChild(node, (child) => mentions(child, test));

/** The hidden declaration that a type such as `A<B>`, `keyof typeof A`, `A['b']` or `A & B` starts from. */
function hiddenSourceOf(node, { hidden }) {
  if (ts.isTypeReferenceNode(node)) return hidden.get(node.typeName.getText());
  if (ts.isTypeQueryNode(node)) return hidden.get(node.exprName.getText());
  if (ts.isIndexedAccessTypeNode(node)) return hiddenSourceOf(node.objectType, { hidden });
  if (node.operator === ts.SyntaxKind.KeyOfKeyword) return hiddenSourceOf(node.type, { hidden });
  if (!ts.isIntersectionTypeNode(node)) return undefined;
  const sources = node.types.map((part) => hiddenSourceOf(part, { hidden }));
  return sources.every(Boolean) ? sources[0] : undefined;
}

/** Whether a type is plain data, so that its fields say all about it. */
function isRecord(type, checker) {
  const fields = type.getProperties();
  return (
    fields.length > 0 &&
    fields.every(({ declarations }) => declarations?.every(ts.isPropertySignature)) &&
    !type.getCallSignatures().length &&
    !checker.getIndexInfosOfType(type).length
  );
}

function spellField(field, scope) {
  const { checker } = scope;
  const [declaration] = field.declarations;
  const isParameter = (node) =>
    ts.isTypeReferenceNode(node) && checker.getTypeFromTypeNode(node).isTypeParameter();
  // The declared text keeps the names of public types, which the checker may expand.
  const isAsDeclared = field.declarations.length === 1 && !mentions(declaration.type, isParameter);
  const isOptional = field.flags & ts.SymbolFlags.Optional;
  const found = checker.getTypeOfSymbol(field);
  const type = isAsDeclared
    ? spell(declaration.type, scope)
    : checker.typeToString(
        isOptional ? found.getNonNullableType() : found,
        undefined,
        ts.TypeFormatFlags.NoTruncation,
      );
  const modifier = has(declaration, ts.SyntaxKind.ReadonlyKeyword) ? 'readonly ' : '';
  const text = `${modifier}${declaration.name.getText()}${isOptional ? '?' : ''}: ${type};`;
  return [commentOf(declaration), text].filter(Boolean).join('\n');
}

function spellRecord(type, scope) {
  // The checker's order depends on what it has looked at before. What tells records apart comes first.
  const rank = ({ name }) => (name === 'kind' ? '' : name);
  const fields = type.getProperties().toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1));
  return `{\n${fields.map((field) => spellField(field, scope)).join('\n')}\n}`;
}

/** What a hidden type stands for, or `undefined` if only its name can say that, as with a class. */
function resolve(node, source, scope) {
  const { checker } = scope;
  const parts = partsOf(checker.getTypeFromTypeNode(node));
  const union = (spellPart) => parts.map(spellPart).sort().join(' | ');
  if (ts.isEnumDeclaration(source)) return undefined;
  if (parts.every((part) => part.isStringLiteral())) return union(({ value }) => `'${value}'`);
  if (parts.every((part) => isRecord(part, checker))) return union((part) => spellRecord(part, scope));
  if (ts.isIndexedAccessTypeNode(node)) {
    const field = checker
      .getTypeFromTypeNode(node.objectType)
      .getProperty(node.indexType.literal?.text ?? '');
    return field && ts.isPropertySignature(field.valueDeclaration)
      ? spell(field.valueDeclaration.type, scope)
      : undefined;
  }
  const isAlias = ts.isTypeReferenceNode(node) && ts.isTypeAliasDeclaration(source);
  return isAlias ? spell(source.type, withArguments(source, node, scope)) : undefined;
}

function needsParentheses({ parent }, text) {
  if (ts.isUnionTypeNode(parent)) return text.includes('=>');
  return [ts.isIntersectionTypeNode, ts.isArrayTypeNode, ts.isTypeOperatorNode].some((is) => is(parent));
}

/** The scope inside a generic declaration, given the reference that names it. */
export function withArguments({ typeParameters = [] }, { typeArguments = [] }, scope) {
  const pairs = typeParameters.map((one, index) => [
    one.name.text,
    spell(typeArguments[index] ?? one.default, scope),
  ]);
  return { ...scope, parameters: new Map(pairs) };
}

/** A node's text. A hidden name stays only where it cannot be spelled out. */
export function spell(node, scope) {
  const { parameters, open = [] } = scope;
  const argument = ts.isTypeReferenceNode(node) && parameters?.get(node.getText());
  const source = !open.includes(node) && hiddenSourceOf(node, scope);
  const resolved = argument || (source && resolve(node, source, { ...scope, open: [...open, node] }));
  if (resolved) return needsParentheses(node, resolved) ? `(${resolved})` : resolved;

  const file = node.getSourceFile().text;
  let text = '';
  let at = node.getStart();
  ts.forEachChild(node, (child) => {
    text += file.slice(at, child.getStart()) + spell(child, scope);
    at = child.end;
  });
  return text + file.slice(at, node.end);
}
