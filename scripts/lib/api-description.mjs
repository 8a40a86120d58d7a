// Lays out an entry point's exports as a Markdown page.
import { format } from 'prettier';
import ts from 'typescript';
import { commentOf, has } from './api-declarations.mjs';
import { heritageOf, lineageOf, membersOf } from './api-inheritance.mjs';
import { leaksIn } from './api-leaks.mjs';
import { spell } from './api-spelling.mjs';

const EXTENDABLE = ['PdfFindController', 'DefaultFindController'];
const LAYOUT = { parser: 'typescript', printWidth: 110, singleQuote: true, tabWidth: 4 };

/** Bundling numbers the names that clash, and spells out where each imported type is from. */
const tidy = (text) =>
  text
    .replace(/\b(i\d+|_angular_\w+|ngx_pdf_lens\w*|pdfjs_dist\w*|rxjs)\./g, '')
    .replace(/\btypeof Core\b/g, "typeof import('pdfjs-dist')")
    .replace(/\btypeof Web\b/g, "typeof import('pdfjs-dist/web/pdf_viewer.mjs')")
    .replace(/\$\d+\b/g, '')
    .replace(/^(declare|export) /gm, '');

function describeMembers(node, entry) {
  const isPublic = ({ member }) =>
    ts.isInterfaceDeclaration(node) ||
    (member.name &&
      !/^(ɵ|#|ng[A-Z])/.test(member.name.getText()) &&
      !has(member, ts.SyntaxKind.PrivateKeyword) &&
      (!has(member, ts.SyntaxKind.ProtectedKeyword) || EXTENDABLE.includes(node.name.text)));
  const lineage = lineageOf(node, entry);
  const members = membersOf(lineage)
    .filter(isPublic)
    .flatMap(({ member, scope, comment }) => [comment, spell(member, scope)])
    .filter(Boolean);
  const name = node.getText().slice(0, node.name.end - node.getStart());
  const parameters = node.typeParameters?.map((one) => spell(one, entry)).join(', ');
  const head = [parameters ? `${name}<${parameters}>` : name, ...heritageOf(lineage), '{'].join(' ');
  return [head, ...members.map((text) => `    ${text}`), '}'].join('\n');
}

async function describeCode(node, entry) {
  if (node.members && !ts.isEnumDeclaration(node)) return describeMembers(node, entry);
  const code = spell(node, entry);
  // Spelled-out unions are long. With one member a line, a diff shows what was added.
  return code === node.getText() ? code : (await format(code, LAYOUT)).trim();
}

/** The selector, inputs and outputs, as Angular's compiler recorded them, with those of hidden bases. */
function describeTemplateApi(node, entry) {
  const records = lineageOf(node, entry).map(
    (one) =>
      one.node.members?.find(({ name }) => /^ɵ(cmp|dir)$/.test(name?.getText()))?.type.typeArguments ?? [],
  );
  const [, selector, exportAs] = records[0];
  if (!selector?.literal) return [];
  const list = (label, names) =>
    names?.length ? `${label}: ${[...new Set(names)].map((name) => `\`${name}\``).join(', ')}.` : [];
  const aliases = (map) =>
    map?.members?.map(({ type }) => (type.members?.[0].type ?? type).literal.text) ?? [];
  const exportNames = exportAs.elements?.map((one) => one.literal.text);
  const inputs = records.flatMap(([, , , map]) => aliases(map));
  const outputs = records.flatMap(([, , , , map]) => aliases(map));
  return [
    list('Selector', selector.literal.text.split(/,\s*/)),
    list('Exported as', exportNames),
    list('Inputs', inputs),
    list('Outputs', outputs),
  ]
    .flat()
    .join(' ');
}

/** An entry point's page as `text`, and the hidden names that are left in it as `leaks`. */
export async function describeEntryPoint(entry) {
  const sections = [];
  const leaks = [];
  for (const [owner, node] of entry.exported) {
    const prose = commentOf(node)
      .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
      .replace(/^ *\* ?/gm, '');
    const code = await describeCode(node, entry);
    const parts = [
      `## ${owner}`,
      prose || [],
      describeTemplateApi(node, entry),
      `\`\`\`ts\n${tidy(code)}\n\`\`\``,
    ];
    sections.push(parts.flat().join('\n\n'));
    leaks.push(...leaksIn(code, entry.hidden).map((name) => ({ owner, name })));
  }
  return { text: `${[`# ${entry.name}`, ...sections.sort()].join('\n\n')}\n`, leaks };
}
