import { ComponentHarness } from '@angular/cdk/testing';
import { named, nameOf, namesOf, textsOf, waitFor } from './elements';

/** Drives the default sidebar. */
export class PdfSidebarHarness extends ComponentHarness {
  /** The sidebar, while it is open. */
  static hostSelector = 'pdf-sidebar:not([hidden])';

  private readonly tabs = this.locatorForAll('[role=tab]');
  private readonly items = this.locatorForAll('[role=option], .pdf-row');

  /** The labels of the tabs. */
  async getTabLabels(): Promise<string[]> {
    return namesOf(await this.tabs());
  }

  /** The label of the tab that shows. */
  async getSelectedTabLabel(): Promise<string> {
    return nameOf(await this.locatorFor('[role=tab][aria-selected=true]')());
  }

  /** Shows a tab, as soon as the document has it. */
  async selectTab(label: string): Promise<void> {
    await (await waitFor(`the tab "${label}"`, async () => named(await this.tabs(), label))).click();
  }

  /** The texts of the tab's rows. A long list has only those near the view. */
  async getItemTexts(): Promise<string[]> {
    return textsOf(await this.items());
  }

  /** Clicks a row, as soon as it is there. */
  async chooseItem(text: string): Promise<void> {
    const find = async () => {
      const items = await this.items();
      return items[(await textsOf(items)).indexOf(text)];
    };
    await (await waitFor(`the item "${text}"`, find)).click();
  }
}
