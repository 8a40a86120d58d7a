import { untracked } from '@angular/core';
import { checked, requireDecodable } from './checked';
import { readFields } from './formats/annotation-entries';
import { EntryReader, stringOf } from './formats/entries';
import { countedFromZero, type ImportEntry, type ImportFile } from './formats/import-entry';
import { isFromNgx, pageInNgx, readNgx } from './formats/ngx-reader';
import { readReview } from './formats/review-entries';
import { byDate, groupThreads, isGrouped, type Item, readThread } from './formats/threads';
import { readDate } from './formats/values';
import { subtypeOf } from './kinds';
import { annotationOf, mapPlace, stretch } from './model/annotation';
import { type Fields, newId, pageOf, refuse } from './model/fields';
import type { Session } from './session';
import type { Annotation, PdfReply } from './types';

type ImportItem = Item & ImportEntry & { readonly position: number };

const withAll = <T extends PdfReply>(known: readonly T[], added: readonly T[]) => {
  const ids = new Set(added.map(({ id }) => id));
  return [...known.filter(({ id }) => !ids.has(id)), ...added].sort(byDate);
};

/** Collects what one import changes. A bad entry becomes a problem, and the rest go on. */
export class Importer {
  readonly edit = new Map<string, Annotation | null>();
  readonly removed: string[] = [];
  readonly problems: { entry: number; message: string }[] = [];
  /** The annotation that each reply and state belongs to. */
  private readonly owners = new Map<string, string>();

  constructor(private readonly session: Session) {
    for (const annotation of untracked(session.store.stacked)) this.noteThread(annotation);
  }

  async readJson(entries: readonly unknown[]): Promise<void> {
    for (const [index, entry] of entries.entries()) {
      await this.attempt(index + 1, async () => {
        const annotation = await checked(
          this.session,
          isFromNgx(entry) ? await this.fromNgx(entry) : entry,
          '',
        );
        if (this.edit.has(annotation.id)) refuse('id', annotation.id, 'one that no earlier entry has');
        this.edit.set(annotation.id, annotation);
      });
    }
  }

  async readEntries(file: ImportFile): Promise<void> {
    const { labelOf } = file;
    const items = this.itemsOf(countedFromZero(file, this.session.open.proxy));
    for (const [top, thread] of groupThreads(items.filter(({ command }) => command !== 'delete'))) {
      const own = thread.find((item) => item.id === top && (!item.parent || isGrouped(item)));
      const isRead = !own || (await this.attempt(own.position, () => this.readAnnotation(own, labelOf)));
      const owner = isRead ? this.find(this.owners.get(top) ?? top) : undefined;
      const answers = thread.filter((item) => item !== own);
      for (const { position, inReplyTo, fault } of answers) {
        await this.attempt(position, async () => {
          if (fault) throw fault;
          if (!owner) refuse('inreplyto', inReplyTo, 'the name of an annotation that was read');
        });
      }
      if (!owner) continue;
      const { replies, states } = readThread(
        owner.id,
        thread.filter(({ fault }) => !fault),
        owner.replies,
      );
      this.put({ ...owner, replies: withAll(owner.replies, replies), states: withAll(owner.states, states) });
    }
    for (const item of items)
      if (item.command === 'delete') await this.attempt(item.position, async () => this.remove(item));
  }

  private find(id: string): Annotation | undefined {
    return this.edit.has(id)
      ? (this.edit.get(id) ?? undefined)
      : untracked(() => this.session.store.find(id));
  }

  private put(fields: Annotation): void {
    const annotation = annotationOf({ ...fields, state: undefined }, this.session.spaceOf(fields.page));
    this.edit.set(annotation.id, annotation);
    this.noteThread(annotation);
  }

  private noteThread({ id, replies, states }: Annotation): void {
    for (const one of [...replies, ...states]) if (one.id !== id) this.owners.set(one.id, id);
  }

  private attempt(entry: number, work: () => Promise<void>): Promise<boolean> {
    return work().then(
      () => true,
      ({ message }: Error) => {
        this.problems.push({ entry, message });
        return false;
      },
    );
  }

  private async fromNgx(entry: unknown): Promise<Fields> {
    const { session } = this;
    const { fields, ref } = readNgx(
      entry,
      await session.loadSpace(pageOf(pageInNgx(entry), session.open.proxy.numPages)),
    );
    const id = [...session.origins.values()].find(({ item }) => item.key === ref)?.annotation.id;
    const old = id && this.find(id);
    return old ? { ...old, type: undefined, ...fields, id, created: old.created } : fields;
  }

  /** A name need only be unique on its page. On a second page it gets that page's number, for good. */
  private itemsOf(entries: readonly ImportEntry[]): ImportItem[] {
    const placeOf = (name: string, pageIndex: number | undefined) => `${pageIndex} ${name}`;
    const inFile = [...this.session.origins.values()].flatMap(({ item, thread }) => [item, ...thread]);
    const known = new Map(
      inFile.map(({ id, page, entries: own }) => [placeOf(stringOf(own['NM']) ?? id, page - 1), id]),
    );
    const ids = new Map<string, string>();
    const firstIds = new Map<string, string>();
    const knownId = (name: string, pageIndex: number | undefined) => {
      const numbered = `${name}-page-${Number(pageIndex) + 1}`;
      const place = placeOf(name, pageIndex);
      return (
        ids.get(place) ??
        known.get(place) ??
        (this.find(numbered) || this.owners.has(numbered) ? numbered : undefined)
      );
    };
    const named = entries.map((entry, index) => {
      const { pageIndex, command } = entry;
      const name = stringOf(entry.entries['NM'])?.trim() || newId();
      const isTaken = (command !== 'delete' && firstIds.has(name)) || this.isNamesake(name, entry);
      // One that a file of changes names again is the same annotation, while in a plain list it is another.
      const isRepeated = command === 'replace' && ids.has(placeOf(name, pageIndex));
      const id = isRepeated
        ? `${name}-entry-${index + 1}`
        : (knownId(name, pageIndex) ?? (isTaken ? `${name}-page-${Number(pageIndex) + 1}` : name));
      if (!isRepeated) ids.set(placeOf(name, pageIndex), id);
      if (!isTaken) firstIds.set(name, id);
      return { ...entry, id, position: index + 1 };
    });
    const latest = new Map(named.map((item) => [`${item.command === 'delete'} ${item.id}`, item]));
    return [...latest.values()].map((item) => {
      const { inReplyTo: name, pageIndex } = item;
      return { ...item, parent: name && (knownId(name, pageIndex) ?? firstIds.get(name) ?? name) };
    });
  }

  /** Whether the annotation that has an entry's name is another one, on another page, and not the same one moved. */
  private isNamesake(name: string, { command, pageIndex, entries }: ImportEntry): boolean {
    const known = this.find(name);
    if (!known || pageIndex === undefined || known.page === pageIndex + 1 || command === 'modify')
      return false;
    const created = readDate(stringOf(entries['CreationDate']));
    return !created || created !== known.created || subtypeOf(known) !== stringOf(entries['Subtype']);
  }

  private async readAnnotation(item: ImportItem, labelOf: ImportFile['labelOf']): Promise<void> {
    const { id, pageIndex, entries, command, fault, parent } = item;
    if (fault) throw fault;
    const count = this.session.open.proxy.numPages;
    if (pageIndex === undefined || !Number.isInteger(pageIndex) || pageIndex < 0 || pageIndex >= count) {
      refuse('page', pageIndex, `a page of this document, from 0 to ${count - 1}`);
    }
    const space = await this.session.loadSpace(pageIndex + 1);
    const reader = new EntryReader(entries, space, labelOf);
    const old = this.find(id);
    // A stamp that comes with no picture keeps the one that it has.
    const keepsLook =
      old &&
      subtypeOf(old) === 'Stamp' &&
      reader.subtype === 'Stamp' &&
      !entries['AP'] &&
      !entries['ImageData'];
    const fields = keepsLook
      ? {
          ...old,
          ...readReview(id, entries),
          ...mapPlace(old, stretch(old.box, reader.box())),
          replies: [],
          states: [],
          state: undefined,
        }
      : await readFields(id, reader, this.session.pictures);
    const kept = command !== 'replace' && old && { replies: old.replies, states: old.states };
    const annotation = annotationOf({ ...fields, ...kept, group: parent }, space);
    await requireDecodable(annotation, old);
    this.edit.set(id, annotation);
  }

  private remove({ id }: ImportItem): void {
    const owner = this.find(this.owners.get(id) ?? '');
    const others = (one: PdfReply) => one.id !== id;
    if (this.find(id)) this.edit.set(id, null);
    else if (owner)
      this.put({ ...owner, replies: owner.replies.filter(others), states: owner.states.filter(others) });
    // It has gone with what it answered.
    else if (!this.owners.has(id)) refuse('id', id, 'that of an annotation in this document');
    this.removed.push(id);
  }
}
