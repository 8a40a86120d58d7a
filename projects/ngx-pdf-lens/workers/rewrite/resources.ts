// A page's resources may be those of the whole file, and so hold what other pages draw.
import { BaseStream, type PdfDict } from '../seam/internals';
import { type Graph, valuesOf } from './graph';
import { annotationsOf, type Sheet } from './sheets';

const NAME = String.raw`/([^\t\n\f\r\0 /%()<>[\]{}]*)`;
const GAP = String.raw`(?:[\t\n\f\r\0 ]|%[^\r\n]*[\r\n])*`;

/** A name, and the operator after it if that draws what the name stands for. */
export const namesInContent = () => new RegExp(`${NAME}(?:${GAP}(Do|scn|SCN|sh)(?![A-Za-z]))?`, 'g');

export const decodeName = (name: string) =>
  name.replace(/#([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** What can hold a page's content counts as used only before its operator. For the rest, any mention does. */
const OPERATORS: Record<string, string[] | undefined> = {
  XObject: ['Do'],
  Pattern: ['scn', 'SCN'],
  Shading: ['sh'],
};
const CATEGORIES = ['XObject', 'Pattern', 'Shading', 'Font', 'ExtGState', 'ColorSpace', 'Properties'];
/** These are used without being named. */
const DEFAULTS = ['DefaultGray', 'DefaultRGB', 'DefaultCMYK'];

export const contentOfPage = (graph: Graph, page: PdfDict) =>
  graph
    .listAt(page, 'Contents')
    .map((part) => graph.contentOf(part))
    .join('\n');

/** The streams of an annotation's looks. */
function appearancesOf(graph: Graph, annotation: PdfDict): unknown[] {
  const own = ['AP', 'MK'].flatMap((key) => valuesOf(graph.dictAt(annotation, key) ?? graph.dict({})));
  return own.flatMap((value) => {
    const object = graph.fetch(value);
    const states = object instanceof BaseStream ? undefined : graph.dictAt(object);
    return states ? valuesOf(states) : [value];
  });
}

/** Gives each page, and all that it draws, resources of its own that hold only what it uses. */
export class ResourcePruner {
  private readonly done = new Set<unknown>();

  constructor(private readonly graph: Graph) {}

  prunePage(sheet: Sheet): void {
    const { graph } = this;
    const resources = graph.dictAt(sheet.dict, 'Resources');
    const looks = annotationsOf(graph, sheet).flatMap((one) => appearancesOf(graph, one));
    this.prune(
      sheet.dict,
      [contentOfPage(graph, sheet.dict), ...looks.flatMap((one) => this.follow(one))],
      resources,
    );
  }

  private prune(owner: PdfDict, contents: string[], resources: PdfDict | undefined): void {
    const { graph } = this;
    const used = new Map(CATEGORIES.map((category) => [category, graph.dict({})]));
    const lists = CATEGORIES.map((category) => graph.dictAt(resources, category));
    const borrowers = new Set<unknown>();
    const use = (name: string, operator: string | undefined) => {
      for (const [index, category] of CATEGORIES.entries()) {
        const value = lists[index]?.getRaw(name);
        const own = used.get(category) as PdfDict;
        if (
          value === undefined ||
          own.getRaw(name) ||
          OPERATORS[category]?.includes(operator ?? '') === false
        )
          continue;
        own.set(name, value);
        const drawn = category === 'ExtGState' ? graph.at(value, 'SMask', 'G') : graph.fetch(value);
        if (!borrowers.has(drawn)) contents.push(...this.follow(drawn));
        borrowers.add(drawn);
      }
    };
    for (const name of DEFAULTS) use(name, undefined);
    // The list grows while it is gone through.
    for (const content of contents) {
      const mentions = new Set<string>();
      for (const [whole, name, operator] of content.matchAll(namesInContent())) {
        if (!mentions.has(whole)) use(decodeName(name), operator);
        mentions.add(whole);
      }
    }
    graph.removeEntry(owner, 'Resources');
    owner.set(
      'Resources',
      graph.dict(Object.fromEntries([...used].filter(([, list]) => valuesOf(list).length))),
    );
  }

  /** Prunes a form, a pattern or a Type 3 font. One with no resources uses its page's, so its content is given back. */
  private follow(value: unknown): string[] {
    const { graph } = this;
    const object = graph.fetch(value);
    const dict = graph.dictAt(object);
    const glyphs = graph.dictAt(dict, 'CharProcs');
    const hasContent =
      glyphs ||
      (object instanceof BaseStream &&
        graph.nameAt(dict, 'Subtype') !== 'Image' &&
        !dict?.getRaw('ShadingType'));
    if (!dict || !hasContent || this.done.has(object)) return [];
    const contents = (glyphs ? valuesOf(glyphs) : [object]).map((stream) => graph.contentOf(stream));
    const resources = graph.dictAt(dict, 'Resources');
    if (!resources) return contents;
    this.done.add(object);
    this.prune(dict, contents, resources);
    return [];
  }
}
