import { CdkFixedSizeVirtualScroll, CdkVirtualForOf, CdkVirtualScrollViewport } from '@angular/cdk/scrolling';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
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

/** A listbox with only the rows near the view in the DOM, which keeps its selected row in sight. */
@Component({
  selector: 'pdf-virtual-list',
  imports: [CdkVirtualScrollViewport, CdkFixedSizeVirtualScroll, CdkVirtualForOf, NgTemplateOutlet],
  template: `
    <cdk-virtual-scroll-viewport
      role="listbox"
      tabindex="0"
      [itemSize]="rowHeight()"
      [attr.aria-label]="label()"
      [attr.aria-activedescendant]="isSelectedRendered() ? id + '-' + selected() : null"
      (keydown)="keyPressed($event)"
    >
      <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -- the list has the focus and the keys -->
      <div
        *cdkVirtualFor="let item of items(); let index = index; templateCacheSize: 0"
        role="option"
        class="pdf-option"
        [id]="id + '-' + index"
        [style.height.px]="rowHeight()"
        [attr.aria-selected]="index === selected()"
        [attr.aria-posinset]="index + 1"
        [attr.aria-setsize]="items().length"
        (click)="choose(index)"
      >
        <ng-container *ngTemplateOutlet="row(); context: { $implicit: item }" />
      </div>
    </cdk-virtual-scroll-viewport>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualList<T> {
  readonly items = input.required<readonly T[]>();
  readonly row = input.required<TemplateRef<{ $implicit: T }>>();
  readonly rowHeight = input.required<number>();
  readonly label = input.required<string>();
  readonly selected = input.required<number>();
  /** The reader has moved to a row. */
  readonly moved = output<number>();
  /** The reader has settled on a row, by a click or Enter. */
  readonly chosen = output();

  protected readonly id = uniqueId();
  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);
  private readonly rendered = signal({ start: 0, end: 0 });
  protected readonly isSelectedRendered = computed(
    () => this.selected() >= this.rendered().start && this.selected() < this.rendered().end,
  );

  constructor() {
    observeSize(
      () => this.viewport().elementRef.nativeElement,
      () => this.viewport().checkViewportSize(),
    );
    afterRenderEffect((cleanUp) => {
      const ranges = this.viewport().renderedRangeStream.subscribe((range) => this.rendered.set(range));
      cleanUp(() => ranges.unsubscribe());
    });
    afterRenderEffect((cleanUp) => {
      const index = this.selected();
      // The viewport takes its full height only after this render.
      const frame = requestAnimationFrame(() => untracked(() => this.bringIntoView(index)));
      cleanUp(() => cancelAnimationFrame(frame));
    });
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

  private bringIntoView(index: number): void {
    const list = this.viewport().elementRef.nativeElement;
    const top = index * this.rowHeight();
    if (index < 0 || (top >= list.scrollTop && top + this.rowHeight() <= list.scrollTop + list.clientHeight))
      return;
    list.scrollTop = top - (list.clientHeight - this.rowHeight()) / 2;
  }
}
