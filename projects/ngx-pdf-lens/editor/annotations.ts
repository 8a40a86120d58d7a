import { computed, inject, Injectable, NgZone, untracked } from '@angular/core';
import { PdfDocument, PdfError, type PdfImportInput, ɵDocumentState } from 'ngx-pdf-lens';
import type { Entry } from './engine/entry';
import type { Session } from './engine/session';
import { readJson, writeJson } from './formats/json';
import { readXfdf, Reply } from './formats/xfdf-reader';
import { writeXfdf } from './formats/xfdf-writer';
import { isAlike } from './geometry';
import { decodePicture } from './pictures';
import { EditorState } from './state';
import type {
  PdfAnnotation,
  PdfAnnotationImport,
  PdfAnnotationImportOptions,
  PdfAnnotationReview,
  PdfNewAnnotation,
  PdfReply,
} from './types';
import { now, pageOf, refuse, replyOf, reviewOf, shapeOf } from './validation';

/** An annotation to put in place. Without `entry`, only what is said about the one with that id changes. */
interface Draft {
  readonly review: PdfAnnotationReview;
  readonly entry?: Entry;
}

const byDate = (a: PdfReply, b: PdfReply) =>
  a.created && b.created ? a.created.localeCompare(b.created) : 0;

const REVIEW_FIELDS = ['author', 'created', 'modified', 'comment', 'altText', 'replies'];

/**
 * The annotations of the open document. Each change can be undone, and makes the document dirty.
 *
 * ```ts
 * const { id } = await editor.annotations.add({ type: 'highlight', page: match.page, boxes: rects });
 * await editor.annotations.reply(id, 'Agreed.');
 * ```
 */
@Injectable()
export class PdfAnnotations {
  private readonly rules = inject(ɵDocumentState);
  private readonly state = inject(EditorState);
  private readonly document = inject(PdfDocument);
  private readonly zone = inject(NgZone);
  private queue: Promise<unknown> = Promise.resolve();

  /** All of them, in reading order. The file's own join soon after its first page is painted. */
  readonly all = computed(() => this.state.session()?.annotations() ?? []);

  /** All of them, with the file's own, and with any text or drawing that the reader was still busy with. */
  list(): Promise<readonly PdfAnnotation[]> {
    return this.inTurn(async (session) => this.listOf(session));
  }

  /** Adds one, on any page. */
  add(annotation: PdfNewAnnotation): Promise<PdfAnnotation> {
    return this.editing(async (session) => {
      if (annotation?.id && session.ledger.find(annotation.id))
        refuse('id', annotation.id, 'one that no other annotation has. Use update() for a change');
      return (await this.commit(session, [await this.draft(session, annotation, this.state.author())]))[0];
    });
  }

  /** Changes some of an annotation's fields. It keeps its id. */
  update(id: string, change: Partial<PdfAnnotation>): Promise<PdfAnnotation> {
    return this.editing(async (session) => {
      const { review, shape } = this.require(session, id);
      const changed = { ...review, ...shape, modified: now(), ...change, id };
      const draft = Object.keys(change).every((key) => REVIEW_FIELDS.includes(key))
        ? { review: reviewOf(changed, this.state.author()) }
        : await this.draft(session, changed, this.state.author());
      return (await this.commit(session, [draft]))[0];
    });
  }

  /** Answers an annotation, as the editor's `author`. */
  reply(id: string, comment: string): Promise<PdfReply> {
    return this.editing(async (session) => {
      const { review } = this.require(session, id);
      const reply = replyOf({ comment }, this.state.author());
      await this.commit(session, [{ review: { ...review, replies: [...review.replies, reply] } }]);
      return reply;
    });
  }

  /** Removes an annotation with its replies, or one reply. */
  remove(id: string): Promise<void> {
    return this.editing(async (session) => {
      const { ledger } = session;
      const thread = ledger.entries.find(
        ({ isPresent, review }) => isPresent && review.replies.some((reply) => reply.id === id),
      );
      if (thread && !ledger.find(id)) {
        const replies = thread.review.replies.filter((reply) => reply.id !== id);
        return void (await this.commit(session, [{ review: { ...thread.review, replies } }]));
      }
      const entry = this.require(session, id);
      session.run(
        () => ledger.setPresent(entry, false),
        () => ledger.setPresent(entry, true),
      );
    });
  }

  /** All of them, in our versioned format. */
  async exportJson(): Promise<string> {
    return writeJson(await this.list());
  }

  /** Highlights, ink, free text and notes as XFDF, and the ids of those of other kinds. */
  exportXfdf(): Promise<{ readonly xfdf: string; readonly leftOut: readonly string[] }> {
    return this.inTurn(async (session) => {
      const annotations = this.listOf(session);
      return writeXfdf(annotations, (id) => this.require(session, id).size);
    });
  }

  /** Adds what `exportJson` gave. An annotation replaces the one with the same id. */
  importJson(input: PdfImportInput, options: PdfAnnotationImportOptions = {}): Promise<PdfAnnotationImport> {
    return this.editing(async (session) => this.import(session, await readJson(input), options));
  }

  /** Adds the annotations of an XFDF file, in the same way. */
  importXfdf(input: PdfImportInput, options: PdfAnnotationImportOptions = {}): Promise<PdfAnnotationImport> {
    return this.editing(async (session) => {
      const entries = await readXfdf(input, session.proxy.numPages, (page) => this.document.pageSize(page));
      return this.import(session, entries, options);
    });
  }

  private listOf(session: Session): readonly PdfAnnotation[] {
    session.ledger.flush();
    return session.annotations();
  }

  /** Calls take effect in their order, and on the document that was open when they were made. */
  private inTurn<T>(work: (session: Session) => Promise<T>): Promise<T> {
    const session = untracked(this.state.session);
    if (!session)
      return Promise.reject(new PdfError('no-document', 'No document is open. Wait for the loaded event.'));
    return this.zone.runOutsideAngular(() => {
      const result = session.whileOpen(this.queue.then(() => session.ready()).then(() => work(session)));
      this.queue = result.catch(() => undefined);
      return result;
    });
  }

  private editing<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return this.inTurn((session) => {
      if (this.state.canEdit()) return work(session);
      this.rules.requireAppPermission('annotate');
      const cause = !this.document.allows('annotate')
        ? 'The file denies "annotate", and the enforcePermissions option is on.'
        : session.proxy.isPureXfa
          ? 'An XFA form cannot have annotations.'
          : '<pdf-editor> came after this document was shown. Create it with the viewer, or open the document again.';
      throw new PdfError('not-permitted', cause);
    });
  }

  private require(session: Session, id: string): Entry {
    return session.ledger.find(id) ?? refuse('id', id, 'that of an annotation in this document');
  }

  private async draft(session: Session, input: unknown, author: string): Promise<Draft> {
    const size = await this.document.pageSize(pageOf(input, session.proxy.numPages));
    const [shape, review] = [shapeOf(input, size), reviewOf(input, author)];
    if (isAlike(session.ledger.find(review.id)?.shape, shape)) return { review };
    if (shape.type === 'other')
      refuse(
        'subtype',
        shape.subtype,
        'a kind that can be made. This one can only be commented on where the file has it',
      );
    const picture = shape.type === 'image' ? await decodePicture(shape.image) : undefined;
    return { review, entry: { shape, given: shape, review, size, picture, isPresent: false } };
  }

  private async import(session: Session, inputs: readonly unknown[], { saved }: PdfAnnotationImportOptions) {
    const drafts = new Map<string, Draft>();
    const problems: { entry: number; message: string }[] = [];
    const take = async (input: unknown) => {
      if (input instanceof Error) throw input;
      if (!(input instanceof Reply)) {
        const draft = await this.draft(session, input, '');
        if (drafts.has(draft.review.id)) refuse('id', draft.review.id, 'one that no earlier entry has');
        return drafts.set(draft.review.id, draft);
      }
      const { inReplyTo: id } = input;
      const { review, entry } = drafts.get(id) ?? {
        review:
          session.ledger.find(id)?.review ??
          refuse('inreplyto', id, 'the name of an annotation that was read'),
      };
      const reply = replyOf(input.fields, '');
      const replies = [...review.replies.filter((other) => other.id !== reply.id), reply].sort(byDate);
      return drafts.set(id, { entry, review: { ...review, replies } });
    };
    // A reply may come before what it answers.
    const repliesLast = [...inputs.entries()].sort(
      ([, a], [, b]) => +(a instanceof Reply) - +(b instanceof Reply),
    );
    for (const [index, input] of repliesLast)
      await take(input).catch(({ message }: Error) => problems.push({ entry: index + 1, message }));
    const imported = await this.commit(session, [...drafts.values()], saved);
    return { imported, problems: problems.sort((a, b) => a.entry - b.entry) };
  }

  /** Puts drafts in place, as one step of the history. */
  private async commit(
    session: Session,
    drafts: readonly Draft[],
    isSaved = false,
  ): Promise<PdfAnnotation[]> {
    // The document may have closed while the drafts were made.
    await session.ready();
    const { ledger } = session;
    const present = new Map(
      ledger.entries.filter(({ isPresent }) => isPresent).map((one) => [one.review.id, one]),
    );
    const steps = drafts.flatMap(({ review, entry }): ((isDone: boolean) => void)[] => {
      const old = present.get(review.id);
      const before = old?.review;
      if (!entry)
        return old && before && !isAlike(before, review)
          ? [(isDone) => (old.review = isDone ? review : before)]
          : [];
      ledger.entries.push(Object.assign(entry, { review }));
      return [
        (isDone) => {
          if (old) ledger.setPresent(old, !isDone);
          ledger.setPresent(entry, isDone);
        },
      ];
    });
    const apply = (isDone: boolean) => steps.forEach((step) => step(isDone));
    if (isSaved) ledger.asSaved(() => apply(true));
    else if (steps.length)
      session.run(
        () => apply(true),
        () => apply(false),
      );
    const placed = drafts.flatMap(({ review }) => ledger.annotationOf(review.id) ?? []);
    await Promise.all(drafts.map(({ entry }) => entry && ledger.show(entry)));
    return placed;
  }
}
