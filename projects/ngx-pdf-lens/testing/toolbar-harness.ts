import { ComponentHarness, type TestElement, TestKey } from '@angular/cdk/testing';
import { named, namesOf, notAmong, requireNamed, visible, waitFor } from './elements';

const CONTROLS = ':is(button, input, select)';

/** Drives a viewer's toolbar and its secondary menu. Controls are known by their labels. */
export class PdfToolbarHarness extends ComponentHarness {
  /** The viewer's layout, since the menu is not inside the bar. */
  static hostSelector = 'pdf-viewer-layout';

  private readonly barControls = this.locatorForAll(`.pdf-bar ${CONTROLS}`);
  private readonly menuControls = this.locatorForAll(`pdf-menu-popup ${CONTROLS}:not([aria-haspopup=menu])`);
  private readonly toggle = this.locatorForOptional('pdf-toggle-secondary-toolbar button:not([hidden])');
  private readonly dropdowns = this.locatorForAll('.pdf-bar .pdf-dropdown > [aria-haspopup=menu]:enabled');
  private readonly submenus = this.locatorForAll('pdf-submenu > [aria-expanded=false]:not([aria-disabled])');
  private readonly pageField = this.locatorFor('pdf-page-number input');

  /** The labels of the controls that show in the toolbar. */
  async getToolbarLabels(): Promise<string[]> {
    return namesOf(await visible(await this.barControls()));
  }

  /** The labels of the controls in the secondary menu, or in the toolbar's dropdown of that name, with their submenus'. */
  async getMenuLabels(dropdown?: string): Promise<string[]> {
    const opener = dropdown
      ? await requireNamed(await visible(await this.dropdowns()), dropdown)
      : await this.toggle();
    return opener ? this.inMenu(opener, namesOf) : [];
  }

  /** Clicks a button, in the toolbar or in any menu. */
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
    if (control) return work(control);
    const seen = await namesOf(inBar);
    for (const opener of [await this.toggle(), ...(await visible(await this.dropdowns()))]) {
      const outcome =
        opener &&
        (await this.inMenu(opener, async (items) => {
          seen.push(...(await namesOf(items)));
          const item = await named(items, label);
          return item && { value: await work(item) };
        }));
      if (outcome) return outcome.value;
    }
    throw notAmong(label, seen);
  }

  private async inMenu<T>(toggle: TestElement, work: (controls: TestElement[]) => Promise<T>): Promise<T> {
    const setOpen = async (open: boolean) => {
      if ((await toggle.getAttribute('aria-expanded')) !== String(open)) await toggle.click();
    };
    await setOpen(true);
    try {
      await waitFor('the menu', this.locatorForOptional('pdf-menu-popup:popover-open'));
      for (let folded; (folded = (await visible(await this.submenus())).at(0));) await folded.click();
      return await work(await visible(await this.menuControls()));
    } finally {
      await setOpen(false);
    }
  }
}
