// PDFium removes a path whole or not at all, so an area over the corner of a table would make its page a picture.
import type { PdfBox } from '../../src/lib/core/geometry';
import type { Graph } from '../rewrite/graph';
import { decodeName } from '../rewrite/resources';
import { BaseStream, type PdfDict, Ref } from '../seam/internals';
import { crosses, type Cut, cutFill, cutStroke, subpathsOf, writeSubpath } from './cut-lines';
import { type Operation, operationsOf } from './operations';

interface State {
  readonly toPage: DOMMatrix;
  readonly lineWidth: number;
  readonly isDashed: boolean;
}

/** In points. Part of a wider stroke would be missed beside the area. */
const MAX_LINE_WIDTH = 3;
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

/** The dashes of a cut stroke would start anew. */
function canCutStrokes({ toPage: { a, b, c, d }, lineWidth, isDashed }: State): boolean {
  return !isDashed && lineWidth * Math.max(Math.hypot(a, b), Math.hypot(c, d)) <= MAX_LINE_WIDTH;
}

/** The operations that paint a path without its parts in the areas, or `undefined` if the path stays as it is. */
function cutPath(
  path: readonly Operation[],
  operator: string,
  state: State,
  areas: readonly PdfBox[],
): string | undefined {
  const painter = PAINTERS[operator];
  const subpaths = subpathsOf(path);
  const cuts = areas.map((area): Cut => ({ area, toPage: state.toPage }));
  if (!painter || !subpaths?.some((subpath) => cuts.some((cut) => crosses(subpath, cut)))) return undefined;
  if (painter.strokes && !canCutStrokes(state)) return undefined;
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
  cut(
    content: string,
    resources: PdfDict | undefined,
    first: State = { toPage: new DOMMatrix(), lineWidth: 1, isDashed: false },
  ): string {
    const saved: State[] = [];
    let state = first;
    let path: Operation[] = [];
    let result = '';
    let copied = 0;
    for (const operation of operationsOf(content)) {
      const { operator, operands } = operation;
      if (BUILDS_PATH.test(operator)) {
        path.push(operation);
        continue;
      }
      const replacement = path.length ? cutPath(path, operator, state, this.areas) : undefined;
      if (replacement) {
        result += content.slice(copied, path[0].start) + replacement;
        copied = operation.end;
      }
      path = [];
      if (operator === 'q') saved.push(state);
      else if (operator === 'Q') state = saved.pop() ?? state;
      else if (operator === 'Do') this.cutForm(this.named(resources, 'XObject', operands[0]), state);
      else state = this.stateAfter(operation, state, resources);
    }
    return result + content.slice(copied);
  }

  private named(resources: PdfDict | undefined, category: string, name = ''): unknown {
    return this.graph.dictAt(resources, category)?.getRaw(decodeName(name.slice(1)));
  }

  private cutForm(ref: unknown, state: State): void {
    const { graph } = this;
    const form = graph.fetch(ref);
    if (!(ref instanceof Ref && form instanceof BaseStream) || graph.nameAt(form, 'Subtype') !== 'Form')
      return;
    const content = this.cut(graph.contentOf(form), graph.dictAt(form, 'Resources'), state);
    graph.put(graph.withContent(form, content), ref);
  }

  private stateAfter({ operator, operands }: Operation, state: State, resources: PdfDict | undefined): State {
    if (operator === 'cm' && operands.length >= 6)
      return { ...state, toPage: state.toPage.multiply(new DOMMatrix(operands.slice(-6).map(Number))) };
    if (operator === 'w') return { ...state, lineWidth: Number(operands[0]) };
    if (operator === 'd') return { ...state, isDashed: operands[1] !== ']' };
    if (operator !== 'gs') return state;
    const parameters = this.named(resources, 'ExtGState', operands[0]);
    const dashes = this.graph.fetch(this.graph.listAt(parameters, 'D')[0]);
    return {
      ...state,
      lineWidth: Number(this.graph.at(parameters, 'LW') ?? state.lineWidth),
      isDashed: Array.isArray(dashes) ? dashes.length > 0 : state.isDashed,
    };
  }
}
