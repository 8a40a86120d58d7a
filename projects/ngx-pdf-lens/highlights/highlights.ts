import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  model,
  output,
  type Signal,
  type TemplateRef,
  untracked,
  ViewEncapsulation,
  type WritableSignal,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  type PageRect,
  PdfAreaOverlay,
  PdfDocument,
  type PdfImportInput,
  PdfPageOverlay,
  PdfSidebarTab,
  PdfTranslator,
  ɵPluginActions,
  ɵPopupPosition,
} from 'ngx-pdf-lens';
import type { Observable } from 'rxjs';
import { HighlightActions } from './actions';
import { fromJson, toJson } from './file-format';
import { HighlightIcon } from './icon';
import { HighlightLayer } from './layer';
import { toMarkdown } from './markdown';
import { injectTexts } from './messages';
import { Notes } from './notes';
import { Placements } from './placement';
import { HighlightPointer } from './pointer';
import { SelectionPopup } from './popup';
import { SelectionTracker } from './selection';
import { HighlightStore } from './store';
import type {
  PdfHighlight,
  PdfHighlightContext,
  PdfHighlightImport,
  PdfSelection,
  PdfSelectionContext,
  PdfUnplacedHighlight,
} from './types';

/**
 * Shows the app's highlights on the pages, and lets the reader add more, with notes.
 *
 * ```html
 * <pdf-viewer src="report.pdf"><pdf-highlights [(highlights)]="highlights" /></pdf-viewer>
 * ```
 */
@Component({
  selector: 'pdf-highlights',
  imports: [
    PdfAreaOverlay,
    PdfPageOverlay,
    PdfSidebarTab,
    ɵPluginActions,
    ɵPopupPosition,
    HighlightIcon,
    HighlightLayer,
    Notes,
    SelectionPopup,
  ],
  templateUrl: './highlights.html',
  styleUrl: './highlights.css',
  providers: [HighlightStore, Placements, HighlightPointer, SelectionTracker, HighlightActions],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfHighlights<Metadata = unknown> {
  private readonly document = inject(PdfDocument);
  private readonly translator = inject(PdfTranslator);
  private readonly store = inject(HighlightStore);
  private readonly pointer = inject(HighlightPointer);
  private readonly tracker = inject(SelectionTracker);

  /** The highlights. Two-way. Each belongs to the document that it first shows on. */
  readonly highlights = model<PdfHighlight<Metadata>[]>([]);
  /** Whether the reader can only look. Methods still work. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Whether selecting opens the popup. */
  readonly popup = input(true, { transform: booleanAttribute });
  /** Whether the sidebar has the Notes tab, whose name is `'notes'`. */
  readonly notes = input(true, { transform: booleanAttribute });
  /** The colours that the popup offers. */
  readonly colors = input<readonly string[]>(['#ffc400', '#3fd14a', '#00b8ff', '#ff5fb0']);
  /** Draws highlights in place of the built-in styles. */
  readonly highlightTemplate = input<TemplateRef<PdfHighlightContext<Metadata>>>();
  /** Adds to the popup. */
  readonly popupActions = input<TemplateRef<PdfSelectionContext>>();
  /** Replaces the popup's content. */
  readonly popupTemplate = input<TemplateRef<PdfSelectionContext>>();

  /** A highlight was chosen, by pointer or key. */
  readonly highlightClick = outputFromObservable(this.pointer.clicked as Observable<PdfHighlight<Metadata>>);
  /** The pointer or the focus came to a highlight. */
  readonly highlightHover = outputFromObservable(this.pointer.entered as Observable<PdfHighlight<Metadata>>);
  /** The pointer or the focus left a highlight. */
  readonly highlightLeave = outputFromObservable(this.pointer.left as Observable<PdfHighlight<Metadata>>);
  /** The reader selected something, or `null` when that has gone. */
  readonly selectionChange = output<PdfSelection | null>();
  /** A highlight cannot be shown. Each is reported once per document. */
  readonly unplaced = output<PdfUnplacedHighlight<Metadata>>();

  /** What the reader has selected. */
  readonly selection: Signal<PdfSelection | null> = this.tracker.selection.asReadonly();
  /** The highlight that was last chosen or gone to. */
  readonly selected = computed(
    () => (this.store.find(this.store.selectedId() ?? '') ?? null) as PdfHighlight<Metadata> | null,
  );

  protected readonly t = injectTexts();
  protected readonly actions = inject(HighlightActions);
  protected readonly ownTemplate = this.highlightTemplate as Signal<
    TemplateRef<PdfHighlightContext> | undefined
  >;
  protected readonly tooltip = computed(() => {
    const hit = this.pointer.hovered();
    const { tooltip, note } = (hit && this.store.find(hit.highlight.id)) ?? {};
    return hit && (tooltip || note) && !this.selection()
      ? { text: tooltip || note, rects: [hit.rect] }
      : null;
  });

  constructor() {
    this.actions.owner = this;
    this.store.list = this.highlights as WritableSignal<readonly PdfHighlight[]>;
    let announced: PdfSelection | null = null;
    afterRenderEffect(() => {
      const selection = this.selection();
      if (selection !== announced) untracked(() => this.selectionChange.emit((announced = selection)));
    });
    const reported = computed(() => {
      this.document.metadata();
      return new Set<string>();
    });
    afterRenderEffect(() => {
      for (const one of this.store.unplaced()) {
        const key = `${one.highlight.id} ${one.reason}`;
        if (reported().has(key)) continue;
        reported().add(key);
        untracked(() => this.unplaced.emit(one as PdfUnplacedHighlight<Metadata>));
      }
    });
  }

  /** Adds a highlight, with a new id unless it has one, and gives it. */
  add(highlight: Partial<PdfHighlight<Metadata>>): PdfHighlight<Metadata> {
    return this.store.add(highlight) as PdfHighlight<Metadata>;
  }

  /** Changes some fields of a highlight. */
  update(id: string, changes: Partial<Omit<PdfHighlight<Metadata>, 'id'>>): void {
    this.store.update(id, changes);
  }

  /** Removes a highlight. */
  remove(id: string): void {
    this.store.remove(id);
  }

  /** Selects a highlight and brings one of its occurrences into view. It resolves to whether there is that one. */
  goTo(id: string, occurrence = 0): Promise<boolean> {
    return this.store.goTo(id, occurrence);
  }

  /** Goes to the next highlight in reading order. */
  next(): void {
    this.store.step(1);
  }

  /** Goes to the previous highlight in reading order. */
  previous(): void {
    this.store.step(-1);
  }

  /** Where a highlight is: the boxes of each match of its quote, or its own, page by page. Empty until it is placed. */
  occurrencesOf(id: string): readonly (readonly PageRect[])[] {
    return this.store.placed().find(({ highlight }) => highlight.id === id)?.occurrences ?? [];
  }

  /** Drops the reader's selection. */
  clearSelection(): void {
    this.tracker.clear();
  }

  /** This document's highlights, in the versioned JSON format. */
  exportJson(): string {
    return toJson(this.store.current());
  }

  /** Adds a file's highlights, in place of those with the same ids. Bad entries are reported, and the rest load. */
  async importJson(input: PdfImportInput): Promise<PdfHighlightImport<Metadata>> {
    const { highlights, problems } = await fromJson(input);
    this.store.merge(highlights);
    return { imported: highlights as PdfHighlight<Metadata>[], problems };
  }

  /** This document's highlights and notes, by page. */
  exportMarkdown(): string {
    const headingOf = (page: number) =>
      this.translator.text('pageLandmark', { page: this.document.labelOf(page) });
    const placed = this.store
      .placed()
      .map(({ highlight, occurrences }) => ({ highlight, heading: headingOf(occurrences[0][0].page) }));
    const shown = new Set(placed.map(({ highlight }) => highlight));
    const others = this.store
      .current()
      .filter((highlight) => !shown.has(highlight) && typeof highlight.note === 'string');
    return toMarkdown(this.document.fileName(), [
      ...placed,
      ...others.map((highlight) => ({ highlight, heading: this.t('highlights.notes') })),
    ]);
  }
}
