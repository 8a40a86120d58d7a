// Finds the names in a described declaration that an app can neither import nor look up.
import ts from 'typescript';

/** The hidden and `ɵ` names that `code` uses as types. */
export function leaksIn(code, hidden) {
  const names = new Set();
  const visit = (node) => {
    const reference = ts.isExpressionWithTypeArguments(node)
      ? node.expression
      : (node.typeName ?? node.exprName ?? node.qualifier);
    const name = reference?.getText();
    if (name && (hidden.has(name.split('.')[0]) || name.includes('ɵ'))) names.add(name);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('api.d.ts', code, ts.ScriptTarget.Latest, true));
  return [...names];
}
