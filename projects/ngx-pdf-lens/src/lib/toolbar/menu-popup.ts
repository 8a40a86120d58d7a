import {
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
import { ShyLayout } from './shy-layout';

const MARGIN = 4;

/**
 * Shows the secondary menu beside its toggle. As a popover it is above dialogs and fullscreen and escapes any
 * clipping, yet stays inside the viewer's element and theme.
 */
@Component({
  selector: 'pdf-menu-popup',
  template: `<ng-content />`,
  host: { popover: 'manual', tabindex: '-1', '(keydown)': 'keyPressed($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MenuPopup {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly panels = inject(PdfPanels);
  private readonly layout = inject(ShyLayout);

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
      if (opener && (this.layout.menuIsEmpty() || !opener.isConnected)) this.panels.menuOpener.set(null);
      else if (opener) this.position(opener);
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
    (focusablesIn(element)[0] ?? element).focus({ preventScroll: true });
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
}
