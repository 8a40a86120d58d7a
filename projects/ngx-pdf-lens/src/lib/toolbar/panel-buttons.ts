import { ChangeDetectionStrategy, Component, DestroyRef, InjectionToken, inject } from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { ShyLayout } from './shy-layout';
import { asBuiltIn, ButtonControl } from './control';
import { PdfShyButton } from './shy-button';

/** Marks the toggle that a toolbar adds when it has none. */
export const AUTOMATIC_TOGGLE = new InjectionToken<boolean>('AutomaticToggle');

/** Opens and closes the sidebar. */
@Component({
  selector: 'pdf-toggle-sidebar',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfToggleSidebar)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfToggleSidebar extends ButtonControl {
  readonly name = 'toggleSidebar';
  private readonly panels = inject(PdfPanels);
  protected override readonly isEnabled = () => true;
  protected override readonly isPressed = this.panels.sidebarOpen;
  protected readonly run = () => this.panels.setSidebarOpen(!this.isPressed());
}

/** Opens and closes the findbar. */
@Component({
  selector: 'pdf-find-button',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfFindButton)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindButton extends ButtonControl {
  readonly name = 'find';
  private readonly panels = inject(PdfPanels);
  protected override readonly isEnabled = () => true;
  protected override readonly isPressed = this.panels.findbarOpen;
  protected readonly run = () =>
    this.isPressed() ? this.panels.setFindbarOpen(false) : this.panels.focusFindbar();
}

/** Opens and closes the secondary menu. It is absent while that is empty. */
@Component({
  selector: 'pdf-toggle-secondary-toolbar',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfToggleSecondaryToolbar)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfToggleSecondaryToolbar extends ButtonControl {
  readonly name = 'secondaryToolbar';
  protected override readonly isEnabled = () => true;
  /** Its shy button opens the menu, which is placed by that element. */
  protected readonly run = () => undefined;

  constructor() {
    super();
    if (!inject(AUTOMATIC_TOGGLE, { optional: true }))
      inject(ShyLayout).placedToggles.add(this, inject(DestroyRef));
  }
}
