import type { PdfDocument } from 'ngx-pdf-lens';
import { isAlike } from '../geometry';
import type { PdfAnnotation, PdfAnnotationChange } from '../types';
import { now, reviewOf } from '../validation';
import type { Editors } from './editors';
import type { Entry } from './entry';
import { type DocumentProxy, type Editor, editorsOf, type Layer } from './pdfjs-editors';
import { joinStorage, type Saveable } from './saving';
import { shapeOfEditor, sizeOfEditor } from './shapes';

export interface LedgerSetup {
  readonly proxy: DocumentProxy;
  readonly document: PdfDocument;
  author(): string;
  published(annotations: readonly PdfAnnotation[], changes: readonly PdfAnnotationChange[]): void;
}

type Published = Pick<Entry, 'shape' | 'review'> & { readonly annotation: PdfAnnotation };

const inReadingOrder = (a: PdfAnnotation, b: PdfAnnotation) =>
  a.page - b.page || a.box.y - b.box.y || a.box.x - b.box.x;

/** One document's annotations, kept in step with pdf.js's editors, which exist only on pages that were painted. */
export class Ledger implements Saveable {
  readonly entries: Entry[] = [];
  revision = 0;
  hiddenRefs: ReadonlySet<string> = new Set();
  editors?: Editors;
  private readonly byEditor = new WeakMap<Editor, Entry>();
  private readonly byRef = new Map<string, Entry>();
  private readonly showing = new WeakMap<Entry, Promise<void>>();
  private published = new Map<string, Published>();

  constructor(private readonly setup: LedgerSetup) {
    joinStorage(setup.proxy, this);
  }

  /** Takes in the file's own annotations, which is no change. */
  open(entries: readonly Entry[]): void {
    for (const entry of entries) {
      this.entries.push(entry);
      this.byRef.set(entry.origin?.ref ?? '', entry);
    }
    this.publish(new Set(entries.map(({ review }) => review.id)));
    this.sync();
  }

  find(id: string): Entry | undefined {
    return this.entries.find(({ isPresent, review }) => isPresent && review.id === id);
  }

  annotationOf(id: string): PdfAnnotation | undefined {
    return this.published.get(id)?.annotation;
  }

  entryOf(editor: Editor | undefined): Entry | undefined {
    return editor && this.byEditor.get(editor);
  }

  /** Counts a change. */
  touch(): void {
    this.revision++;
    this.setup.document.markChanged();
  }

  flush(): void {
    this.sync();
    // Each stroke and each key has been counted already.
    this.setup.document.withoutMarking(() => {
      this.editors?.commit();
      this.sync();
    });
  }

  /** Makes a change that the app has stored already. */
  asSaved(change: () => void): void {
    this.sync();
    this.setup.document.withoutMarking(() => {
      change();
      this.sync();
    });
  }

  /** Makes an annotation part of the document, or takes it out. */
  setPresent(entry: Entry, isPresent: boolean): void {
    const { editors } = this;
    const { editor, origin } = entry;
    entry.isPresent = isPresent;
    if (!editors) return;
    const layer = editors.manager.getLayer(entry.shape.page - 1);
    const mirror = origin && (editor ?? { annotationElementId: origin.ref, id: '' });
    if (mirror && isPresent) editors.manager.removeDeletedAnnotationElement(mirror);
    else if (mirror) editors.manager.addDeletedAnnotationElement(mirror);

    if (!isPresent) editor?.remove();
    else if (editor) editors.restore(editor);
    else if (!origin) void this.show(entry);
    else if (editors.isEditing) void layer?.enable();
  }

  /** Gives a page that was just painted the editors that it lacks. */
  fill({ pageIndex }: Layer): void {
    for (const entry of this.entries) if (entry.shape.page === pageIndex + 1) void this.show(entry);
    this.hideRemoved(pageIndex + 1);
  }

  /** Resolves when the entry has its editor, if its page has been painted. */
  show(entry: Entry): Promise<void> {
    const attempt = async () => {
      const layer = this.editors?.manager.getLayer(entry.shape.page - 1);
      if (!layer || entry.editor || entry.origin || !entry.isPresent) return;
      await this.editors?.show(entry, layer, (editor) => {
        this.byEditor.set(editor, entry);
        Object.assign(entry, { editor, baseline: shapeOfEditor(editor, entry.shape) });
      });
    };
    const shown = (this.showing.get(entry) ?? Promise.resolve()).then(attempt);
    this.showing.set(entry, shown);
    return shown;
  }

  /** Reads what the editors show, and tells what has changed. */
  sync(): void {
    const manager = this.editors?.manager;
    const live = new Set(editorsOf(this.setup.proxy));
    for (const editor of live) this.read(editor);
    for (const entry of this.entries) {
      const { editor, origin, given } = entry;
      if (origin && manager) entry.isPresent = !manager.isDeletedAnnotationElement(origin.ref);
      else if (editor) entry.isPresent = live.has(editor);
      // pdf.js drops the stand-in for an unchanged annotation when the tool goes off.
      if (origin && given && editor && !live.has(editor))
        Object.assign(entry, { editor: undefined, shape: given });
    }
    this.updateHidden();
    this.publish();
  }

  private read(editor: Editor): void {
    const ref = editor.annotationElementId;
    let entry = ref ? this.byRef.get(ref) : this.byEditor.get(editor);
    if (ref && (!entry || !editor.div)) return;
    // One of the file's that is dragged to another page is deleted there, and goes on as a new one.
    const moved = !ref && entry?.origin ? entry : undefined;
    if (!ref) editor.deleted = false;
    if (moved) [moved.editor, entry] = [undefined, undefined];

    const isUntouched = !!ref && (editor.deleted || !editor.serialize());
    const shape = isUntouched ? entry?.given : shapeOfEditor(editor, entry?.shape);
    if (!shape) return;
    if (!entry) {
      entry = {
        shape,
        size: sizeOfEditor(editor),
        review: moved?.review ?? reviewOf({}, this.setup.author()),
        isPresent: true,
      };
      this.entries.push(entry);
    }
    this.byEditor.set(editor, entry);
    entry.editor = editor;
    const next = entry.given && isAlike(shape, entry.baseline) ? entry.given : shape;
    if (editor.deleted || next === entry.shape || (next !== entry.given && isAlike(next, entry.shape)))
      return;
    entry.shape = next;
    entry.size = sizeOfEditor(editor);
    entry.review = { ...entry.review, modified: now() };
  }

  private updateHidden(): void {
    const before = this.hiddenRefs;
    const own = [...this.byRef];
    this.hiddenRefs = new Set(
      own.filter(([, one]) => !one.isPresent || one.shape !== one.given).map(([ref]) => ref),
    );
    const { editors } = this;
    // While a tool is on, pdf.js paints none of those that have an editor.
    const stale = own.filter(
      ([ref, { editor }]) => before.has(ref) !== this.hiddenRefs.has(ref) && !(editor && editors?.isEditing),
    );
    for (const page of new Set(stale.map(([, { size }]) => size.page))) {
      if (editors && !editors.isEditing) editors.manager.getLayer(page - 1)?.disable();
      editors?.repaint(page);
      this.hideRemoved(page);
    }
  }

  /** Some annotations have an element of their own, beside the canvas. */
  private hideRemoved(page: number): void {
    const element: HTMLElement | undefined = this.editors?.viewer.getPageView(page - 1)?.div;
    for (const section of element?.querySelectorAll<HTMLElement>('[data-annotation-id]') ?? []) {
      const entry = this.byRef.get(section.dataset['annotationId'] ?? '');
      section.classList.toggle('pdf-removed', entry?.isPresent === false);
    }
  }

  private publish(unannounced?: ReadonlySet<string>): void {
    const before = this.published;
    const changes: PdfAnnotationChange[] = [];
    this.published = new Map();
    for (const { shape, review, isPresent } of this.entries) {
      if (!isPresent) continue;
      const old = before.get(review.id);
      const isSame = old?.shape === shape && old.review === review;
      const annotation = isSame ? old.annotation : { ...review, ...shape };
      this.published.set(review.id, { shape, review, annotation });
      if (!isSame && !unannounced?.has(review.id))
        changes.push({ type: old ? 'changed' : 'added', annotation });
    }
    for (const [id, { annotation }] of before)
      if (!this.published.has(id)) changes.push({ type: 'removed', annotation });
    if (changes.length) this.touch();
    else if (!unannounced) return;
    this.setup.published(
      [...this.published.values()].map(({ annotation }) => annotation).sort(inReadingOrder),
      changes,
    );
  }
}
