import type { ɵFileAnnotation } from 'ngx-pdf-lens';
import type { Pictures } from '../drawing/pictures';
import { readFields, uprightSpace } from '../formats/annotation-entries';
import { EntryReader, numbersOf, stringOf } from '../formats/entries';
import { readReview } from '../formats/review-entries';
import { groupThreads, isGrouped, readThread } from '../formats/threads';
import { annotationOf } from '../model/annotation';
import { boxAround, type PageSpace } from '../model/geometry';
import type { FileItem, Origin } from './origin';

/** A shape that answers another annotation shows all the same, which a reply in a thread would not. */
const standsAlone = (one: ɵFileAnnotation) =>
  one.hasAppearance && stringOf(one.entries['Subtype']) !== 'Text' && !isGrouped(one);

/** A name need only be unique on its page, and an object's number only in its file. */
function withIds(annotations: readonly ɵFileAnnotation[], fingerprint: string): FileItem[] {
  // A file may list one annotation twice.
  const unique = [...new Map(annotations.map((one) => [one.key, one])).values()];
  const taken = new Set<string>();
  const ids = new Map<unknown, string>();
  for (const { key, entries } of unique) {
    const name = stringOf(entries['NM']);
    const id = name && !taken.has(name) ? name : `${fingerprint.slice(0, 8)}-${key}`;
    taken.add(id);
    ids.set(key, id);
  }
  return unique.map((one) => ({
    ...one,
    id: ids.get(one.key) as string,
    parent: standsAlone(one) ? undefined : ids.get((one.entries['IRT'] as { ref?: string })?.ref),
  }));
}

function spaceFor({ entries, hasAppearance }: FileItem, space: PageSpace): PageSpace {
  const [x1, y1, x2, y2] = numbersOf(entries['Rect']);
  const hangs =
    hasAppearance && stringOf(entries['Subtype']) === 'Text' && Number.isFinite(x1 + y1 + x2 + y2);
  return hangs ? uprightSpace(space, space.fromPdf([Math.min(x1, x2), Math.max(y1, y2)])) : space;
}

async function originOf(
  item: FileItem,
  items: readonly FileItem[],
  space: PageSpace,
  pictures: Pictures,
): Promise<Origin> {
  const reader = new EntryReader(item.entries, spaceFor(item, space));
  const said = { ...readThread(item.id, items), group: isGrouped(item) ? item.parent : null };
  const annotation = await readFields(item.id, reader, pictures)
    .then((fields) => annotationOf({ ...fields, ...said }, space))
    .catch(() => {
      // What we cannot draw is still there to comment on and to remove.
      const box = boxAround(reader.points(numbersOf(item.entries['Rect'])));
      const place = Number.isFinite(box.width) ? box : { x: 0, y: 0, width: 0, height: 0 };
      return annotationOf(
        { ...readReview(item.id, item.entries), ...said, kind: 'other', subtype: reader.subtype, box: place },
        space,
      );
    });
  return { annotation, item, thread: items.filter((other) => other !== item) };
}

/** The annotations of a file, each with its thread. */
export function readOrigins(
  annotations: readonly ɵFileAnnotation[],
  fingerprint: string,
  spaceOf: (page: number) => PageSpace,
  pictures: Pictures,
): Promise<Origin[]> {
  const threads = [...groupThreads(withIds(annotations, fingerprint))];
  return Promise.all(
    threads.map(([top, items]) => {
      const item = items.find(({ id }) => id === top) ?? items[0];
      return originOf(item, items, spaceOf(item.page), pictures);
    }),
  );
}
