import { afterEveryRender, Directive, ElementRef, inject, input } from '@angular/core';
import { Frame } from '../core/frame';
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
    if (!element.offsetParent) return;
    const area = new Frame(element.offsetParent);
    const inWindow = area.boxFromClient({ x: 0, y: 0, width: innerWidth, height: innerHeight });
    const top = Math.max(0, inWindow.y);
    const bottom = Math.min(area.box.height, inWindow.y + inWindow.height);
    const boxes = this.pdfBeside().flatMap((rect) => this.screen.boxIn(area, rect) ?? []);
    const box = boxes.findLast(({ y, height }) => y + height > top && y < bottom);
    element.style.visibility = box ? '' : 'hidden';
    if (!box) return;
    const { offsetWidth: width, offsetHeight: height } = element;
    // Below by choice, since a phone puts its own menu above a selection.
    const below = box.y + box.height + GAP;
    const y = below + height + GAP <= bottom ? below : Math.max(top + GAP, box.y - height - GAP);
    const x = Math.max(GAP, Math.min(box.x + (box.width - width) / 2, area.box.width - width - 2 * GAP));
    element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }
}
