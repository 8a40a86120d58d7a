import type { ɵPdfEntries } from 'ngx-pdf-lens';
import { parseRichText, serialize } from '../drawing/rich-text';
import type { ImageCache } from '../drawing/to-pdf';
import { subtypeOf } from '../kinds';
import { isEmptyInk } from '../kinds/ink';
import { groupsOf, isAlike, type PageSpace } from '../model/geometry';
import type { Annotation } from '../types';
import { appearanceOf, entriesOf } from './annotation-entries';
import { encodeAppearance } from './appearance';
import { hexOfBytes } from './bytes';
import { dictionaryOf, itemsOf, numbersOf, stringOf, valueAt } from './entries';
import { threadOf } from './review-entries';
import { TEXT_ELEMENTS, writeAttributes, XFDF } from './xfdf-attributes';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An XFDF file, and the ids of the annotations that it cannot hold. */
export interface XfdfExport {
  readonly xfdf: string;
  readonly leftOut: readonly string[];
}

/** XML 1.0 has no way to write most control characters. */
const legal = (text: string) => text.toWellFormed().replace(/[\0-\b\v\f\x0e-\x1f\ufffe\uffff]/g, '');
const pointList = (numbers: readonly number[]) => groupsOf(numbers, 2).join(';');

const canWrite = (annotation: Annotation) =>
  annotation.kind === 'other'
    ? isEmptyInk(annotation)
    : annotation.kind !== 'attachment' || !!annotation.file;

function lineAttributes(entries: ɵPdfEntries): Attributes {
  const at = (...path: string[]) => valueAt(entries, ...path);
  const [head, tail] = Array.isArray(at('LE')) ? itemsOf(at('LE')).map(stringOf) : [stringOf(at('LE'))];
  const [start, end] = groupsOf(numbersOf(at('L')), 2).map(String);
  const dashes = numbersOf(at('BS', 'D')).join() || undefined;
  const style = at('BE') ? 'cloudy' : dashes && 'dash';
  return {
    width: at('BS', 'W') as number,
    style,
    dashes,
    intensity: at('BE', 'I') as number,
    start,
    end,
    head,
    tail,
  };
}

export class XfdfWriter {
  private readonly xml = document.implementation.createDocument(XFDF, 'xfdf');
  private readonly images: ImageCache = new Map();
  private readonly leftOut: string[] = [];

  constructor(private readonly spaceOf: (page: number) => PageSpace) {}

  async all(annotations: readonly Annotation[]): Promise<XfdfExport> {
    const annots = this.list('annots');
    for (const annotation of annotations) {
      if (!canWrite(annotation)) this.leftOut.push(annotation.id);
      else
        for (const element of [await this.annotation(annotation), ...this.thread(annotation).values()])
          annots.append(element, '\n');
    }
    return this.finish();
  }

  /** The commands that lead from the first of each pair to the second. */
  async changes(
    pairs: readonly (readonly [Annotation | undefined, Annotation | undefined])[],
  ): Promise<XfdfExport> {
    const [add, modify, remove] = ['add', 'modify', 'delete'].map((name) => this.list(name));
    const removal = (id: string, page: number) =>
      remove.append(this.element('id', { page: page - 1 }, id), '\n');
    const alone = (annotation?: Annotation) =>
      annotation && { ...annotation, replies: [], states: [], state: 'none' };
    for (const [before, after] of pairs) {
      if (before && !after) removal(before.id, before.page);
      if (!after) continue;
      if (!isAlike(alone(before), alone(after))) {
        if (canWrite(after)) (before ? modify : add).append(await this.annotation(after), '\n');
        else this.leftOut.push(after.id);
      }
      const old = new Map(before && threadOf(before).map((item) => [item.id, item]));
      const elements = this.thread(after);
      for (const item of threadOf(after)) {
        if (!isAlike(old.get(item.id), item))
          (old.has(item.id) ? modify : add).append(elements.get(item.id) ?? '', '\n');
      }
      for (const id of old.keys()) if (!elements.has(id)) removal(id, after.page);
    }
    return this.finish();
  }

  private element(name: string, attributes: Attributes, ...children: (Node | string)[]): Element {
    const made = this.xml.createElementNS(XFDF, name);
    for (const [key, value] of Object.entries(attributes))
      if (value !== undefined) made.setAttribute(key, legal(String(value)));
    made.append(...children.map((child) => (typeof child === 'string' ? legal(child) : child)));
    return made;
  }

  private list(name: string): Element {
    return this.xml.documentElement.appendChild(this.element(name, {}, '\n'));
  }

  private fromEntries(name: string, entries: ɵPdfEntries, more: Attributes): Element {
    const made = this.element(name, { ...more, ...writeAttributes(entries), ...lineAttributes(entries) });
    const add = (child: string, content: (Node | string)[], attributes = {}) =>
      made.append(this.element(child, attributes, ...content));
    for (const [child, key] of Object.entries(TEXT_ELEMENTS))
      if (entries[key]) add(child, [stringOf(entries[key]) ?? '']);
    const body = parseRichText(stringOf(entries['RC']));
    if (body)
      add('contents-richtext', body.localName === 'contents-richtext' ? [...body.childNodes] : [body]);
    if (entries['Vertices']) add('vertices', [pointList(numbersOf(entries['Vertices']))]);
    if (entries['InkList'])
      add(
        'inklist',
        itemsOf(entries['InkList']).map((stroke) =>
          this.element('gesture', {}, pointList(numbersOf(stroke))),
        ),
      );
    const form = dictionaryOf(valueAt(entries, 'AP', 'N'));
    if (form) add('appearance', [encodeAppearance(form)]);
    const data = dictionaryOf(valueAt(entries, 'FS', 'EF', 'F'))?.data;
    if (data) add('data', [hexOfBytes(data)], { mode: 'raw', encoding: 'hex', length: data.length });
    return made;
  }

  private async annotation(annotation: Annotation): Promise<Element> {
    const space = this.spaceOf(annotation.page);
    const subtype = subtypeOf(annotation) ?? '';
    const entries: ɵPdfEntries = {
      ...entriesOf(annotation, space),
      // Acrobat shows a stamp by its appearance, while others look for a picture.
      AP: subtype === 'Stamp' ? await appearanceOf(annotation, space, this.images) : null,
      ImageData: annotation.kind === 'image' ? annotation.image : null,
      RT: annotation.group && 'group',
    };
    const file = stringOf(valueAt(entries, 'FS', 'UF'));
    const mimetype = stringOf(valueAt(entries, 'FS', 'EF', 'F', 'Subtype'));
    return this.fromEntries(subtype.toLowerCase(), entries, {
      page: annotation.page - 1,
      inreplyto: annotation.group ?? undefined,
      file,
      mimetype,
    });
  }

  private thread(annotation: Annotation): Map<string, Element> {
    const Rect = this.spaceOf(annotation.page).rectOf(annotation.box);
    const page = annotation.page - 1;
    return new Map(
      threadOf(annotation).map(({ id, parent, entries }) => [
        id,
        this.fromEntries('text', { ...entries, Rect }, { page, inreplyto: parent }),
      ]),
    );
  }

  private finish(): XfdfExport {
    this.xml.documentElement.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
    const xfdf = `<?xml version="1.0" encoding="UTF-8"?>\n${serialize(this.xml)}\n`;
    return { xfdf, leftOut: this.leftOut };
  }
}
