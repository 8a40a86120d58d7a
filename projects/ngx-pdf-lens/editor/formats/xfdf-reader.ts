import { type PageSize, PdfError, type PdfImportInput, readImportXml } from 'ngx-pdf-lens';
import { boxFromPdf, groupsOf, rotationFromPdf, strokeFromPdf } from '../geometry';
import { refuse } from '../validation';
import { fromPdfDate, readAppearance } from './values';

const childrenOf = (parent: Element | undefined, name: string) =>
  [...(parent?.children ?? [])].filter(({ localName }) => localName === name);

const attribute = (element: Element, name: string) => element.getAttribute(name)?.trim() || undefined;

function numbersOf(name: string, text: string | undefined, group: number): number[] {
  const numbers =
    text
      ?.split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number) ?? [];
  return numbers.length && numbers.length % group === 0 && numbers.every(Number.isFinite)
    ? numbers
    : refuse(name, text, `numbers in groups of ${group}`);
}

function numberOf(element: Element, name: string): number | undefined {
  const text = attribute(element, name);
  return text === undefined || Number.isFinite(Number(text))
    ? ((text && Number(text)) as number | undefined)
    : refuse(name, text, 'a number');
}

function dateOf(element: Element, name: string): string | null {
  const text = attribute(element, name);
  if (!text) return null;
  // Some programs write ISO 8601, which the later check reads.
  return (
    fromPdfDate(text) ??
    (/^\d{4}-\d\d-\d\d/.test(text) ? text : refuse(name, text, 'a date such as "D:20250131120000Z"'))
  );
}

function contentsOf(element: Element): string {
  const [plain] = childrenOf(element, 'contents');
  const [rich] = childrenOf(element, 'contents-richtext');
  if (plain || !rich) return plain?.textContent ?? '';
  for (const lineBreak of [...rich.getElementsByTagNameNS('*', 'br')]) lineBreak.replaceWith('\n');
  const paragraphs = [...rich.getElementsByTagNameNS('*', 'p')];
  return (paragraphs.length ? paragraphs : [rich]).map(({ textContent }) => textContent.trim()).join('\n');
}

const signedOf = (element: Element) => ({
  id: attribute(element, 'name'),
  author: element.getAttribute('title') ?? '',
  created: dateOf(element, 'creationdate') ?? dateOf(element, 'date'),
  comment: contentsOf(element),
});

/** Acrobat keeps the text's colour in the style, and the border's in the appearance. */
function textStyleOf(element: Element) {
  const style = childrenOf(element, 'defaultstyle')[0]?.textContent ?? '';
  const { fontSize, color } = readAppearance(childrenOf(element, 'defaultappearance')[0]?.textContent ?? '');
  return {
    fontSize: fontSize ?? (Number(/font[^;]*?([\d.]{1,8})pt/.exec(style)?.[1]) || undefined),
    color: /(?:^|[;\s])color:\s*(#[\da-f]{6})/i.exec(style)?.[1] ?? color,
  };
}

function shapeOf(element: Element, size: PageSize) {
  const box = () => boxFromPdf(numbersOf('rect', attribute(element, 'rect'), 4), size);
  const paint = { color: attribute(element, 'color'), opacity: numberOf(element, 'opacity') };
  switch (element.localName) {
    case 'highlight': {
      const quads = groupsOf(numbersOf('coords', attribute(element, 'coords'), 8), 8);
      return { type: 'highlight', ...paint, boxes: quads.map((quad) => boxFromPdf(quad, size)) };
    }
    case 'ink': {
      const strokes = childrenOf(childrenOf(element, 'inklist')[0], 'gesture').map(({ textContent }) =>
        strokeFromPdf(numbersOf('gesture', textContent, 2), size),
      );
      const marker = attribute(element, 'intent') === 'InkHighlight';
      return { type: 'ink', ...paint, strokes, thickness: numberOf(element, 'width'), marker };
    }
    case 'freetext': {
      const rotation = rotationFromPdf(numberOf(element, 'rotation') ?? 0, size);
      return {
        type: 'freeText',
        box: box(),
        text: contentsOf(element),
        comment: '',
        rotation,
        ...textStyleOf(element),
      };
    }
    case 'text':
      return { type: 'note', ...paint, box: box() };
    default:
      return refuse('element', element.localName, 'highlight, ink, freetext or text: no other is supported');
  }
}

async function readRoot(input: PdfImportInput): Promise<Element> {
  const root = await readImportXml(input);
  if (root.localName !== 'xfdf')
    throw new PdfError(
      'invalid-import',
      `The import is not XFDF: its root is <${root.localName}>, and not <xfdf>.`,
    );
  return root;
}

/**
 * One result for each element of `<annots>`: an annotation that is still to be checked, a reply to the annotation
 * with some id, or the error that it has.
 */
export async function readXfdf(
  input: PdfImportInput,
  pageCount: number,
  sizeOf: (page: number) => Promise<PageSize>,
): Promise<readonly unknown[]> {
  const elements = childrenOf(await readRoot(input), 'annots').flatMap(({ children }) => [...children]);
  const parentOf = (element: Element) =>
    attribute(element, 'replyType') === 'group' ? undefined : attribute(element, 'inreplyto');
  const parents = new Map(elements.map((element) => [attribute(element, 'name'), parentOf(element)]));

  const read = async (element: Element) => {
    let inReplyTo = parentOf(element);
    if (inReplyTo) {
      // A thread is flat: an answer to a reply joins it. The set ends a circle.
      for (const seen = new Set<string>(); parents.get(inReplyTo) && !seen.has(inReplyTo);) {
        seen.add(inReplyTo);
        inReplyTo = parents.get(inReplyTo) as string;
      }
      return new Reply(inReplyTo, signedOf(element));
    }
    const index = numberOf(element, 'page');
    if (index === undefined || !Number.isInteger(index) || index < 0 || index >= pageCount)
      refuse('page', index, `a page of this document, from 0 to ${pageCount - 1}`);
    const size = await sizeOf(index + 1);
    return {
      page: size.page,
      ...signedOf(element),
      modified: dateOf(element, 'date'),
      ...shapeOf(element, size),
    };
  };
  return Promise.all(elements.map((element) => read(element).catch((error: unknown) => error)));
}

/** An entry that answers another. */
export class Reply {
  constructor(
    readonly inReplyTo: string,
    readonly fields: unknown,
  ) {}
}
