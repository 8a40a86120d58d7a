import type { ɵAnnotationEdits, ɵAnnotationWrite, ɵPdfEntries } from 'ngx-pdf-lens';
import type { ImageCache } from '../drawing/to-pdf';
import { appearanceOf, entriesOf, replyRect, uprightSpace } from '../formats/annotation-entries';
import { stringOf } from '../formats/entries';
import { threadOf } from '../formats/review-entries';
import { kindOf } from '../kinds';
import { differencesInLook } from '../model/annotation';
import { isAlike, type PageSpace } from '../model/geometry';
import { UPRIGHT_FLAGS } from '../model/review';
import type { Annotation } from '../types';
import type { FileItem, Origin } from './origin';

/** The entries that differ, so that the others stay as the file has them, with all that we do not model. */
function difference(before: ɵPdfEntries, after: ɵPdfEntries): ɵPdfEntries {
  const keys = Object.keys({ ...before, ...after }).filter(
    (key) => !isAlike(before[key] ?? null, after[key] ?? null),
  );
  // Rich text that we could not read would hide a new comment.
  if (keys.includes('Contents')) keys.push('RC');
  return Object.fromEntries(keys.map((key) => [key, after[key] ?? null]));
}

/** Works out what has to change in a file for it to have these annotations. */
export class FileWriter {
  private readonly writes: ɵAnnotationWrite[] = [];
  private readonly removals: FileItem[] = [];
  private readonly images: ImageCache = new Map();

  constructor(
    private readonly annotations: readonly Annotation[],
    private readonly origins: ReadonlyMap<string, Origin>,
    private readonly spaceOf: (page: number) => PageSpace,
  ) {}

  async edits(): Promise<ɵAnnotationEdits> {
    const ids = new Set(this.annotations.map(({ id }) => id));
    for (const [id, { item, thread }] of this.origins) if (!ids.has(id)) this.removals.push(item, ...thread);
    for (const annotation of this.annotations) {
      const origin = this.origins.get(annotation.id);
      if (origin && isAlike(origin.annotation, annotation)) continue;
      await this.writeAnnotation(annotation, origin, ids);
      this.writeThread(annotation, origin);
    }
    return { writes: this.writes, removals: this.removals.map(({ key, page }) => ({ key, page })) };
  }

  private keyOf(id: string): string {
    return this.origins.get(id)?.item.key ?? `new ${id}`;
  }

  private async writeAnnotation(
    annotation: Annotation,
    origin: Origin | undefined,
    ids: ReadonlySet<string>,
  ): Promise<void> {
    const { id, page, kind, box, group, altText } = annotation;
    const old = origin?.annotation;
    const looks = old ? differencesInLook(old, annotation) : ['kind'];
    const onlyMoves =
      looks.join() === 'box' && origin?.item.hasAppearance && kindOf(annotation).scales?.(annotation);
    const isRedrawn = looks.length > 0 && !onlyMoves && kind !== 'other';
    const pageSpace = this.spaceOf(page);
    const space = kind === 'note' && isRedrawn ? uprightSpace(pageSpace, [box.x, box.y]) : pageSpace;
    const all = entriesOf(annotation, space);
    const entries = { ...difference(old ? entriesOf(old, this.spaceOf(old.page)) : {}, all) };
    if (isRedrawn) {
      const AP = await appearanceOf(annotation, space, this.images);
      // Any other kind is drawn to turn and zoom with its page.
      const F = kind === 'note' ? Number(all['F']) | UPRIGHT_FLAGS : Number(all['F']) & ~UPRIGHT_FLAGS;
      Object.assign(entries, { AP, AS: null, F, Rect: all['Rect'], RD: all['RD'] ?? null });
    }
    if (group !== (old?.group ?? null)) {
      const leader = group !== null && ids.has(group) ? { ref: this.keyOf(group) } : null;
      Object.assign(entries, { IRT: leader, RT: leader && { name: 'Group' } });
      if (kind === 'strikeOut') entries['IT'] = leader && { name: 'StrikeOutTextEdit' };
    }
    if (stringOf(origin?.item.entries['NM']) !== id) entries['NM'] = id;
    const isChanged = Object.keys(entries).length > 0;
    if (isChanged)
      this.writes.push({ key: this.keyOf(id), page, fromPage: origin?.item.page, entries, altText });
  }

  private writeThread(annotation: Annotation, origin: Origin | undefined): void {
    const { id, page } = annotation;
    const inFile = new Map(origin?.thread.map((item) => [item.id, item]));
    const before = new Map(origin && threadOf(origin.annotation).map((one) => [one.id, one.entries]));
    const after = threadOf(annotation);
    const present = new Set([id, ...after.map((one) => one.id)]);
    const keyOf = (one: string) =>
      one === id ? this.keyOf(id) : (inFile.get(one)?.key ?? `new ${id} ${one}`);
    const hasMoved = origin?.annotation.page !== page;
    for (const one of after) {
      const item = inFile.get(one.id);
      const entries = { ...difference(before.get(one.id) ?? {}, one.entries) };
      // An answer to a reply that has gone answers the annotation.
      if (!item || !present.has(item.parent ?? '')) entries['IRT'] = { ref: keyOf(one.parent) };
      if (!item || hasMoved) entries['Rect'] = replyRect(annotation, this.spaceOf(page));
      if (Object.keys(entries).length)
        this.writes.push({ key: keyOf(one.id), page, fromPage: item?.page, entries });
    }
    this.removals.push(...(origin?.thread.filter((item) => !present.has(item.id)) ?? []));
  }
}
