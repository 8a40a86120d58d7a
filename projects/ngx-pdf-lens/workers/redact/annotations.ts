import type { PdfBox } from '../../src/lib/core/geometry';
import type { RedactedPage, RedactedTerm } from '../../src/lib/engine/rewrite-messages';
import { formOf, fullNameOf, inheritedAt } from '../rewrite/fields';
import type { Graph } from '../rewrite/graph';
import { annotationsOf, lineageOf, removeAnnotations, type Sheet } from '../rewrite/sheets';
import {
  BaseStream,
  nameOf,
  type PdfDict,
  stringToAsciiOrUTF16BE,
  stringToPDFString,
} from '../seam/internals';
import { boxOfCorners, overlaps } from './boxes';
import { withoutTerms } from './terms';

/** In points. An annotation that a mark only grazes stays. */
const GRAZE = 1.5;
const HIDDEN_OR_NO_VIEW = 2 | 32;

export const isWidget = (graph: Graph, annotation: PdfDict) =>
  graph.nameAt(annotation, 'Subtype') === 'Widget';

export const isHidden = (graph: Graph, annotation: PdfDict) =>
  !!(Number(graph.at(annotation, 'F')) & HIDDEN_OR_NO_VIEW);

/** A text that is a string or a stream. */
export function textIn(graph: Graph, value: unknown): string | undefined {
  const object = graph.fetch(value);
  if (object instanceof BaseStream) return stringToPDFString(graph.contentOf(object));
  return typeof object === 'string' ? stringToPDFString(object) : undefined;
}

function isUnder(graph: Graph, annotation: PdfDict, boxes: readonly PdfBox[]): boolean {
  const numbersAt = (key: string) => graph.listAt(annotation, key).map((item) => Number(graph.fetch(item)));
  const quads = numbersAt('QuadPoints');
  const lines = Array.from({ length: quads.length >> 3 }, (_, index) =>
    quads.slice(index * 8, index * 8 + 8),
  );
  return (lines.length ? lines : [numbersAt('Rect')])
    .map(boxOfCorners)
    .some((own) =>
      boxes.some((box) =>
        overlaps(own, box, Math.min(GRAZE, own.width / 2, own.height / 2, box.width / 2, box.height / 2)),
      ),
    );
}

/** Gives a field another value, or none, and has its widgets drawn anew wherever they are. */
export function setValue(graph: Graph, widget: PdfDict, value: string | undefined): void {
  const lineage = lineageOf(graph, widget);
  const field = lineage.find((one) => one.getRaw('T') !== undefined) ?? widget;
  const holders = lineage.filter(
    (one, index) => index <= lineage.indexOf(field) || graph.listAt(one, 'Kids').length <= 1,
  );
  for (const one of holders) for (const key of ['V', 'DV', 'RV', 'I']) graph.removeEntry(one, key);
  if (value !== undefined) field.set('V', stringToAsciiOrUTF16BE(value));
  const isButton = nameOf(inheritedAt(graph, widget, 'FT')) === 'Btn';
  for (const one of [field, ...graph.listAt(field, 'Kids')].map((item) => graph.dictAt(item)))
    graph.removeEntry(one, isButton ? 'AS' : 'AP');
  if (!isButton) formOf(graph)?.set('NeedAppearances', true);
}

/** Cuts terms out of a text field, and says whether they were in it. */
export function cutFromField(graph: Graph, widget: PdfDict, terms: readonly RedactedTerm[]): boolean {
  const value = textIn(graph, inheritedAt(graph, widget, 'V')) ?? '';
  const rest = withoutTerms(value, terms);
  if (rest === value || nameOf(inheritedAt(graph, widget, 'FT')) !== 'Tx') return false;
  setValue(graph, widget, rest);
  return true;
}

export function cutFromComment(graph: Graph, annotation: PdfDict, terms: readonly RedactedTerm[]): void {
  const plain = textIn(graph, annotation.getRaw('Contents')) ?? '';
  const rich = textIn(graph, annotation.getRaw('RC'))?.replace(/<[^>]*>/g, '') ?? '';
  if ([plain, rich].every((text) => withoutTerms(text, terms) === text)) return;
  graph.removeEntry(annotation, 'RC');
  graph.removeEntry(annotation, 'Contents');
  annotation.set('Contents', stringToAsciiOrUTF16BE(withoutTerms(plain || rich, terms)));
}

/** Removes annotations with their pop-ups and replies, and fields with their values. It counts what the reader will miss. */
export class AnnotationRemover {
  count = 0;
  readonly fields = new Set<string>();
  /** A field that shows twice has lost its text at the first widget. */
  private readonly cutFields = new Set<string>();

  constructor(private readonly graph: Graph) {}

  remove(sheet: Sheet, test: (annotation: PdfDict) => boolean): void {
    const { graph } = this;
    const hasLostItsParent = (one: PdfDict) =>
      !isWidget(graph, one) && ['IRT', 'Parent'].some((key) => graph.isGone(one.getRaw(key)));
    for (let goes = test; ; goes = hasLostItsParent) {
      const leaving = new Set(annotationsOf(graph, sheet).filter(goes));
      if (!leaving.size) return;
      for (const annotation of leaving) this.note(annotation);
      removeAnnotations(graph, sheet, (annotation) => leaving.has(annotation));
    }
  }

  redact(sheet: Sheet, { boxes, cuts, isWhole }: RedactedPage): void {
    const { graph } = this;
    const uncut = new Set<PdfDict>();
    for (const annotation of annotationsOf(graph, sheet)) {
      const isField = isWidget(graph, annotation);
      const own = cuts.filter(({ inFieldAt }) =>
        inFieldAt ? isField && isUnder(graph, annotation, inFieldAt) : !isField,
      );
      const terms = own.map(({ text }) => ({ pattern: text }));
      if (!terms.length) continue;
      if (!isField) cutFromComment(graph, annotation, terms);
      else if (cutFromField(graph, annotation, terms)) this.cutFields.add(fullNameOf(graph, annotation));
      // A choice, or a value that shows in another form than it is stored, goes whole.
      else if (!this.cutFields.has(fullNameOf(graph, annotation))) uncut.add(annotation);
    }
    const isPopup = (one: PdfDict) => graph.nameAt(one, 'Subtype') === 'Popup';
    this.remove(sheet, (one) => isWhole || uncut.has(one) || (!isPopup(one) && isUnder(graph, one, boxes)));
  }

  private note(annotation: PdfDict): void {
    const { graph } = this;
    if (isWidget(graph, annotation)) {
      this.fields.add(fullNameOf(graph, annotation));
      setValue(graph, annotation, undefined);
    } else if (graph.nameAt(annotation, 'Subtype') !== 'Popup') {
      this.count++;
    }
  }
}
