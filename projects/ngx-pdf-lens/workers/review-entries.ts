// pdf.js neither reads nor writes an annotation's id, and cannot write notes or replies. This adds those at its
// own reading and saving, so that they share its incremental update and its encryption.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import { type Changes, Dict, type PdfDict, type Xref } from './internals';

/** Entries of an annotation's dictionary: texts, numbers, and names for the keys in `NAMES`. `null` deletes. */
type Entries = Record<string, string | number | readonly number[] | null>;

interface Stored {
  ref?: unknown;
  oldAnnotation?: PdfDict;
  entries?: Entries;
  replies?: readonly Entries[];
}

interface Parsed {
  data: Record<string, unknown>;
  mustBeViewedWhenEditing(isEditing: boolean, hidden?: Set<unknown>): boolean;
}

/** The build exports these. */
interface Internals {
  Annotation: { prototype: Parsed };
  MarkupAnnotation: new () => Parsed;
  AnnotationFactory: {
    _create(xref: Xref, ref: unknown, ...rest: unknown[]): unknown;
    saveNewAnnotations(
      ...args: [evaluator: unknown, Xref, task: unknown, Stored[], images: unknown, Changes]
    ): Promise<{ annotations: { ref: unknown }[] }>;
  };
  stringToAsciiOrUTF16BE(text: string): string;
  stringToPDFString(bytes: string): string;
}

const { Annotation, AnnotationFactory, MarkupAnnotation, stringToAsciiOrUTF16BE, stringToPDFString } =
  worker as unknown as Internals;
const NAMES = ['Type', 'Subtype', 'Name'];

function fill(dict: PdfDict, entries: Entries): PdfDict {
  for (const [key, value] of Object.entries(entries)) {
    if (value === null) dict.delete(key);
    else if (NAMES.includes(key)) dict.setIfName(key, value);
    else dict.set(key, typeof value === 'string' ? stringToAsciiOrUTF16BE(value) : value);
  }
  return dict;
}

export function keepReviewEntries(): void {
  const { _create, saveNewAnnotations } = AnnotationFactory;
  const { mustBeViewedWhenEditing } = Annotation.prototype;

  AnnotationFactory._create = function (xref, ref, ...rest) {
    const annotation = _create.call(this, xref, ref, ...rest);
    if (!(annotation instanceof MarkupAnnotation)) return annotation;
    const dict = xref.fetchIfRef(ref);
    const [NM, DA] = [dict.get('NM'), dict.get('DA')].map((bytes) =>
      typeof bytes === 'string' ? stringToPDFString(bytes) : '',
    );
    const { data } = annotation;
    data['entries'] = { NM, DA, Rect: dict.getArray('Rect')?.toString() };
    // pdf.js's editors throw on a drawing that has no colour.
    if (!data['color'] && (data['inkLists'] || data['quadPoints'])) data['isEditable'] = false;
    return annotation;
  };

  AnnotationFactory.saveNewAnnotations = async function (...args) {
    const [, xref, , annotations, , changes] = args;
    const saved = await saveNewAnnotations.apply(this, args);
    const put = (data: PdfDict, ref = xref.getNewTemporaryRef()) => {
      changes.put(ref, { data });
      saved.annotations.push({ ref });
      return ref;
    };
    for (const { ref, oldAnnotation, entries, replies = [] } of annotations) {
      if (!entries) continue;
      const written = ref ? changes.get(ref)?.data : undefined;
      const dict = fill(written ?? oldAnnotation ?? new Dict(xref), entries);
      const parent = written ? ref : put(dict, ref);
      for (const reply of replies) {
        const answer = fill(new Dict(xref), reply);
        answer.set('IRT', parent);
        put(answer);
      }
    }
    return saved;
  };

  // A deleted annotation stays off the page while a tool is on, too.
  Annotation.prototype.mustBeViewedWhenEditing = function (isEditing, hidden) {
    return !hidden?.has(this.data['id']) && mustBeViewedWhenEditing.call(this, isEditing, hidden);
  };
}
