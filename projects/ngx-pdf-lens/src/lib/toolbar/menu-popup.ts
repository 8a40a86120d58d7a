import { NgTemplateOutlet } from '@angular/common';
import {
  afterEveryRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  untracked,
} from '@angular/core';
import { consume, focusablesIn } from '../controls/focus';
import { PdfPanels } from '../controls/panels';
import { clamp } from '../core/numbers';
import { isVertical } from './orientation';
import { tidySeparators } from './separators';
import { ShyLayout } from './shy-layout';

const MARGIN = 4;

/**
 * Shows the secondary menu, or a dropdown's list, beside its button. As a popover it is above dialogs and fullscreen and escapes any
 * clipping, yet stays inside the viewer's element and theme.
 */
@Component({
  selector: 'pdf-menu-popup',
  imports: [NgTemplateOutlet],
  template: `
    <div class="pdf-menu-content" [hidden]="layout.dropdown()"><ng-content /></div>
    <ng-container [ngTemplateOutlet]="layout.dropdown()" />
  `,
  host: { popover: 'manual', tabindex: '-1', '(keydown)': 'keyPressed($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MenuPopup {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly panels = inject(PdfPanels);
  protected readonly layout = inject(ShyLayout);

  constructor() {
    afterRenderEffect((cleanUp) => {
      const opener = this.panels.menuOpener();
      if (!opener || !this.element.isConnected) return;
      const open = new AbortController();
      untracked(() => this.open(opener, open.signal));
      cleanUp(() => {
        open.abort();
        this.element.togglePopover(false);
      });
    });
    afterRenderEffect(() => {
      const opener = this.panels.menuOpener();
      this.panels.width();
      // Read here, since a dropdown's button is hidden when it moves to the menu.
      this.layout.inMenu();
      const isEmpty = this.layout.menuIsEmpty() && !this.layout.dropdown();
      if (opener && (isEmpty || !opener.checkVisibility())) this.panels.menuOpener.set(null);
    });
    // Items come and go, and submenus unfold.
    afterEveryRender(() => {
      const opener = this.panels.menuOpener();
      if (opener) this.position(opener);
    });
  }

  protected keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Escape') consume(event);
    // From the toggle, Tab goes on to whatever follows the toolbar. Other content keeps its own tab order.
    const leaves = event.key === 'Tab' && (event.target as Element).closest('[role=menu]');
    if (event.key === 'Escape' || leaves) this.panels.closeMenu();
  }

  private open(opener: HTMLElement, signal: AbortSignal): void {
    const { element } = this;
    element.showPopover();
    this.position(opener);
    const { opensMenuAtEnd } = this.panels;
    this.panels.opensMenuAtEnd = false;
    (focusablesIn(element).at(opensMenuAtEnd ? -1 : 0) ?? element).focus({ preventScroll: !opensMenuAtEnd });
    const closeIfOutside = (event: Event) => {
      const path = event.composedPath();
      // A widget's own list, such as a Material select's, opens in an overlay elsewhere in the page.
      const inOverlay = path.find(
        (node): node is Element => node instanceof Element && node.matches('.cdk-overlay-pane'),
      );
      if (path.includes(element) || path.includes(opener) || (inOverlay && !inOverlay.contains(element)))
        return;
      this.panels.menuOpener.set(null);
    };
    for (const type of ['pointerdown', 'focusin'])
      document.addEventListener(type, closeIfOutside, { capture: true, signal });
    const follow = ({ target }: Event) => target === element || this.position(opener);
    window.addEventListener('scroll', follow, { capture: true, passive: true, signal });
    window.addEventListener('resize', follow, { signal });
  }

  private position(opener: HTMLElement): void {
    tidySeparators(this.element);
    if (isVertical(opener)) return this.positionBeside(opener);
    const { style } = this.element;
    const { clientWidth } = document.documentElement;
    const button = opener.getBoundingClientRect();
    const viewer = (this.element.closest('pdf-viewer') ?? opener).getBoundingClientRect();
    const below = innerHeight - button.bottom;
    const opensUp = below < this.element.scrollHeight && button.top > below;
    style.maxHeight = `${(opensUp ? button.top : below) - 3 * MARGIN}px`;
    const { offsetWidth: width, offsetHeight: height } = this.element;
    const left = button.left > (viewer.left + viewer.right) / 2 ? button.right - width : button.left;
    style.left = `${clamp(left, MARGIN, clientWidth - width - MARGIN)}px`;
    style.top = `${opensUp ? button.top - height - MARGIN : button.bottom + MARGIN}px`;
  }

  private positionBeside(opener: HTMLElement): void {
    const { style } = this.element;
    const { clientWidth } = document.documentElement;
    const button = opener.getBoundingClientRect();
    const viewer = (opener.closest('pdf-viewer') ?? opener).getBoundingClientRect();
    style.maxHeight = `${innerHeight - 2 * MARGIN}px`;
    const { offsetWidth: width, offsetHeight: height } = this.element;
    const left =
      button.left > (viewer.left + viewer.right) / 2
        ? button.left - width - 2 * MARGIN
        : button.right + 2 * MARGIN;
    const top = button.top > (viewer.top + viewer.bottom) / 2 ? button.bottom - height : button.top;
    style.left = `${clamp(left, MARGIN, clientWidth - width - MARGIN)}px`;
    style.top = `${clamp(top, MARGIN, innerHeight - height - MARGIN)}px`;
  }
}
