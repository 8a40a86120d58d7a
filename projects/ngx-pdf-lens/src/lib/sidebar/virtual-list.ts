import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  output,
  signal,
  type TemplateRef,
  untracked,
  viewChild,
} from '@angular/core';
import { consume, uniqueId } from '../controls/focus';
import { observeSize } from '../controls/observe-size';
import { clamp } from '../core/numbers';

/** Rows are rendered this many pixels above and below the view, so that scrolling shows no gap. */
const BUFFER = 200;

/**
 * A listbox with only the rows near the view in the DOM, which keeps its selected row in sight. The CDK's virtual
 * scrolling would add 6 kB to the code that the first page waits for.
 */
@Component({
  selector: 'pdf-virtual-list',
  imports: [NgTemplateOutlet],
  template: `
    <div
      #list
      role="listbox"
      tabindex="0"
      [attr.aria-label]="label()"
      [attr.aria-activedescendant]="isSelectedRendered() ? id + '-' + selected() : null"
      (keydown)="keyPressed($event)"
      (scroll)="measure()"
    >
      <!-- An empty list has no style, which a strict policy would refuse in HTML from the server. -->
      <div
        [style.height.px]="items().length * rowHeight() || null"
        [style.padding-top.px]="start() * rowHeight() || null"
      >
        @for (item of rendered(); track item) {
          @let index = start() + $index;
          <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -- the list has the focus and the keys -->
          <div
            role="option"
            class="pdf-option"
            [id]="id + '-' + index"
            [style.height.px]="rowHeight()"
            [attr.aria-selected]="index === selected()"
            [attr.aria-posinset]="index + 1"
            [attr.aria-setsize]="items().length"
            (click)="choose(index)"
          >
            <ng-container *ngTemplateOutlet="row(); context: { $implicit: item, index }" />
          </div>
        }
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualList<T> {
  readonly items = input.required<readonly T[]>();
  readonly row = input.required<TemplateRef<{ $implicit: T; index: number }>>();
  readonly rowHeight = input.required<number>();
  readonly label = input.required<string>();
  readonly selected = input.required<number>();
  /** The reader has moved to a row. */
  readonly moved = output<number>();
  /** The reader has settled on a row, by a click or Enter. */
  readonly chosen = output();

  protected readonly id = uniqueId();
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');
  private readonly scrollTop = signal(0);
  private readonly height = signal(0);
  protected readonly start = computed(() => this.rowAt(this.scrollTop() - BUFFER));
  private readonly end = computed(() => this.rowAt(this.scrollTop() + this.height() + BUFFER) + 1);
  protected readonly rendered = computed(() => this.items().slice(this.start(), this.end()));
  protected readonly isSelectedRendered = computed(
    () => this.selected() >= this.start() && this.selected() < this.start() + this.rendered().length,
  );

  constructor() {
    observeSize(
      () => this.list().nativeElement,
      () => this.measure(),
    );
    afterRenderEffect((cleanUp) => {
      const index = this.selected();
      // The list takes its full height only after this render.
      const frame = requestAnimationFrame(() => untracked(() => this.bringIntoView(index)));
      cleanUp(() => cancelAnimationFrame(frame));
    });
  }

  protected measure(): void {
    const list = this.list().nativeElement;
    this.scrollTop.set(list.scrollTop);
    this.height.set(list.clientHeight);
  }

  protected choose(index: number): void {
    this.moved.emit(index);
    this.chosen.emit();
  }

  protected keyPressed(event: KeyboardEvent): void {
    const last = this.items().length - 1;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: 5,
      PageUp: -5,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    if (!(event.key in steps) || event.target !== event.currentTarget || last < 0) return;
    consume(event);
    this.moved.emit(clamp(this.selected() + steps[event.key], 0, last));
    if (event.key === 'Enter') this.chosen.emit();
  }

  private rowAt(offset: number): number {
    return Math.max(0, Math.min(Math.floor(offset / this.rowHeight()), this.items().length - 1));
  }

  private bringIntoView(index: number): void {
    const list = this.list().nativeElement;
    const top = index * this.rowHeight();
    if (index < 0 || (top >= list.scrollTop && top + this.rowHeight() <= list.scrollTop + list.clientHeight))
      return;
    list.scrollTop = top - (list.clientHeight - this.rowHeight()) / 2;
    this.measure();
  }
}
