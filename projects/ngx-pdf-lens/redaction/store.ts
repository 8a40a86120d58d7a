import { computed, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  PdfEvents,
  ɵDocumentState,
  ɵmapBox,
  ɵReadings,
  ɵholdsMiddle,
  type ɵRedactedTerm,
  ɵturn,
} from 'ngx-pdf-lens';
import type { Marking, PdfRedactionMark } from './types';

export type NewMark = Omit<PdfRedactionMark, 'id' | 'accepted'> & { readonly accepted?: boolean };

type Origins = NonNullable<NonNullable<ɵDocumentState['rewrite']>['origins']>;

type Marks = readonly PdfRedactionMark[];

const NOTHING: Marking = { marks: [], searches: [] };
const MAX_STEPS = 100;

const placeOf = ({ kind, source, page, rects, text }: NewMark) =>
  JSON.stringify([
    kind,
    source,
    page,
    text,
    rects.map(({ x, y, width, height }) => [x, y, width, height].map((value) => value.toFixed(4))),
  ]);

const inPageOrder = (a: PdfRedactionMark, b: PdfRedactionMark) => a.page - b.page;

/** The marks of the open document, and their history. */
@Injectable()
export class MarkStore {
  private readonly state = inject(ɵDocumentState);
  private readonly marking = signal(NOTHING);
  /** What there was before each change of the pages, by its origins. */
  private readonly before = new WeakMap<object, { marks: Marks; applied: Marks }>();
  /** An app's text source still has the words that these have removed. */
  private applied: Marks = [];
  private count = 0;

  readonly steps = { undo: signal<readonly Marking[]>([]), redo: signal<readonly Marking[]>([]) };
  readonly current = this.marking.asReadonly();
  readonly marks = computed(() => this.marking().marks);
  readonly accepted = computed(() => this.marks().filter(({ accepted }) => accepted));
  readonly byPage = computed(() => Map.groupBy(this.accepted(), ({ page }) => page));
  /** The terms of the searches that still count. */
  readonly searchTerms = computed(() => {
    const ids = new Set(this.accepted().map(({ id }) => id));
    const counts = ({ markIds }: Marking['searches'][number]) =>
      !markIds.length || markIds.some((id) => ids.has(id));
    return this.marking()
      .searches.filter(counts)
      .flatMap(({ terms }) => terms);
  });

  constructor() {
    inject(ɵReadings).isWithheld = (page, word) =>
      this.applied.some(
        (mark) =>
          mark.page === page &&
          mark.source === 'page' &&
          mark.rects.some((rect) => ɵholdsMiddle(rect, word) || ɵholdsMiddle(word, rect)),
      );
    inject(PdfEvents)
      .on('closed')
      .pipe(takeUntilDestroyed())
      .subscribe(({ isRewritten }) => untracked(() => this.documentClosed(!!isRewritten)));
  }

  /** Adds marks as one step, and gives them. One that is there already is accepted again, and not doubled. */
  add(added: readonly NewMark[], terms?: readonly ɵRedactedTerm[]): PdfRedactionMark[] {
    const { marks, searches } = untracked(this.marking);
    const byPlace = new Map(marks.map((mark) => [placeOf(mark), mark]));
    const own = new Map<string, PdfRedactionMark>();
    for (const mark of added) {
      const place = placeOf(mark);
      const whole = { accepted: true, ...mark, id: byPlace.get(place)?.id ?? String(++this.count) };
      byPlace.set(place, whole);
      own.set(place, whole);
    }
    const markIds = Array.from(own.values(), ({ id }) => id);
    if (markIds.length || terms?.length)
      this.commit({
        marks: [...byPlace.values()].sort(inPageOrder),
        searches: terms ? [...searches, { terms, markIds }] : searches,
      });
    return [...own.values()];
  }

  setAccepted(ids: readonly string[], accepted: boolean): void {
    const marking = untracked(this.marking);
    const named = new Set(ids);
    this.commit({
      ...marking,
      marks: marking.marks.map((mark) => (named.has(mark.id) ? { ...mark, accepted } : mark)),
    });
  }

  remove(ids: readonly string[]): void {
    const marking = untracked(this.marking);
    const named = new Set(ids);
    this.commit({ ...marking, marks: marking.marks.filter(({ id }) => !named.has(id)) });
  }

  clear(): void {
    this.commit(NOTHING);
  }

  travel(direction: 'undo' | 'redo'): void {
    untracked(() => {
      const step = this.steps[direction]().at(-1);
      if (!step) return;
      this.steps[direction].update((steps) => steps.slice(0, -1));
      this.steps[direction === 'undo' ? 'redo' : 'undo'].update((steps) => [...steps, this.marking()]);
      this.marking.set(step);
    });
  }

  private commit(marking: Marking): void {
    untracked(() => {
      this.steps.undo.update((steps) => [...steps, this.marking()].slice(-MAX_STEPS));
      this.steps.redo.set([]);
      this.marking.set(marking);
    });
  }

  private documentClosed(isRewritten: boolean): void {
    const { rewrite, isResuming } = this.state;
    if (isResuming || (isRewritten && !rewrite)) return;
    this.steps.undo.set([]);
    this.steps.redo.set([]);
    const { marks, searches } = this.marking();
    const origins = isRewritten ? rewrite?.origins : undefined;
    if (origins) {
      const returning = rewrite?.reverses && this.before.get(rewrite.reverses);
      this.before.set(origins, { marks, applied: this.applied });
      this.marking.set({ marks: this.movedTo(origins, marks, returning?.marks), searches });
      this.applied = this.movedTo(origins, this.applied, returning?.applied);
    } else {
      this.applied = isRewritten && rewrite?.isRedacted ? [...this.applied, ...this.accepted()] : [];
      this.marking.set(NOTHING);
    }
  }

  /** Marks move, turn and are copied with their pages, and come back with a page that undo brings back. */
  private movedTo(origins: Origins, marks: Marks, returning: Marks = []): Marks {
    const [byPage, returningByPage] = [marks, returning].map((list) => Map.groupBy(list, ({ page }) => page));
    const taken = new Set<string>();
    return origins.flatMap((origin, index) => {
      const page = index + 1;
      const own = origin ? byPage.get(origin.page) : returningByPage.get(page);
      return (own ?? []).map((mark) => {
        const id = taken.has(mark.id) ? String(++this.count) : mark.id;
        taken.add(id);
        const rects = mark.rects.map((rect) => ({
          page,
          ...ɵmapBox(rect, (corner) => ɵturn(corner, origin?.turn ?? 0)),
        }));
        return { ...mark, id, page, rects };
      });
    });
  }
}
