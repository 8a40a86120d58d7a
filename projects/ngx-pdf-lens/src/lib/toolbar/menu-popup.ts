import { NgTemplateOutlet } from '@angular/common';
import {
  afterEveryRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import { consume, focusablesIn } from '../controls/focus';
import { PdfPanels } from '../controls/panels';
import { hasLayout, isVisible } from '../core/layout';
import { onScrollAround } from '../core/shadow-dom';
import { placeMenu } from './menu-position';
import { tidySeparators } from './separators';
import { ShyLayout } from './shy-layout';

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
  /** The default menu's code may still be on its way. */
  readonly hasContent = input.required<boolean>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly panels = inject(PdfPanels);
  protected readonly layout = inject(ShyLayout);

  private readonly canOpen = computed(() => this.hasContent() || !!this.layout.dropdown());

  constructor() {
    afterRenderEffect((cleanUp) => {
      const opener = this.panels.menuOpener();
      if (!opener || !this.element.isConnected || !this.canOpen()) return;
      const open = new AbortController();
      untracked(() => this.open(opener, open.signal));
      cleanUp(() => {
        open.abort();
        this.element.togglePopover?.(false);
      });
    });
    afterRenderEffect(() => {
      const opener = this.panels.menuOpener();
      this.panels.width();
      // Read here, since a dropdown's button is hidden when it moves to the menu.
      this.layout.inMenu();
      const isEmpty = this.layout.menuIsEmpty() && !this.layout.dropdown();
      if (opener && (isEmpty || !isVisible(opener))) this.panels.menuOpener.set(null);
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
    // A simulated DOM has no popovers.
    element.showPopover?.();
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
    // A move of the focus within a shadow root is not heard outside it.
    for (const root of [document, element.getRootNode()])
      for (const type of ['pointerdown', 'focusin'])
        root.addEventListener(type, closeIfOutside, { capture: true, signal });
    const follow = ({ target }: Event) => target === element || this.position(opener);
    onScrollAround(opener, follow, signal);
    window.addEventListener('resize', follow, { signal });
  }

  private position(opener: HTMLElement): void {
    tidySeparators(this.element);
    if (hasLayout()) placeMenu(this.element, opener);
  }
}
