import { PdfError, type PdfImportInput, readImportXml, type ɵPdfEntries, type ɵPdfValue } from 'ngx-pdf-lens';
import { serialize } from '../drawing/rich-text';
import { SUBTYPES } from '../kinds';
import { FLAGS, UPRIGHT_FLAGS } from '../model/review';
import { decodeAppearance } from './appearance';
import { bytesOfHex, bytesOfLatin1, inflate } from './bytes';
import type { ImportEntry, ImportFile } from './import-entry';
import { parseNumbers, readAttributes, TEXT_ELEMENTS, xfdfLabelOf } from './xfdf-attributes';

const childrenOf = (parent: Element | undefined, name: string) =>
  [...(parent?.children ?? [])].filter(({ localName }) => localName === name);
const childOf = (parent: Element, name: string) => childrenOf(parent, name).at(0);
const attribute = (element: Element, name: string) => element.getAttribute(name)?.trim() || undefined;

function richTextIn(element: Element): string | undefined {
  const rich = childOf(element, 'contents-richtext');
  if (!rich) return undefined;
  // Some programs escape the XHTML, and some write plain text here.
  if (!rich.children.length && rich.textContent.trim().startsWith('<')) return rich.textContent;
  return serialize(childOf(rich, 'body') ?? rich);
}

function lineEntries(element: Element): ɵPdfEntries {
  const [width, style, dashes, head, tail] = ['width', 'style', 'dashes', 'head', 'tail'].map((name) =>
    attribute(element, name),
  );
  const isDashed = style ? style.startsWith('dash') : !!dashes;
  return {
    BS: {
      entries: { W: parseFloat(width ?? '1'), S: isDashed ? 'D' : 'S', D: dashes && parseNumbers(dashes) },
    },
    BE:
      style === 'cloudy'
        ? { entries: { S: 'C', I: parseFloat(attribute(element, 'intensity') ?? '1') } }
        : undefined,
    L: element.hasAttribute('start')
      ? parseNumbers(`${attribute(element, 'start')},${attribute(element, 'end')}`)
      : undefined,
    LE: [head ?? 'None', tail ?? 'None'],
    Vertices: childOf(element, 'vertices') && parseNumbers(childOf(element, 'vertices')?.textContent ?? ''),
    InkList: childrenOf(childOf(element, 'inklist'), 'gesture').map(({ textContent }) =>
      parseNumbers(textContent),
    ),
  };
}

async function fileIn(element: Element): Promise<ɵPdfValue | undefined> {
  const content = childOf(element, 'data');
  if (!content) return undefined;
  const says = (name: string, pattern: RegExp) =>
    pattern.test(content.getAttribute(name) ?? content.getAttribute(name.toUpperCase()) ?? '');
  const given = says('encoding', /hex/i)
    ? bytesOfHex(content.textContent)
    : bytesOfLatin1(content.textContent);
  const data = says('mode', /raw/i) && says('filter', /Flate/) ? await inflate(given) : given;
  const F = { entries: { Subtype: attribute(element, 'mimetype') }, data };
  return { entries: { UF: attribute(element, 'file'), EF: { entries: { F } } } };
}

/** A stamp whose appearance cannot be read still has its name to show. */
function appearanceIn(element: Element): ɵPdfValue | undefined {
  const text = childOf(element, 'appearance')?.textContent;
  try {
    return text && { entries: { N: decodeAppearance(text) } };
  } catch {
    return undefined;
  }
}

async function entriesOf(element: Element): Promise<ɵPdfEntries> {
  const texts = Object.entries(TEXT_ELEMENTS).map(([name, key]) => [
    key,
    childOf(element, name)?.textContent,
  ]);
  const subtype = SUBTYPES.find((one) => one.toLowerCase() === element.localName) ?? element.localName;
  return {
    Subtype: subtype,
    F: FLAGS.print | (subtype === 'Text' ? UPRIGHT_FLAGS : 0),
    ...readAttributes(element),
    ...Object.fromEntries(texts),
    ...lineEntries(element),
    ImageData: childOf(element, 'imagedata')?.textContent.replace(/\s/g, '') || undefined,
    RC: richTextIn(element),
    AP: subtype === 'Stamp' ? appearanceIn(element) : undefined,
    FS: subtype === 'FileAttachment' ? await fileIn(element) : undefined,
  };
}

async function readEntry(element: Element, list: string): Promise<ImportEntry> {
  const page = attribute(element, 'page');
  const pageIndex = page === undefined ? undefined : Number(page);
  if (list === 'delete')
    return {
      command: list,
      pageIndex,
      entries: { NM: attribute(element, 'name') ?? element.textContent.trim() },
    };
  const entry = {
    command: list === 'annots' ? 'replace' : list === 'add' ? 'add' : 'modify',
    pageIndex,
    inReplyTo: attribute(element, 'inreplyto'),
  } as const;
  try {
    return { ...entry, entries: await entriesOf(element) };
  } catch (cause) {
    return {
      ...entry,
      entries: {},
      fault: new PdfError('invalid-import', `"data" cannot be unpacked.`, cause),
    };
  }
}

/** Reads `<annots>`, and the `<add>`, `<modify>` and `<delete>` of a file of changes. */
export async function readXfdf(input: PdfImportInput): Promise<ImportFile> {
  const root = await readImportXml(input);
  if (root.localName !== 'xfdf') {
    throw new PdfError(
      'invalid-import',
      `The import is not XFDF: its root is <${root.localName}>, and not <xfdf>.`,
    );
  }
  const lists = [...root.children].filter(({ localName }) => /^(annots|add|modify|delete)$/.test(localName));
  const entries = lists.flatMap((list) =>
    [...list.children].map((element) => readEntry(element, list.localName)),
  );
  return {
    entries: await Promise.all(entries),
    labelOf: xfdfLabelOf,
    fingerprint: childOf(root, 'ids')?.getAttribute('original')?.toLowerCase(),
  };
}
