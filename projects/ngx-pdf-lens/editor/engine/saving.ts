import { rgbOf, toPdfDate } from '../formats/values';
import { boxToPdf, isAlike } from '../geometry';
import type { PdfReply } from '../types';
import type { Entry, FileObject } from './entry';
import { type DocumentProxy, EDITOR_PREFIX, type Stored } from './pdfjs-editors';
import { toStored } from './shapes';

interface Serializable {
  readonly map: Map<string, Stored> | null;
  readonly hash: string;
}

/** What saving asks of the annotations. */
export interface Saveable {
  readonly entries: readonly Entry[];
  /** 0 until something changes. */
  readonly revision: number;
  /** The file's own annotations that its pages must no longer paint. */
  readonly hiddenRefs: ReadonlySet<string>;
  /** Takes in the text or drawing that the reader is still busy with. */
  flush(): void;
}

/** It prints, and neither zooms nor turns. */
const NOTE = { Type: 'Annot', Subtype: 'Text', Name: 'Comment', F: 28 };

const signed = ({ id, author, created, comment }: PdfReply) => ({
  NM: id,
  T: author || null,
  CreationDate: created && toPdfDate(created),
  Contents: comment || null,
});

/** The entries of the annotation's dictionary that our worker adds to pdf.js's. */
function entriesOf({ shape, review, origin, size }: Entry) {
  const { Contents, ...identity } = signed(review);
  const keepsContents =
    shape.type === 'freeText' || (review.comment === origin?.review.comment && !review.altText);
  return {
    ...(shape.type === 'note' &&
      !origin && {
        ...NOTE,
        Rect: boxToPdf(shape.box, size),
        C: rgbOf(shape.color).map((part) => part / 255),
      }),
    ...identity,
    M: review.modified && toPdfDate(review.modified),
    // Readers of PDF take the contents as the description, where there is no other. Rich text would hide a new comment.
    ...(!keepsContents && { Contents: Contents ?? (review.altText || null), RC: null }),
  };
}

/** The file's replies that stay as they are: unchanged, and with what they answer still there. */
function keptReplies({ origin, review, isPresent }: Entry): Map<string, string> {
  const kept = new Map<string, string>();
  if (!origin || !isPresent) return kept;
  origin.replies.forEach(({ ref, parentRef }, index) => {
    const reply = origin.review.replies[index];
    if (
      (parentRef === origin.ref || kept.has(parentRef)) &&
      review.replies.some((one) => isAlike(one, reply))
    )
      kept.set(ref, reply.id);
  });
  return kept;
}

function drawingOf({ shape, given, size, origin, picture, review }: Entry, edited: Stored | undefined) {
  if (origin) return shape === given ? { id: origin.ref } : edited;
  if (!picture) return shape === given || !edited ? toStored(shape, size) : edited;
  const bitmap = edited?.bitmap ?? structuredClone(picture.bitmap);
  return { ...edited, ...toStored(shape, size), bitmapId: edited?.bitmapId ?? review.id, bitmap };
}

/** What the worker has to do for one annotation. `edited` is what its editor would save. */
function changesOf(entry: Entry, edited: Stored | undefined): Stored[] {
  const { shape, given, review, origin, size } = entry;
  const pageIndex = size.page - 1;
  const deletion = ({ ref, popupRef }: FileObject) => ({ id: ref, popupRef, pageIndex, deleted: true });
  if (entry.isPresent && shape === given && review === origin?.review) return [];
  const kept = keptReplies(entry);
  const dropped = origin?.replies.filter(({ ref }) => !kept.has(ref)).map(deletion) ?? [];
  if (!entry.isPresent) return origin ? [deletion(origin), ...dropped] : [];

  const keptIds = new Set(kept.values());
  const replies = review.replies
    .filter(({ id }) => !keptIds.has(id))
    .map((reply) => ({ ...NOTE, ...signed(reply), Rect: replyRect(entry) }));
  const description = !origin &&
    review.altText && { accessibilityData: { type: 'Figure', alt: review.altText } };
  return [
    { pageIndex, ...drawingOf(entry, edited), ...description, entries: entriesOf(entry), replies },
    ...dropped,
  ];
}

/** A reply shows in its thread. With no area, programs that know no threads put no icon over the text either. */
function replyRect({ shape, size }: Entry): number[] {
  const [left, , , top] = boxToPdf(shape.box, size);
  return [left, top, left, top];
}

/** Puts the annotations into all that pdf.js writes or paints from its storage: saving, printing and pictures. */
export function joinStorage(proxy: DocumentProxy, source: Saveable): void {
  const storage = proxy.annotationStorage;
  const extend = <T>(name: string, read: (inherited: () => T) => unknown) => {
    const own = Object.getOwnPropertyDescriptor(storage, name)?.get?.bind(storage);
    const inherited = own ?? (() => Reflect.get(Object.getPrototypeOf(storage), name, storage));
    Object.defineProperty(storage, name, { configurable: true, get: () => read(inherited) });
  };

  extend<number>('size', (size) => size() + Math.sign(source.revision));
  extend('modifiedIds', () => ({ ids: source.hiddenRefs, hash: [...source.hiddenRefs].join() }));
  extend('print', (print) => (source.flush(), print()));
  extend<Serializable>('serializable', (serializable) => {
    const inherited = serializable();
    if (!source.revision) return inherited;
    const map = new Map(inherited.map);
    source.entries.forEach((entry, index) => {
      const key = entry.editor?.id ?? '';
      const changes = changesOf(entry, map.get(key));
      map.delete(key);
      changes.forEach((change, part) => map.set(`${EDITOR_PREFIX}entry_${index}_${part}`, change));
    });
    const transfer = [...map.values()].flatMap(({ bitmap }) => bitmap ?? []);
    return { map, hash: `${inherited.hash}-${source.revision}`, transfer };
  });

  const { saveDocument, extractPages } = proxy;
  proxy.saveDocument = (...args) => (source.flush(), saveDocument.apply(proxy, args));
  proxy.extractPages = (...args) => (source.flush(), extractPages.apply(proxy, args));
}
