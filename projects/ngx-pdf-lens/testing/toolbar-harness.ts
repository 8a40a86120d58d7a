import { ComponentHarness, type TestElement, TestKey } from '@angular/cdk/testing';
import { named, namesOf, requireNamed, visible, waitFor } from './elements';

const CONTROLS = ':is(button, input, select)';

/** Drives a viewer's toolbar and its secondary menu. Controls are known by their labels. */
export class PdfToolbarHarness extends ComponentHarness {
  /** The viewer's layout, since the menu is not inside the bar. */
  static hostSelector = 'pdf-viewer-layout';

  private readonly barControls = this.locatorForAll(`.pdf-bar ${CONTROLS}`);
  private readonly menuControls = this.locatorForAll(`pdf-menu-popup ${CONTROLS}`);
  private readonly toggle = this.locatorForOptional('[aria-haspopup=menu]:not([hidden])');
  private readonly pageField = this.locatorFor('pdf-page-number input');

  /** The labels of the controls that show in the toolbar. */
  async getToolbarLabels(): Promise<string[]> {
    return namesOf(await visible(await this.barControls()));
  }

  /** The labels of the controls in the secondary menu. */
  getMenuLabels(): Promise<string[]> {
    return this.inMenu(namesOf);
  }

  /** Clicks a button, in the toolbar or in the menu. */
  choose(label: string): Promise<void> {
    return this.withControl(label, (control) => control.click());
  }

  /** Whether a control is disabled. */
  isDisabled(label: string): Promise<boolean> {
    return this.withControl(label, (control) => control.matchesSelector(':disabled, [aria-disabled=true]'));
  }

  /** Whether a toggle is on. */
  isPressed(label: string): Promise<boolean> {
    return this.withControl(label, (control) =>
      control.matchesSelector('[aria-pressed=true], [aria-checked=true]'),
    );
  }

  /** What the page field shows. */
  async getPageLabel(): Promise<string> {
    return (await this.pageField()).getProperty<string>('value');
  }

  /** Types a label or a number into the page field. */
  async enterPage(label: string | number): Promise<void> {
    const field = await this.pageField();
    await field.setInputValue(String(label));
    await field.sendKeys(TestKey.ENTER);
  }

  private async withControl<T>(label: string, work: (control: TestElement) => Promise<T>): Promise<T> {
    const inBar = await visible(await this.barControls());
    const control = await named(inBar, label);
    return control
      ? work(control)
      : this.inMenu(async (items) => work(await requireNamed([...inBar, ...items], label)));
  }

  private async inMenu<T>(work: (controls: TestElement[]) => Promise<T>): Promise<T> {
    const toggle = await this.toggle();
    if (!toggle) return work([]);
    const setOpen = async (open: boolean) => {
      if ((await toggle.getAttribute('aria-expanded')) !== String(open)) await toggle.click();
    };
    await setOpen(true);
    try {
      await waitFor('the menu', this.locatorForOptional('pdf-menu-popup:popover-open'));
      return await work(await visible(await this.menuControls()));
    } finally {
      await setOpen(false);
    }
  }
}
