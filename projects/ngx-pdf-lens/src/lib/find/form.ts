import { computed, inject, Injectable, linkedSignal, NgZone, signal, untracked } from '@angular/core';
import { switchMap, take } from 'rxjs';
import { onAbort, whenIdle } from '../core/async';
import { PdfEvents } from '../core/events';
import { injectLifetime } from '../core/lifetime';
import { Settings } from '../core/options';
import { PdfFindController } from './controller';
import { textOf } from './query';
import type { FindOptions, FindQuery } from './types';

/** Long enough to skip the keystrokes of a fast typist, too short to notice. */
const TYPING_PAUSE_MS = 60;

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

  change(options: FindOptions): void {
    this.draft.update((draft) => ({ ...draft, options: { ...draft.options, ...options } }));
    this.search();
  }

  /** Steps through the matches, or searches first if what is typed has not been searched. */
  step(direction: 1 | -1): void {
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
      // Reading it keeps a query that came from code.
      this.draft();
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
