// PDFium removes a path whole or not at all, so an area over the corner of a table would make its page a picture.
// A cut can show, as in the dashes of a line. PDFium finds that when it compares the page with the uncut one.
import type { PdfBox } from '../../src/lib/core/geometry';
import type { Graph } from '../rewrite/graph';
import { decodeName } from '../rewrite/resources';
import { BaseStream, type PdfDict, Ref } from '../seam/internals';
import { crosses, type Cut, cutFill, cutStroke, subpathsOf, writeSubpath } from './cut-lines';
import { type Operation, operationsOf } from './operations';

const BUILDS_PATH = /^(m|l|c|v|y|re|h|W\*?)$/;
/** What each painting operator does: ISO 32000, table 60. */
const PAINTERS: Readonly<Record<string, { fill?: string; strokes?: boolean; closes?: boolean } | undefined>> =
  {
    S: { strokes: true },
    s: { strokes: true, closes: true },
    f: { fill: 'f' },
    F: { fill: 'f' },
    'f*': { fill: 'f*' },
    B: { fill: 'f', strokes: true },
    'B*': { fill: 'f*', strokes: true },
    b: { fill: 'f', strokes: true, closes: true },
    'b*': { fill: 'f*', strokes: true, closes: true },
  };

/** The operations that paint a path without its parts in the areas, or `undefined` if the path stays as it is. */
function cutPath(
  path: readonly Operation[],
  operator: string,
  toPage: DOMMatrix,
  areas: readonly PdfBox[],
): string | undefined {
  const painter = PAINTERS[operator];
  const subpaths = subpathsOf(path);
  const cuts = areas.map((area): Cut => ({ area, toPage }));
  if (!painter || !subpaths?.some((subpath) => cuts.some((cut) => crosses(subpath, cut)))) return undefined;
  if (painter.closes) subpaths[subpaths.length - 1].isClosed = true;
  const write = (cutOne: typeof cutFill) =>
    cuts
      .reduce((rest, cut) => rest.flatMap((subpath) => cutOne(subpath, cut)), subpaths)
      .map(writeSubpath)
      .join('\n');
  const fill = painter.fill ? `${write(cutFill)} ${painter.fill}` : '';
  const stroke = painter.strokes ? `${write(cutStroke)} S` : '';
  return `\n${fill}\n${stroke}\n`;
}

/** Takes the parts of straight lines that are in some areas out of a page, each of whose forms is drawn only once. */
export class DrawingCutter {
  constructor(
    private readonly graph: Graph,
    private readonly areas: readonly PdfBox[],
  ) {}

  /** Gives the new content, and changes the forms that it draws in place. */
  cut(content: string, resources: PdfDict | undefined, first = new DOMMatrix()): string {
    const saved: DOMMatrix[] = [];
    let toPage = first;
    let path: Operation[] = [];
    let result = '';
    let copied = 0;
    for (const operation of operationsOf(content)) {
      const { operator, operands } = operation;
      if (BUILDS_PATH.test(operator)) {
        path.push(operation);
        continue;
      }
      const replacement = path.length ? cutPath(path, operator, toPage, this.areas) : undefined;
      if (replacement) {
        result += content.slice(copied, path[0].start) + replacement;
        copied = operation.end;
      }
      path = [];
      if (operator === 'q') saved.push(toPage);
      else if (operator === 'Q') toPage = saved.pop() ?? toPage;
      else if (operator === 'Do') this.cutForm(resources, operands[0], toPage);
      else if (operator === 'cm' && operands.length === 6)
        toPage = toPage.multiply(new DOMMatrix(operands.map(Number)));
    }
    return result + content.slice(copied);
  }

  private cutForm(resources: PdfDict | undefined, name: string | undefined, toPage: DOMMatrix): void {
    const { graph } = this;
    const ref = name && graph.dictAt(resources, 'XObject')?.getRaw(decodeName(name.slice(1)));
    const form = graph.fetch(ref);
    if (!(ref instanceof Ref && form instanceof BaseStream) || graph.nameAt(form, 'Subtype') !== 'Form')
      return;
    const content = this.cut(graph.contentOf(form), graph.dictAt(form, 'Resources'), toPage);
    graph.put(graph.withContent(form, content), ref);
  }
}
