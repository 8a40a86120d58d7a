import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { PdfPages, ɵfocusedBeside } from 'ngx-pdf-lens';
import { injectTexts, kindNameOf } from '../messages';
import { isShown, REVIEW_STATES } from '../model/review';
import { EditorState } from '../state';
import { Thread } from './thread';

const AT_ONCE = 100;

type Filter = 'author' | 'kind' | 'state';

/** The Comments tab: the annotations that pass its filters, each with its thread. */
@Component({
  selector: 'pdf-editor-comments',
  imports: [Thread],
  templateUrl: './comments.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Comments {
  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  private readonly pages = inject(PdfPages);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly limit = signal(AT_ONCE);
  private readonly chosen = linkedSignal<unknown, Partial<Record<Filter, string>>>({
    source: this.state.session,
    computation: () => ({}),
  });

  /** A group has one card, that of its leader. */
  protected readonly cards = computed(() => {
    const store = this.state.session()?.store;
    const all = store?.all().filter(isShown) ?? [];
    const groups = Map.groupBy(all, ({ id, group }) => (store?.find(group) ? group : id));
    return all.flatMap((annotation) => {
      const group = groups.get(annotation.id);
      const { author, state } = annotation;
      return group ? { annotation, group, author, state, kind: kindNameOf(annotation, group) } : [];
    });
  });
  protected readonly filters = computed(() => {
    const chosen = this.chosen();
    const valuesOf = (name: Filter) =>
      [...new Set([...this.cards().map((card) => card[name]), chosen[name] ?? ''])].filter(Boolean);
    const named = (value: string) => ({ value, label: this.t(`editor.${value as 'none'}`) });
    const byLabel = (a: { label: string }, b: { label: string }) => a.label.localeCompare(b.label);
    return [
      {
        name: 'author',
        options: valuesOf('author')
          .map((value) => ({ value, label: value }))
          .sort(byLabel),
      },
      { name: 'kind', options: valuesOf('kind').map(named).sort(byLabel) },
      { name: 'state', options: REVIEW_STATES.map(named) },
    ].map(({ name, options }) => ({ name: name as Filter, options, value: chosen[name as Filter] }));
  });
  protected readonly matching = computed(() => {
    const chosen = Object.entries(this.chosen()).filter(([, value]) => value);
    const current = this.state.current()?.id;
    return this.cards().filter(
      (card) =>
        card.annotation.id === current || chosen.every(([name, value]) => card[name as Filter] === value),
    );
  });
  /** The first cards, and the current one if that is further down. */
  protected readonly shown = computed(() => {
    const all = this.matching();
    const current = all.findIndex(({ annotation }) => annotation.id === this.state.current()?.id);
    return current < this.limit()
      ? all.slice(0, this.limit())
      : [...all.slice(0, this.limit()), all[current]];
  });

  constructor() {
    afterRenderEffect(() => {
      const current = this.state.current();
      // Only when the reader has just asked for it, from a pin or from the list.
      const activeElement = ɵfocusedBeside(this.element);
      if (current && (activeElement?.matches('.pdf-editor-pin') || this.element.contains(activeElement)))
        this.focus(current.id);
    });
  }

  protected filter(name: Filter, value: string): void {
    this.state.current.set(null);
    this.chosen.update((chosen) => ({ ...chosen, [name]: value }));
  }

  protected more(): void {
    this.limit.update((limit) => limit + AT_ONCE);
  }

  /** Gives the focus to a neighbour of a card that is about to go. */
  protected leave(index: number): void {
    const next = this.shown()[index + 1] ?? this.shown()[index - 1];
    if (next) this.focus(next.annotation.id);
    else this.pages.focus();
  }

  private focus(id: string): void {
    this.element.querySelector<HTMLElement>(`[data-id="${CSS.escape(id)}"] .pdf-row`)?.focus();
  }
}
