import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { type PagePoint, type PageRect, PdfPages, PdfScreen, ɵboundsOf } from 'ngx-pdf-lens';
import { Commands } from './commands';
import { MarkStore } from './store';

/** In fractions of the page. A smaller drag is a click. */
const SMALLEST_AREA = 0.004;

const onPage = ({ x, y }: PagePoint) => [Math.min(Math.max(x, 0), 1), Math.min(Math.max(y, 0), 1)] as const;

/** The marks of one page, and the surface on which an area is dragged out. */
@Component({
  selector: 'pdf-redaction-layer',
  template: `
    @for (rect of rects(); track $index) {
      <div class="pdf-redaction-mark" [style]="placeOf(rect)"></div>
    }
    @if (commands.tool() === 'area') {
      <div
        class="pdf-redaction-surface"
        (pointerdown)="press($event)"
        (pointermove)="move($event)"
        (pointerup)="lift()"
        (pointercancel)="drag.set(null)"
      ></div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RedactionLayer {
  readonly page = input.required<number>();

  private readonly store = inject(MarkStore);
  private readonly screen = inject(PdfScreen);
  private readonly pages = inject(PdfPages);
  protected readonly commands = inject(Commands);
  protected readonly drag = signal<readonly [from: PagePoint, to: PagePoint] | null>(null);

  private readonly dragged = computed(() => {
    const corners = this.drag()?.map(onPage);
    return corners ? [{ page: this.page(), ...ɵboundsOf(corners) }] : [];
  });
  protected readonly rects = computed(() => [
    ...(this.store.byPage().get(this.page()) ?? []).flatMap(({ rects }) => rects),
    ...this.dragged(),
  ]);

  protected placeOf({ x, y, width, height }: PageRect) {
    return { left: `${x * 100}%`, top: `${y * 100}%`, width: `${width * 100}%`, height: `${height * 100}%` };
  }

  protected press(event: PointerEvent): void {
    const point = this.screen.pointAt(event.clientX, event.clientY, this.page());
    if (event.button || !point) return;
    event.preventDefault();
    if (event.isTrusted) (event.target as Element).setPointerCapture(event.pointerId);
    this.pages.focus();
    this.drag.set([point, point]);
  }

  protected move({ clientX, clientY }: PointerEvent): void {
    this.drag.update(
      (drag) => drag && [drag[0], this.screen.pointAt(clientX, clientY, this.page()) ?? drag[1]],
    );
  }

  protected lift(): void {
    const [area] = this.dragged();
    this.drag.set(null);
    if (area && Math.min(area.width, area.height) >= SMALLEST_AREA) this.commands.mark(area);
  }
}
