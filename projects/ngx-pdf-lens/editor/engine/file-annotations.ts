import type { PageSize } from 'ngx-pdf-lens';
import { fromPdfDate, hexOf, readAppearance, withPlainBreaks } from '../formats/values';
import {
  boxAroundBoxes,
  boxAroundStrokes,
  boxFromPdf,
  groupsOf,
  rotationFromPdf,
  strokeFromPdf,
} from '../geometry';
import type { PdfAnnotationShape, PdfReply } from '../types';
import { YELLOW } from '../validation';
import type { Entry } from './entry';
import type { DocumentProxy } from './pdfjs-editors';

/** pdf.js's data on an annotation. `entries` comes from our worker. */
interface Parsed {
  readonly id: string;
  readonly pageIndex: number;
  readonly subtype: string;
  readonly rect: number[];
  readonly rotation: number;
  readonly annotationFlags: number;
  readonly color: Uint8ClampedArray | null;
  readonly opacity?: number;
  readonly it?: string;
  readonly quadPoints?: Float32Array | null;
  readonly inkLists?: Float32Array[];
  readonly borderStyle: { readonly rawWidth: number };
  readonly defaultAppearanceData?: { readonly fontSize: number; readonly fontColor: Uint8ClampedArray };
  readonly titleObj?: { readonly str: string };
  readonly contentsObj?: { readonly str: string };
  readonly richText?: { readonly str: string } | null;
  readonly creationDate?: string | null;
  readonly modificationDate?: string | null;
  readonly inReplyTo?: string | null;
  readonly replyType?: string;
  readonly popupRef?: string | null;
  readonly entries?: { readonly NM: string; readonly DA: string; readonly Rect?: string };
}

/** pdf.js's `AnnotationType`s from Text to FileAttachment, but for Link and Popup. */
const MARKUP = new Set([1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17]);
const HIDDEN_OR_NO_VIEW = 0x02 | 0x20;

const textOf = (data: Parsed) => withPlainBreaks(data.contentsObj?.str || data.richText?.str || '');

function shapeOf(data: Parsed, size: PageSize): PdfAnnotationShape {
  const { subtype, quadPoints, opacity = 1, defaultAppearanceData: painted } = data;
  const { page } = size;
  // pdf.js resizes some boxes to suit its icons.
  const written = data.entries?.Rect?.split(',').map(Number);
  const box = boxFromPdf(written?.length === 4 && written.every(Number.isFinite) ? written : data.rect, size);
  const color = data.color && hexOf(data.color);
  const strokes = (data.inkLists ?? [])
    .map((line) => strokeFromPdf(line, size))
    .filter((line) => line.length);
  if (subtype === 'Text') return { type: 'note', page, box, color: color ?? YELLOW };
  if (subtype === 'Highlight' && quadPoints) {
    const boxes = groupsOf(quadPoints, 8)
      .map((quad) => boxFromPdf(quad, size))
      .filter(({ width, height }) => width && height);
    if (boxes.length)
      return { type: 'highlight', page, box: boxAroundBoxes(boxes), boxes, color: color ?? YELLOW, opacity };
  }
  if (strokes.length) {
    return {
      type: 'ink',
      page,
      box: boxAroundStrokes(strokes),
      strokes,
      color: color ?? '#000000',
      opacity,
      thickness: data.borderStyle.rawWidth,
      marker: data.it === 'InkHighlight' && strokes.length === 1 && strokes[0].length > 1,
    };
  }
  if (subtype === 'FreeText' && painted && textOf(data).trim()) {
    // The painted size is smaller where the text had to shrink to fit.
    const { fontSize = painted.fontSize } = readAppearance(data.entries?.DA ?? '');
    const rotation = rotationFromPdf(data.rotation, size);
    return {
      type: 'freeText',
      page,
      box,
      text: textOf(data),
      color: hexOf(painted.fontColor),
      fontSize,
      rotation,
    };
  }
  return { type: 'other', page, box, subtype };
}

async function readMarkup(proxy: DocumentProxy): Promise<Parsed[]> {
  const readPage = async (_: unknown, pageIndex: number) => {
    const page = await proxy.getPage(pageIndex + 1).catch(() => null);
    const all = (await page?.getAnnotations()) ?? [];
    return all
      .filter(({ annotationType }) => MARKUP.has(annotationType))
      .map((data) => ({ ...data, pageIndex }));
  };
  // One damaged page fails the request for all.
  const all = await proxy
    .getAnnotationsByType(MARKUP, new Set())
    .catch(async () => (await Promise.all(Array.from({ length: proxy.numPages }, readPage))).flat());
  return (all ?? []) as Parsed[];
}

/** The annotations of the whole file, each with its thread of replies. */
export async function readFileAnnotations(
  proxy: DocumentProxy,
  sizeOf: (page: number) => Promise<PageSize>,
): Promise<Entry[]> {
  const all = proxy.isPureXfa ? [] : await readMarkup(proxy);
  const byRef = new Map(all.map((data) => [data.id, data]));
  const rootOf = (start: Parsed) => {
    let data = start;
    for (const seen = new Set<Parsed>(); !seen.has(data);) {
      seen.add(data);
      const parent = data.replyType === 'R' && byRef.get(data.inReplyTo ?? '');
      if (!parent) return data;
      data = parent;
    }
    return start;
  };

  const taken = new Set<string>();
  const signed = (data: Parsed): PdfReply => {
    const name = data.entries?.NM;
    // A name need only be unique on its page, and an object's number only in its file.
    const id = name && !taken.has(name) ? name : `${proxy.fingerprints[0]?.slice(0, 8)}-${data.id}`;
    taken.add(id);
    const created = fromPdfDate(data.creationDate) ?? fromPdfDate(data.modificationDate);
    return { id, author: data.titleObj?.str ?? '', created, comment: textOf(data) };
  };
  const objectOf = (data: Parsed) => ({ ref: data.id, popupRef: data.popupRef ?? null });

  const threads = [
    ...Map.groupBy(
      all.toSorted((a, b) => a.pageIndex - b.pageIndex),
      rootOf,
    ),
  ].filter(([root]) => !(root.annotationFlags & HIDDEN_OR_NO_VIEW));
  const sizes = await Promise.all(threads.map(([root]) => sizeOf(root.pageIndex + 1)));
  return threads.map(([root, thread], index) => {
    const answers = thread.filter((data) => data !== root);
    const shape = shapeOf(root, sizes[index]);
    const review = {
      ...signed(root),
      ...(shape.type === 'freeText' && { comment: '' }),
      modified: fromPdfDate(root.modificationDate),
      altText: '',
      replies: answers.map(signed),
    };
    const replies = answers.map((data) => ({ ...objectOf(data), parentRef: data.inReplyTo ?? root.id }));
    const origin = { ...objectOf(root), review, replies };
    return { shape, given: shape, review, size: sizes[index], isPresent: true, origin };
  });
}
