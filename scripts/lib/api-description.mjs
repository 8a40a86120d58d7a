import ts from 'typescript';

const EXTENDABLE = ['PdfFindController', 'DefaultFindController'];

const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind);
const namesOf = (node) =>
  (node.declarationList?.declarations ?? [node]).flatMap(({ name }) => name?.text ?? []);
const commentOf = (node) => node.jsDoc?.at(-1)?.getText() ?? '';

/** Bundling numbers the names that clash, and spells out where each imported type is from. */
const tidy = (text) =>
  text
    .replace(/\b(i\d+|_angular_\w+|ngx_pdf_lens\w*|pdfjs_dist\w*|rxjs)\./g, '')
    .replace(/\$\d+\b/g, '')
    .replace(/^(declare|export) /gm, '');

function describeClass(node) {
  const isPublic = (member) =>
    member.name &&
    !/^(ɵ|#|ng[A-Z])/.test(member.name.getText()) &&
    !has(member, ts.SyntaxKind.PrivateKeyword) &&
    (!has(member, ts.SyntaxKind.ProtectedKeyword) || EXTENDABLE.includes(node.name.text));
  const members = node.members
    .filter(isPublic)
    .flatMap((member) => [commentOf(member), member.getText()])
    .filter(Boolean);
  const head = node.getText().slice(0, node.members.pos - node.getStart());
  return [head, ...members.map((text) => `    ${text}`), '}'].join('\n');
}

/** The selector, inputs and outputs, as Angular's compiler recorded them. */
function describeTemplateApi(node) {
  const [, selector, exportAs, inputs, outputs] =
    node.members?.find(({ name }) => /^ɵ(cmp|dir)$/.test(name?.getText()))?.type.typeArguments ?? [];
  if (!selector?.literal) return [];
  const list = (label, names) =>
    names?.length ? `${label}: ${names.map((name) => `\`${name}\``).join(', ')}.` : [];
  const aliases = (map) => map.members?.map(({ type }) => (type.members?.[0].type ?? type).literal.text);
  const parts = [
    list('Selector', selector.literal.text.split(/,\s*/)),
    list(
      'Exported as',
      exportAs.elements?.map((one) => one.literal.text),
    ),
  ];
  return [...parts, list('Inputs', aliases(inputs)), list('Outputs', aliases(outputs))].flat().join(' ');
}

function describe(name, node) {
  const prose = commentOf(node)
    .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
    .replace(/^ *\* ?/gm, '');
  const code = tidy(ts.isClassDeclaration(node) ? describeClass(node) : node.getText());
  return {
    code,
    text: [`## ${name}`, prose || [], describeTemplateApi(node), `\`\`\`ts\n${code}\n\`\`\``]
      .flat()
      .join('\n\n'),
  };
}

/** A Markdown page of an entry point's exports, and of the unexported declarations that they mention. */
export function describeEntryPoint(title, declarations) {
  const { statements } = ts.createSourceFile('api.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const nodes = new Map(statements.flatMap((node) => namesOf(node).map((name) => [name, node])));
  const exported = statements
    .flatMap((node) => node.exportClause?.elements ?? [])
    .filter(({ name }) => !name.text.startsWith('ɵ'));
  const shown = new Map(
    exported.map(({ name, propertyName = name }) => [
      propertyName.text,
      describe(name.text, nodes.get(propertyName.text)),
    ]),
  );
  for (const { code } of shown.values()) {
    for (const word of code.replace(/\/\*\*.*?\*\//gs, '').match(/\w+/g)) {
      if (nodes.has(word) && !shown.has(word))
        shown.set(word, describe(`${word} (not exported)`, nodes.get(word)));
    }
  }
  const sections = [...shown.values()].map(({ text }) => text);
  const inOrder = [...sections.slice(0, exported.length).sort(), ...sections.slice(exported.length).sort()];
  return `${[`# ${title}`, ...inOrder].join('\n\n')}\n`;
}
