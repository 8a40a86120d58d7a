/** A stretch of rich text, with the element that holds it. */
export interface RichPiece {
  readonly text: string;
  readonly element: Element;
}

const BLOCKS = /^(p|div|li)$/;

/** The lines of the XHTML that PDF has for rich text. Paragraphs, `<br>` and carriage returns end them. */
export function linesOf(root: Element): RichPiece[][] {
  const lines: RichPiece[][] = [[]];
  const endLine = () => lines.at(-1)?.length && lines.push([]);
  const visit = (element: Element) => {
    const hasBlocks = [...element.children].some(
      ({ localName }) => BLOCKS.test(localName) || localName === 'body',
    );
    for (const node of element.childNodes) {
      if (node instanceof Text && (node.data.trim() || !hasBlocks)) {
        node.data.split(/\r\n?|\n/).forEach((text, index) => {
          if (index) lines.push([]);
          if (text) lines[lines.length - 1].push({ text, element });
        });
      }
      if (!(node instanceof Element)) continue;
      const isBlock = BLOCKS.test(node.localName);
      if (isBlock) endLine();
      const count = lines.length;
      if (node.localName === 'br') lines.push([]);
      visit(node);
      // An empty paragraph is an empty line.
      if (isBlock && !endLine() && lines.length === count) lines.push([]);
    }
  };
  visit(root);
  return lines.at(-1)?.length ? lines : lines.slice(0, -1);
}

export const plainTextOf = (root: Element) =>
  linesOf(root)
    .map((line) => line.map(({ text }) => text).join(''))
    .join('\n');
