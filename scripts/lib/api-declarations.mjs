// Reads the built declarations, and sorts them into what an app can import and what it cannot.
import ts from 'typescript';

export const commentOf = (node) => node.jsDoc?.at(-1)?.getText() ?? '';
export const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind);

const isInternal = (name) => name.text.startsWith('ɵ');
const namesOf = (node) =>
  (node.declarationList?.declarations ?? [node]).flatMap(({ name }) => name?.text ?? []);

function sortDeclarations({ statements }) {
  const nodes = new Map(statements.flatMap((node) => namesOf(node).map((name) => [name, node])));
  const exported = new Map();
  const hidden = new Map(nodes);
  for (const { name, propertyName = name } of statements.flatMap(
    (node) => node.exportClause?.elements ?? [],
  )) {
    if (isInternal(name)) continue;
    exported.set(name.text, nodes.get(propertyName.text));
    hidden.delete(propertyName.text);
  }
  // A plugin's bundle imports `ɵName` under another name.
  for (const node of statements.flatMap((node) => node.importClause?.namedBindings?.elements ?? [])) {
    if (isInternal(node.propertyName ?? node.name)) hidden.set(node.name.text, node);
  }
  return { exported, hidden };
}

/** Gives each entry point its `exported` and `hidden` declarations by name, and a `checker` for them. */
export function readEntryPoints(entries) {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { strict: true, target: ts.ScriptTarget.Latest, module: ts.ModuleKind.Preserve, types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.map((entry) => ({
    ...entry,
    ...sortDeclarations(program.getSourceFile(entry.types)),
    checker,
  }));
}
