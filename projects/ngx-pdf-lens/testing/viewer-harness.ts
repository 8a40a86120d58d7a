import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate, TestKey } from '@angular/cdk/testing';
import type { PdfDocumentStatus, PdfErrorCode } from 'ngx-pdf-lens';
import { waitFor } from './elements';
import { PdfFindbarHarness } from './findbar-harness';
import { PdfSidebarHarness } from './sidebar-harness';
import { PdfToolbarHarness } from './toolbar-harness';

const textLayerOf = (page: number) => `.page[data-page-number="${page}"] :is(.textLayer, .xfaLayer)`;

/**
 * Drives a `<pdf-viewer>` in a test.
 *
 * ```ts
 * await (await loader.getHarness(PdfViewerHarness)).waitForPage(1);
 * ```
 */
export class PdfViewerHarness extends ComponentHarness {
  /** The viewer. */
  static hostSelector = 'pdf-viewer';

  /** Picks one of several viewers. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<PdfViewerHarness> {
    return new HarnessPredicate(PdfViewerHarness, filters);
  }

  /** Where the viewer is with its document. */
  async getStatus(): Promise<PdfDocumentStatus> {
    return (await (await this.host()).getAttribute('data-status')) as PdfDocumentStatus;
  }

  /** Waits until a page is painted. It throws at once if the document fails. */
  async waitForPage(page: number): Promise<void> {
    await waitFor(`page ${page}`, async () => {
      if ((await this.getStatus()) === 'failed')
        throw new Error(`The document failed: ${await this.getErrorText()}`);
      return this.locatorForOptional(textLayerOf(page))();
    });
  }

  /** Waits until the default error message shows, and gives its code. */
  async waitForError(): Promise<PdfErrorCode> {
    const alert = await waitFor('an error', this.locatorForOptional('pdf-status [data-code]'));
    return (await alert.getAttribute('data-code')) as PdfErrorCode;
  }

  /** The text of a page, once it is painted. */
  async getPageText(page: number): Promise<string> {
    await this.waitForPage(page);
    return (await this.locatorFor(textLayerOf(page))()).text();
  }

  /** Waits for the password prompt, and answers it. */
  async enterPassword(password: string): Promise<void> {
    const field = await waitFor(
      'the password prompt',
      this.locatorForOptional('pdf-dialog input[type=password]'),
    );
    await field.setInputValue(password);
    await field.sendKeys(TestKey.ENTER);
  }

  /** The toolbar and its menu. */
  getToolbar(): Promise<PdfToolbarHarness> {
    return this.locatorFor(PdfToolbarHarness)();
  }

  /** The findbar, opened by its button if need be. */
  openFindbar(): Promise<PdfFindbarHarness> {
    return this.opened(this.locatorForOptional(PdfFindbarHarness), 'pdf-find-button');
  }

  /** The sidebar, opened by its button if need be. */
  openSidebar(): Promise<PdfSidebarHarness> {
    return this.opened(this.locatorForOptional(PdfSidebarHarness), 'pdf-toggle-sidebar');
  }

  private async opened<T>(panel: () => Promise<T | null>, button: string): Promise<T> {
    if (!(await panel())) await (await this.locatorFor(`${button} button`)()).click();
    return waitFor(`the panel of ${button}`, panel);
  }

  private async getErrorText(): Promise<string> {
    return (await this.locatorFor('pdf-status')()).text();
  }
}
