import { ComponentHarness, TestKey } from '@angular/cdk/testing';
import { requireNamed, textsOf, waitFor } from './elements';

/** Drives the default findbar. Methods that start a search resolve when it has ended. */
export class PdfFindbarHarness extends ComponentHarness {
  /** The findbar, while it is open. */
  static hostSelector = 'pdf-findbar:not([hidden])';

  private readonly field = this.locatorFor('pdf-search-input-field input');

  /** Types a query, and presses Enter. */
  async search(query: string): Promise<void> {
    const field = await this.field();
    await field.setInputValue(query);
    await field.dispatchEvent('input');
    await field.sendKeys(TestKey.ENTER);
    await this.searchEnded();
  }

  /** What the field holds. */
  async getQuery(): Promise<string> {
    return (await this.field()).getProperty<string>('value');
  }

  /** The count, such as "2 of 4". */
  async getCountText(): Promise<string> {
    return (await this.locatorFor('pdf-find-results-count')()).text();
  }

  /** The message, such as "No matches". */
  async getMessage(): Promise<string> {
    return (await this.locatorFor('pdf-findbar-message-container')()).text();
  }

  /** Selects the next match. */
  async next(): Promise<void> {
    await (await this.locatorFor('pdf-find-next button')()).click();
  }

  /** Selects the previous match. */
  async previous(): Promise<void> {
    await (await this.locatorFor('pdf-find-previous button')()).click();
  }

  /** Switches an option by its label, such as "Match case". */
  async toggleOption(label: string): Promise<void> {
    await this.showOptions();
    await (await requireNamed(await this.locatorForAll('label')(), label)).click();
    await this.searchEnded();
  }

  /** Chooses a mode by its label. */
  async selectMode(label: string): Promise<void> {
    await this.showOptions();
    const labels = await textsOf(await this.locatorForAll('pdf-find-mode option')());
    if (!labels.includes(label)) throw new Error(`There is no mode "${label}" among: ${labels.join(', ')}.`);
    await (await this.locatorFor('pdf-find-mode select')()).selectOptions(labels.indexOf(label));
    await this.searchEnded();
  }

  /** Closes the findbar. */
  async close(): Promise<void> {
    await (await this.locatorFor('.pdf-find-close')()).click();
  }

  private async showOptions(): Promise<void> {
    await (await this.locatorForOptional('[aria-expanded=false]')())?.click();
  }

  private async searchEnded(): Promise<void> {
    await waitFor('the search to end', async () => !(await this.locatorForOptional('[aria-busy=true]')()));
  }
}
