import {
  computed,
  inject,
  Injectable,
  linkedSignal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { type PageRect, PdfDocument, PdfError, PdfPages } from 'ngx-pdf-lens';
import { Placements } from './placement';
import type { PdfHighlight, PdfSelection, PdfUnplacedHighlight } from './types';
import { problemOf } from './validation';

export interface Placed {
  readonly highlight: PdfHighlight;
  readonly occurrences: readonly (readonly PageRect[])[];
}

export interface Mark {
  readonly highlight: PdfHighlight;
  readonly rects: readonly PageRect[];
}

const inReadingOrder = ({ occurrences: [[a]] }: Placed, { occurrences: [[b]] }: Placed) =>
  a.page - b.page || a.y - b.y || a.x - b.x;

/** The highlights of one viewer, and which of them is selected. */
@Injectable()
export class HighlightStore {
  private readonly document = inject(PdfDocument);
  private readonly pages = inject(PdfPages);
  private readonly placements = inject(Placements);
  /** The document that each highlight first showed on. */
  private readonly owners = new WeakMap<PdfHighlight, string>();
  private readonly documentKey = computed(() => this.document.identity() || null);

  /** The app's binding. */
  list: WritableSignal<readonly PdfHighlight[]> = signal([]);

  readonly selectedId = this.perDocument<string | null>(null);
  readonly editingId = this.perDocument<string | null>(null);
  readonly lastDeleted = this.perDocument<{ highlight: PdfHighlight; index: number } | null>(null);

  /** Those of another document are left out, and not cleared, since the app may still want to save them. */
  readonly current = computed(() => {
    const key = this.documentKey();
    return this.list().filter((highlight) => {
      if (key && !this.owners.has(highlight)) this.owners.set(highlight, key);
      return (this.owners.get(highlight) ?? null) === key;
    });
  });

  private readonly outcomes = computed(() =>
    this.documentKey()
      ? this.current().map((highlight) => ({ highlight, ...this.placements.of(highlight) }))
      : [],
  );
  readonly placed = computed(() =>
    this.outcomes()
      .flatMap(({ highlight, occurrences }) => (occurrences?.length ? { highlight, occurrences } : []))
      .sort(inReadingOrder),
  );
  readonly unplaced = computed<readonly PdfUnplacedHighlight[]>(() =>
    this.outcomes().flatMap(({ highlight, reason }) => (reason ? { highlight, reason } : [])),
  );
  readonly byPage = computed(() => {
    const marks = this.placed().flatMap(({ highlight, occurrences }) =>
      occurrences.flatMap((all) =>
        Array.from(Map.groupBy(all, ({ page }) => page).values(), (rects): Mark => ({ highlight, rects })),
      ),
    );
    return Map.groupBy(marks, ({ rects }) => rects[0].page);
  });

  find(id: string): PdfHighlight | undefined {
    return this.current().find((highlight) => highlight.id === id);
  }

  require(id: string): PdfHighlight {
    const highlight = untracked(() => this.find(id));
    if (!highlight) throw new PdfError('invalid-argument', `There is no highlight "${id}" in this document.`);
    return highlight;
  }

  add(draft: Partial<PdfHighlight>, index?: number): PdfHighlight {
    const highlight = checked({ ...draft, id: draft.id ?? newId() });
    const list = untracked(this.current);
    if (list.some(({ id }) => id === highlight.id)) {
      throw new PdfError(
        'invalid-argument',
        `There is a highlight "${highlight.id}" already. Use update, or another id.`,
      );
    }
    this.list.set(list.toSpliced(index ?? list.length, 0, highlight));
    return highlight;
  }

  addFrom({ kind, text, rects }: PdfSelection, color: string | undefined): PdfHighlight {
    return this.add(kind === 'area' ? { rects, color, style: 'box' } : { rects, color, text });
  }

  update(id: string, changes: Partial<PdfHighlight>): void {
    const before = this.require(id);
    const after = checked({ ...before, ...changes, id });
    this.list.set(untracked(this.current).map((highlight) => (highlight === before ? after : highlight)));
  }

  merge(highlights: readonly PdfHighlight[]): void {
    this.list.set([
      ...new Map([...untracked(this.current), ...highlights].map((one) => [one.id, one])).values(),
    ]);
  }

  remove(id: string): void {
    const highlight = this.require(id);
    const list = untracked(this.current);
    this.lastDeleted.set({ highlight, index: list.indexOf(highlight) });
    this.list.set(list.filter((other) => other !== highlight));
  }

  undoRemove(): void {
    const deleted = untracked(this.lastDeleted);
    this.lastDeleted.set(null);
    if (deleted && !untracked(() => this.find(deleted.highlight.id)))
      this.add(deleted.highlight, deleted.index);
  }

  async goTo(id: string, occurrence = 0): Promise<boolean> {
    const highlight = this.require(id);
    const rect = (await untracked(() => this.placements.resolve(highlight))).occurrences.at(occurrence)?.[0];
    if (!rect || !this.find(id)) return false;
    this.selectedId.set(id);
    this.pages.reveal(rect);
    return true;
  }

  step(direction: 1 | -1): void {
    const placed = untracked(this.placed);
    if (!placed.length) return;
    const from = placed.findIndex(({ highlight }) => highlight.id === untracked(this.selectedId));
    const nearest = Math.max(
      0,
      placed.findIndex(({ occurrences }) => occurrences[0][0].page >= untracked(this.pages.page)),
    );
    const to = (from < 0 ? nearest + Math.min(direction, 0) : from + direction) + placed.length;
    const { highlight, occurrences } = placed[to % placed.length];
    this.selectedId.set(highlight.id);
    this.pages.reveal(occurrences[0][0]);
  }

  private perDocument<T>(initial: T) {
    return linkedSignal<unknown, T>({ source: this.documentKey, computation: () => initial });
  }
}

function checked(highlight: PdfHighlight): PdfHighlight {
  const problem = problemOf(highlight);
  if (problem) throw new PdfError('invalid-argument', `This is not a valid highlight. ${problem}`);
  return highlight;
}

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
const newId = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
