import { afterEveryRender, Directive, ElementRef, inject, input } from '@angular/core';
import type { PageRect } from '../core/types';
import { PdfScreen } from './screen';
import { PdfViewMemory } from './view-memory';

const GAP = 8;

/** Keeps an element of the page area beside some boxes of the pages, and inside the view. */
@Directive({ selector: '[pdfBeside]', host: { '[attr.data-page]': 'view.state().page' } })
export class PopupPosition {
  readonly pdfBeside = input.required<readonly PageRect[]>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly screen = inject(PdfScreen);
  /** Read by the host binding, so that each scroll brings a render. */
  protected readonly view = inject(PdfViewMemory);

  constructor() {
    afterEveryRender(() => this.position());
  }

  private position(): void {
    const { element } = this;
    const area = element.offsetParent?.getBoundingClientRect();
    if (!area) return;
    const [top, bottom] = [Math.max(area.top, 0), Math.min(area.bottom, innerHeight)];
    const boxes = this.pdfBeside().flatMap((rect) => this.screen.boxOf(rect) ?? []);
    const box = boxes.findLast(({ y, height }) => y + height > top && y < bottom);
    element.style.visibility = box ? '' : 'hidden';
    if (!box) return;
    const { offsetWidth: width, offsetHeight: height } = element;
    // Below by choice, since a phone puts its own menu above a selection.
    const below = box.y + box.height + GAP;
    const y = below + height + GAP <= bottom ? below : Math.max(top + GAP, box.y - height - GAP);
    const x = Math.max(
      area.left + GAP,
      Math.min(box.x + (box.width - width) / 2, area.right - width - 2 * GAP),
    );
    element.style.translate = `${Math.round(x - area.left)}px ${Math.round(y - area.top)}px`;
  }
}
