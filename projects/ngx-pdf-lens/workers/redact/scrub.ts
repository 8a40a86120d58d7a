// Takes the redacted terms out of all that a file says beside its pages.
import type { RedactedTerm } from '../../src/lib/engine/rewrite-messages';
import { removeActions } from '../rewrite/close-gaps';
import { destinationsOf, renameDestinations } from '../rewrite/destinations';
import { fieldsOf, inheritedAt } from '../rewrite/fields';
import type { Graph } from '../rewrite/graph';
import { editXmp, withoutPreviews } from '../rewrite/metadata';
import { annotationsOf, lineageOf, type Sheet } from '../rewrite/sheets';
import { freeName } from '../rewrite/trees';
import {
  BaseStream,
  nameOf,
  type PdfDict,
  Ref,
  stringToAsciiOrUTF16BE,
  stringToPDFString,
} from '../seam/internals';
import {
  type AnnotationRemover,
  cutFromComment,
  cutFromField,
  isHidden,
  isWidget,
  textIn,
} from './annotations';
import { withoutTerms } from './terms';

/** The entries whose strings are data or syntax, and no text. */
const NOT_TEXT = new Set(
  `DA DS ID Registry Ordering CharSet Panose Lang CreationDate ModDate M LastModified CheckSum Cert ColorSpace CS Names Limits
  OutputConditionIdentifier D Dest`.split(/\s+/),
);
/** The entries that hold what an annotation or a field shows. Marks decide on those, so that the reader can keep a match. */
const SHOWN = new Set(['Contents', 'RC', 'V', 'RV']);

const PASSWORD = 1 << 13;

const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES: Record<string, string | undefined> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  '\n': '',
  '\r': '',
};
const DESCRIPTION_IN_CONTENT =
  /\/(?:ActualText|Alt|E)\s*(?:\(((?:\\[^]|[^\\()]|\((?:\\[^]|[^\\()])*\))*)\)|<([\da-fA-F\s]*)>)/g;

function decodeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

const decodeXml = (text: string) =>
  text.replace(/&(#x?)?(\w+);/g, (whole, numeric: string | undefined, name: string) =>
    numeric
      ? String.fromCodePoint(Math.min(parseInt(name, numeric === '#x' ? 16 : 10) || 32, 0x10ffff))
      : (ENTITIES[name] ?? whole),
  );

/** The bytes of a string in a page's content. */
const decodeString = (literal: string | undefined, hex = '') =>
  literal?.replace(/\\([0-7]{1,3}|[^])/g, (_, code: string) =>
    /^[0-7]/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  ) ??
  hex.replace(/\s/g, '').replace(/..?/g, (code) => String.fromCharCode(parseInt(code.padEnd(2, '0'), 16)));

export class Scrubber {
  private readonly cleaned = new Map<string, string>();

  /** The widgets in which find sees the value as it is stored. Scripts tell that, so this is known before they go. */
  private readonly showingValues: ReadonlySet<PdfDict>;

  constructor(
    private readonly graph: Graph,
    private readonly terms: readonly RedactedTerm[],
    sheets: readonly Sheet[],
  ) {
    const isFormatted = (widget: PdfDict) => lineageOf(graph, widget).some((one) => graph.at(one, 'AA', 'F'));
    const isPlain = (widget: PdfDict) =>
      nameOf(inheritedAt(graph, widget, 'FT')) !== 'Ch' &&
      !(Number(inheritedAt(graph, widget, 'Ff')) & PASSWORD) &&
      !isFormatted(widget);
    this.showingValues = new Set(sheets.flatMap((sheet) => annotationsOf(graph, sheet)).filter(isPlain));
  }

  run(sheets: readonly Sheet[], remover: AnnotationRemover): void {
    const { graph } = this;
    const clean = (text: string) => this.clean(text);
    const leadsToTerm = (action: PdfDict | undefined) =>
      [
        graph.textAt(action, 'URI'),
        graph.textAt(action, 'F'),
        graph.textAt(action, 'F', 'F'),
        graph.textAt(action, 'F', 'UF'),
      ].some((address) => !!address && this.hasTerm(decodeUri(address)));
    const shown = new Set<PdfDict>();
    for (const sheet of sheets) {
      remover.remove(sheet, (one) => {
        if (graph.nameAt(one, 'Subtype') === 'Link') return leadsToTerm(graph.dictAt(one, 'A'));
        return isHidden(graph, one) && !isWidget(graph, one) && this.maySayTerm(one);
      });
      for (const one of annotationsOf(graph, sheet)) {
        if (/^(Link|Popup)$/.test(graph.nameAt(one, 'Subtype') ?? '')) cutFromComment(graph, one, clean);
        else if (isHidden(graph, one)) this.forgetLooks(one);
        else if (!isWidget(graph, one)) shown.add(one);
        else if (this.showingValues.has(one)) for (const dict of lineageOf(graph, one)) shown.add(dict);
      }
    }
    for (const field of fieldsOf(graph))
      if (!lineageOf(graph, field).some((one) => one.getRaw('V') && shown.has(one)))
        cutFromField(graph, field, clean);
    removeActions(graph, leadsToTerm);
    this.scrubDestinations();
    this.scrubFieldNames();
    const contents = sheets.flatMap(({ dict }) => graph.listAt(dict, 'Contents'));
    graph.forEach((dict, object, ref) => {
      for (const [key, value] of [...dict.getRawEntries()]) {
        if (NOT_TEXT.has(key) || (shown.has(dict) && SHOWN.has(key))) continue;
        const cleaned = this.scrubValue(value);
        if (cleaned !== value) dict.set(key, cleaned);
      }
      this.scrubXmp(dict.getRaw('Metadata'));
      if (object instanceof BaseStream && graph.nameAt(dict, 'Subtype') === 'Form') contents.push(ref);
    });
    for (const content of contents) this.scrubContent(content);
  }

  /** Nobody has seen a hidden annotation to mark it, and no search has read its appearance. */
  private maySayTerm(annotation: PdfDict): boolean {
    const { graph } = this;
    const drawsText = /(^|\s)(BT|Do)(\s|$)/.test(graph.contentOf(graph.at(annotation, 'AP', 'N')));
    return (
      (drawsText && this.terms.length > 0) || this.hasTerm(textIn(graph, annotation.getRaw('Contents')) ?? '')
    );
  }

  /** A hidden widget's appearance repeats its value, its options or its caption. */
  private forgetLooks(widget: PdfDict): void {
    const { graph } = this;
    const sources = [
      inheritedAt(graph, widget, 'V'),
      inheritedAt(graph, widget, 'Opt'),
      graph.at(widget, 'MK', 'CA'),
    ];
    if (sources.some((value) => this.scrubValue(value) !== value)) graph.removeEntry(widget, 'AP');
  }

  private clean(text: string): string {
    if (!this.cleaned.has(text)) this.cleaned.set(text, withoutTerms(text, this.terms));
    return this.cleaned.get(text) as string;
  }

  private hasTerm(text: string): boolean {
    return this.clean(text) !== text;
  }

  private scrubValue(value: unknown, depth = 0): unknown {
    const object = this.graph.fetch(value);
    if (typeof object === 'string') {
      const text = stringToPDFString(object);
      return this.hasTerm(text) ? stringToAsciiOrUTF16BE(this.clean(text)) : value;
    }
    // A palette is a string in a list, and no text.
    if (!Array.isArray(object) || depth > 2 || this.graph.nameAt(object[0]) === 'Indexed') return value;
    const items = object.map((item) => this.scrubValue(item, depth + 1));
    return items.some((item, index) => item !== object[index]) ? items : value;
  }

  private scrubDestinations(): void {
    const names = destinationsOf(this.graph).map(([name]) => name);
    const hasTerm = (name: string) => this.hasTerm(decodeUri(stringToPDFString(name)));
    const taken = new Set(names);
    if (names.some(hasTerm))
      renameDestinations(this.graph, (name) => (hasTerm(name) ? freeName('redacted', taken) : name));
  }

  /** Fields whose names became alike would share a value. */
  private scrubFieldNames(): void {
    const { graph } = this;
    const fields = fieldsOf(graph);
    const taken = new Set(fields.flatMap((field) => graph.textAt(field, 'T') ?? []));
    for (const field of fields) {
      const name = graph.textAt(field, 'T') ?? '';
      if (this.hasTerm(name)) field.set('T', stringToAsciiOrUTF16BE(freeName(this.clean(name), taken)));
    }
  }

  private scrubXmp(ref: unknown): void {
    const scrub = (escaped: string) => {
      const text = decodeXml(escaped);
      return this.hasTerm(text)
        ? this.clean(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
        : escaped;
    };
    editXmp(this.graph, ref, (xml) =>
      withoutPreviews(xml)
        .replace(/(?<=>)[^<>]+(?=<)/g, scrub)
        .replace(/(?<=<!\[CDATA\[)[^]*?(?=\]\]>)/g, scrub)
        .replace(/(?<=\s(?!xmlns)[\w-]+:[\w-]+\s*=\s*(["']))[^<]*?(?=\1)/g, scrub),
    );
  }

  /** A tag in the content can have its description right there. */
  private scrubContent(ref: unknown): void {
    const { graph } = this;
    const stream = graph.fetch(ref);
    if (!(stream instanceof BaseStream) || !(ref instanceof Ref)) return;
    const content = graph.contentOf(stream);
    const scrubbed = content.replace(DESCRIPTION_IN_CONTENT, (whole, literal?: string, hex?: string) =>
      this.hasTerm(stringToPDFString(decodeString(literal, hex))) ? '' : whole,
    );
    if (scrubbed !== content) graph.put(graph.withContent(stream, scrubbed), ref);
  }
}
