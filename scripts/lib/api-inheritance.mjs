// Folds hidden base classes and interfaces into the public one that extends them.
import ts from 'typescript';
import { commentOf } from './api-declarations.mjs';
import { spell, withArguments } from './api-spelling.mjs';

/** A class or an interface, then each hidden base above it, with the public types that each still names. */
export function lineageOf(node, scope) {
  const own = { node, scope, heritage: [] };
  const bases = [];
  for (const { token, types } of node.heritageClauses ?? []) {
    for (const type of types) {
      const base = scope.hidden.get(type.expression.getText());
      if (!base?.members) own.heritage.push({ token, text: spell(type, scope) });
      // A class declares what it implements, so only a base that it extends adds members.
      else if (token === ts.SyntaxKind.ExtendsKeyword)
        bases.push(...lineageOf(base, withArguments(base, type, scope)));
    }
  }
  return [own, ...bases];
}

/** The `extends` and `implements` clauses that remain. */
export function heritageOf(lineage) {
  const named = lineage.flatMap(({ heritage }) => heritage);
  return [ts.SyntaxKind.ExtendsKeyword, ts.SyntaxKind.ImplementsKeyword].flatMap((keyword) => {
    const types = new Set(named.filter(({ token }) => token === keyword).map(({ text }) => text));
    return types.size ? `${ts.tokenToString(keyword)} ${[...types].join(', ')}` : [];
  });
}

/** Own members, then inherited ones. An override without a comment takes that of its base. */
export function membersOf(lineage) {
  const all = lineage.flatMap(({ node, scope }) => node.members.map((member) => ({ member, scope })));
  return all.flatMap(({ member, scope }) => {
    const namesakes = all
      .map((one) => one.member)
      .filter(({ name }) => name?.getText() === member.name?.getText());
    if (namesakes[0].parent !== member.parent) return [];
    const inherited = namesakes.filter(({ parent }) => parent !== member.parent);
    return { member, scope, comment: [member, ...inherited].map(commentOf).find(Boolean) };
  });
}
