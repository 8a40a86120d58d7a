import { computed, inject, Injectable, linkedSignal, NgZone, signal, untracked } from '@angular/core';
import { switchMap, take } from 'rxjs';
import { onAbort, whenIdle } from '../core/async';
import { PdfEvents } from '../core/events';
import { injectLifetime } from '../core/lifetime';
import { Settings } from '../core/options';
import { selectionIn } from '../core/selection';
import { PdfDocument } from '../document/document';
import { PdfScreen } from '../pages/screen';
import { PdfFindController } from './controller';
import { inOneLine } from './matches';
import { escapeRegExp } from './matching/characters';
import { textOf } from './query';
import { SearchRun } from './search-run';
import { PdfText } from '../pages/text/text';
import type { FindOptions, FindQuery } from './types';

/** Long enough to skip the keystrokes of a fast typist, too short to notice. */
const TYPING_PAUSE_MS = 60;

const RECENT_QUERIES = 8;
/** In characters. A longer selection was hardly made to be searched. */
const LONGEST_SELECTION = 500;

interface Draft {
  readonly query: FindQuery;
  readonly options: FindOptions;
}

function display(query: FindQuery): string {
  if (typeof query === 'string') return query;
  const patterns = [query]
    .flat()
    .map((term) => (typeof term === 'object' && term && 'pattern' in term ? term.pattern : term));
  return patterns.map((pattern) => (pattern ? textOf(pattern) : '')).join(' ');
}

/** What the findbar's fields hold. A search from code fills them too, and they outlast it. */
@Injectable()
export class FindForm {
  private readonly find = inject(PdfFindController);
  private readonly document = inject(PdfDocument);
  private readonly screen = inject(PdfScreen);
  private readonly pageText = inject(PdfText);
  private readonly zone = inject(NgZone);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isActive = false;

  private readonly draft = linkedSignal<Draft | null, Draft>({
    source: () => this.find.request(),
    computation: (request, before) =>
      request
        ? { query: request.query, options: { ...request.options, scroll: true } }
        : (before?.value ?? { query: '', options: {} }),
  });

  readonly text = computed(() => display(this.draft().query));
  readonly options = computed(() => this.draft().options);
  /** Set to ask the search field for the focus. The field resets it. */
  readonly wantsFocus = signal(false);
  /** Whether the reader has begun to type before the field was there. */
  hasTypedAhead = false;

  /** The queries that the reader has settled on, the latest first. They end with the viewer. */
  readonly recent = signal<readonly string[]>([]);
  /** The search that the findbar shows. */
  readonly run = computed(() => {
    const request = this.find.request();
    return request instanceof SearchRun ? request : null;
  });

  constructor() {
    const events = inject(PdfEvents);
    const settings = inject(Settings);
    const lifetime = injectLifetime();
    onAbort(lifetime, () => clearTimeout(this.timer));
    events.on('loaded').subscribe(() => this.isActive && this.resume());
    events
      .on('loaded')
      .pipe(switchMap(() => events.on('pageRendered').pipe(take(1))))
      .subscribe(
        () =>
          settings.get('prepareFind') === 'idle' && whenIdle(() => lifetime.aborted || this.find.prepare()),
      );
  }

  type(query: string): void {
    this.draft.update((draft) => ({ ...draft, query }));
    clearTimeout(this.timer);
    this.timer = this.zone.runOutsideAngular(() => setTimeout(() => this.search(), TYPING_PAUSE_MS));
  }

  /** Takes a key that comes while the findbar's code is on its way. */
  typeAhead(key: string): void {
    this.type(this.hasTypedAhead ? this.text() + key : key);
    this.hasTypedAhead = true;
  }

  /** Takes the text that is selected in the pages, if there is any. */
  takeSelection(): void {
    // From the field, it could be copied.
    const range = this.document.allows('copy') ? selectionIn(this.screen.element()) : null;
    const ranges = range && this.pageText.rangesIfRead(range);
    const selected = ranges?.length ? this.pageText.copyOf(ranges) : range ? String(getSelection()) : '';
    const query = inOneLine(selected).trim();
    if (query && query.length <= LONGEST_SELECTION)
      this.type(this.options().mode === 'regex' ? escapeRegExp(query) : query);
  }

  /** Goes to an older or a newer query, as a shell does. */
  recall(direction: 1 | -1): void {
    if (!this.recent().includes(this.text())) this.remember();
    const query = this.recent()[this.recent().indexOf(this.text()) + direction];
    if (query || direction < 0) this.type(query ?? '');
  }

  remember(): void {
    const { query } = this.draft();
    if (typeof query !== 'string' || !query.trim()) return;
    this.recent.update((recent) => [...new Set([query, ...recent])].slice(0, RECENT_QUERIES));
  }

  change(options: FindOptions): void {
    this.draft.update((draft) => ({ ...draft, options: { ...draft.options, ...options } }));
    this.search();
  }

  /** Steps through the matches, or searches first if what is typed has not been searched. */
  step(direction: 1 | -1): void {
    this.remember();
    if (this.timer !== undefined || !this.find.matches().length) this.search();
    else if (direction > 0) this.find.next();
    else this.find.previous();
  }

  /** Called as the findbar opens and closes. Closing removes the marks, and opening brings them back. */
  setActive(active: boolean): void {
    if (active === this.isActive) return;
    this.isActive = active;
    untracked(() => {
      if (active) return this.resume();
      this.stopTimer();
      // This also reads the draft, which keeps a query that came from code.
      this.remember();
      this.find.clear();
    });
  }

  private resume(): void {
    this.find.prepare();
    if (this.find.status() === 'idle') this.search({ scroll: false });
  }

  private search(overrides: FindOptions = {}): void {
    this.stopTimer();
    const { query, options } = this.draft();
    if (query === '') this.find.clear();
    else void this.find.search(query, { ...options, ...overrides });
  }

  private stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
