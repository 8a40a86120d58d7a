import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { PdfDocument, PdfPages, PdfTranslator, ɵPluginButton } from 'ngx-pdf-lens';
import { HighlightIcon } from './icon';
import { textOf } from './markdown';
import { injectTexts } from './messages';
import { HighlightStore } from './store';

/** Rows differ in height, so a long list is shown a stretch at a time and not virtually. */
const STRETCH = 100;

/** The list of highlights with their notes. */
@Component({
  selector: 'pdf-notes',
  imports: [HighlightIcon, ɵPluginButton],
  templateUrl: './notes.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Notes {
  readonly readonly = input.required<boolean>();

  private readonly list = viewChild<ElementRef<HTMLElement>>('list');
  private readonly editor = viewChild<ElementRef<HTMLTextAreaElement>>('editor');
  private readonly undo = viewChild<ElementRef<HTMLElement>>('undo');
  protected readonly document = inject(PdfDocument);
  protected readonly pages = inject(PdfPages);
  protected readonly store = inject(HighlightStore);
  protected readonly translator = inject(PdfTranslator);
  protected readonly t = injectTexts();
  protected readonly textOf = textOf;
  protected readonly limit = signal(STRETCH);
  protected readonly stretch = STRETCH;

  /** One that cannot be placed is listed too, last, since its note is still the reader's. */
  protected readonly all = computed(() => [
    ...this.store.placed().map(({ highlight, occurrences }) => ({ highlight, page: occurrences[0][0].page })),
    ...this.store
      .unplaced()
      .filter(({ highlight }) => typeof highlight.note === 'string')
      .map(({ highlight }) => ({ highlight, page: 0 })),
  ]);
  protected readonly rows = computed(() =>
    this.all().filter(
      ({ highlight }, index) => index < this.limit() || highlight.id === this.store.selectedId(),
    ),
  );

  constructor() {
    afterRenderEffect(() => {
      const list = this.list()?.nativeElement;
      const row = this.store.selectedId() && list?.querySelector<HTMLElement>('[aria-current]');
      if (!list || !row) return;
      // Not scrollIntoView, which would move the host page too.
      list.scrollTop = Math.min(
        row.offsetTop,
        Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight),
      );
    });
    afterRenderEffect(() => this.editor()?.nativeElement.focus({ preventScroll: true }));
    // The button that was pressed has gone with its row.
    afterRenderEffect(() => {
      if (this.store.lastDeleted() && document.activeElement === document.body)
        this.undo()?.nativeElement.focus({ preventScroll: true });
    });
  }

  /** Cuts a note at each `[p.12]` that names a page. */
  protected partsOf(note: string) {
    return note
      .split(/(\[p\.\s*[^\]\s]+\])/i)
      .map((text, index) => ({ text, page: index % 2 ? this.document.pageOf(text.slice(3, -1)) : null }));
  }

  protected save(id: string, note: string): void {
    if (this.store.find(id)?.note !== (note || undefined)) this.store.update(id, { note: note || undefined });
  }

  protected finishEditing(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    (event.target as Element).closest('li')?.querySelector('button')?.focus();
    this.store.editingId.set(null);
  }
}
