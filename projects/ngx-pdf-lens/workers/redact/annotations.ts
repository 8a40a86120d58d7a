import { withPlainBreaks } from '../../src/lib/core/strings';
import type { PdfBox } from '../../src/lib/core/geometry';
import type { RedactedPage, RedactedCut } from '../../src/lib/engine/rewrite-messages';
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
import { rangesOfCuts, rangesOfTerms, withoutRanges } from './terms';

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
  // Other programs then draw all fields anew, each in its own way, so a field that goes with its only widget does not ask.
  const staysOnShow = value !== undefined || graph.listAt(field, 'Kids').length > 1;
  if (!isButton && staysOnShow) formOf(graph)?.set('NeedAppearances', true);
}

/** Gives what is left of a text. */
type Cut = (text: string) => string;

const valueOf = (graph: Graph, widget: PdfDict) =>
  withPlainBreaks(textIn(graph, inheritedAt(graph, widget, 'V')));

/** Cuts something out of a text field, and says whether it was in it. */
export function cutFromField(graph: Graph, widget: PdfDict, cut: Cut): boolean {
  const value = valueOf(graph, widget);
  const rest = cut(value);
  if (rest === value || nameOf(inheritedAt(graph, widget, 'FT')) !== 'Tx') return false;
  setValue(graph, widget, rest);
  return true;
}

export function cutFromComment(graph: Graph, annotation: PdfDict, cut: Cut): void {
  const plain = withPlainBreaks(textIn(graph, annotation.getRaw('Contents')));
  const rich = withPlainBreaks(textIn(graph, annotation.getRaw('RC'))).replace(/<[^>]*>/g, '');
  if ([plain, rich].every((text) => cut(text) === text)) return;
  graph.removeEntry(annotation, 'RC');
  graph.removeEntry(annotation, 'Contents');
  annotation.set('Contents', stringToAsciiOrUTF16BE(cut(plain || rich)));
}

/** Cuts where the marks are. In a text that is stored otherwise than it was found, it cuts all that reads the same. */
function cutterOf(cuts: readonly RedactedCut[], texts: readonly string[]): Cut {
  const unplaced = cuts.filter((cut) => !texts.some((text) => rangesOfCuts(text, [cut]).length));
  const terms = unplaced.map(({ text }) => ({ pattern: text }));
  return (text) => withoutRanges(text, [...rangesOfCuts(text, cuts), ...rangesOfTerms(text, terms)]);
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
    const all = annotationsOf(graph, sheet);
    const others = all.filter((one) => !isWidget(graph, one));
    const widgets = all.filter((one) => isWidget(graph, one));
    const contentsOf = (one: PdfDict) => withPlainBreaks(textIn(graph, one.getRaw('Contents')));
    const cutsIn = (source: RedactedCut['source']) => cuts.filter((cut) => cut.source === source);
    /** The annotation that a mark is on or, if its text runs out of its box, those that have that text. */
    const ownersOf = (cut: RedactedCut, among: PdfDict[], textOf: (one: PdfDict) => string) => {
      const under = among.filter((one) => isUnder(graph, one, cut.boxes));
      const saying = (one: PdfDict) => rangesOfTerms(textOf(one), [{ pattern: cut.text }]).length;
      return under.length ? under : among.filter(saying);
    };
    const uncut = new Set(
      cutsIn('annotation').flatMap((cut) =>
        ownersOf(
          cut,
          others.filter((one) => graph.nameAt(one, 'Subtype') === 'FreeText'),
          contentsOf,
        ),
      ),
    );
    const inFields = cutsIn('field').map((cut) => ({
      cut,
      owners: ownersOf(cut, widgets, (one) => valueOf(graph, one)),
    }));
    for (const widget of widgets) {
      const own = inFields.flatMap(({ cut, owners }) => (owners.includes(widget) ? cut : []));
      const name = fullNameOf(graph, widget);
      if (!own.length) continue;
      if (cutFromField(graph, widget, cutterOf(own, [valueOf(graph, widget)]))) this.cutFields.add(name);
      // A choice, or a value that shows in another form than it is stored, goes whole.
      else if (!this.cutFields.has(name)) uncut.add(widget);
    }
    const cutComment = cutterOf(cutsIn('comment'), others.map(contentsOf));
    for (const annotation of others) cutFromComment(graph, annotation, cutComment);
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
