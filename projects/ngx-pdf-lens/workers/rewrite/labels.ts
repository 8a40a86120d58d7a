// Page labels: ISO 32000, 12.4.2.
import { Name } from '../seam/internals';
import type { Graph } from './graph';
import { numbersIn, setTree, type TreeEntry } from './trees';

export interface Label {
  readonly style: string | undefined;
  readonly prefix: string | undefined;
  readonly number: number;
}

/** One for each page. A file whose labels are just its pages' numbers has none. */
export function readLabels(graph: Graph, count: number): Label[] {
  const ranges = new Map(numbersIn(graph, graph.at(graph.catalog, 'PageLabels')));
  let last: Label = { style: 'D', prefix: undefined, number: 0 };
  const labels = Array.from({ length: count }, (_, index) => {
    const range = graph.dictAt(ranges.get(index));
    const prefix = graph.at(range, 'P');
    const start = Number(graph.at(range, 'St')) || 1;
    last = range
      ? {
          style: graph.nameAt(range, 'S'),
          prefix: (typeof prefix === 'string' && prefix) || undefined,
          number: start,
        }
      : { ...last, number: last.number + 1 };
    return last;
  });
  return labels.every(({ style, prefix, number }, index) => style === 'D' && !prefix && number === index + 1)
    ? []
    : labels;
}

/** A page with no label of its own gets its number. */
export function writeLabels(graph: Graph, labels: readonly (Label | undefined)[]): void {
  const ranges: TreeEntry<number>[] = [];
  let last: Label | undefined;
  for (const [index, own] of labels.some(Boolean) ? labels.entries() : []) {
    const label = own ?? { style: 'D', prefix: undefined, number: index + 1 };
    const { style, prefix, number } = label;
    const goesOn = !!last && last.style === style && last.prefix === prefix && last.number + 1 === number;
    if (!goesOn) ranges.push([index, graph.dict({ S: style && Name.get(style), P: prefix, St: number })]);
    last = label;
  }
  setTree(graph, graph.catalog, 'PageLabels', ranges);
}
