import { PdfError, readImportXml, ɵplainTextOf } from 'ngx-pdf-lens';
import type { PdfFormData, PdfFormField } from '../types';
import type { Entries } from '../values';

interface Branch {
  values?: readonly string[];
  readonly children: Map<string, Branch>;
}

/** XML has no way to write most control characters. */
const escape = (text: string) =>
  text
    .toWellFormed()
    .replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, '')
    .replace(/[&<>"\r\n\t]/g, (char) => `&#${char.charCodeAt(0)};`);

function linesOf({ children }: Branch, indent: string): string[] {
  return [...children].flatMap(([name, branch]) => [
    `${indent}<field name="${escape(name)}">`,
    ...(branch.values ?? []).map((value) => `${indent}  <value>${escape(value)}</value>`),
    ...linesOf(branch, `${indent}  `),
    `${indent}</field>`,
  ]);
}

/** A dotted name becomes nested fields. */
export function writeXfdf(fields: readonly PdfFormField[], values: PdfFormData, fileName: string): string {
  const root: Branch = { children: new Map() };
  for (const { name, type } of fields) {
    const leaf = name.split('.').reduce(({ children }, part) => {
      const child: Branch = children.get(part) ?? { children: new Map() };
      children.set(part, child);
      return child;
    }, root);
    const texts = [values[name] || []].flat();
    leaf.values = texts.length ? texts : [type === 'checkbox' || type === 'radio' ? 'Off' : ''];
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xfdf xmlns="http://ns.adobe.com/xfdf/" xml:space="preserve">',
    `  <f href="${escape(fileName)}"/>`,
    '  <fields>',
    ...linesOf(root, '    '),
    '  </fields>',
    '</xfdf>\n',
  ].join('\n');
}

const childrenOf = (parent: Element, name: string) =>
  [...parent.children].filter(({ localName }) => localName === name);

function entriesIn(parent: Element, prefix: string): Entries {
  return childrenOf(parent, 'field').flatMap((field): Entries => {
    const part = field.getAttribute('name');
    if (part === null)
      throw new PdfError('invalid-import', 'The XFDF has a <field> without a name attribute.');
    const plain = childrenOf(field, 'value').map((value) => value.textContent);
    const rich = childrenOf(field, 'value-richtext').map(ɵplainTextOf);
    const values = plain.some(Boolean) || !rich.length ? plain : rich;
    const below = entriesIn(field, `${prefix}${part}.`);
    return values.length ? [[prefix + part, values.length > 1 ? values : values[0]], ...below] : below;
  });
}

export async function readXfdf(text: string): Promise<Entries> {
  const root = await readImportXml(text);
  if (root.localName !== 'xfdf')
    throw new PdfError('invalid-import', `The XML is not XFDF: its root is <${root.localName}>, not <xfdf>.`);
  const lists = childrenOf(root, 'fields');
  if (!lists.length) throw new PdfError('invalid-import', 'The XFDF has no <fields>, so no form values.');
  return lists.flatMap((fields) => entriesIn(fields, ''));
}
