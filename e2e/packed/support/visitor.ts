import { test as base, expect, type Page, type Response } from '@playwright/test';
import { chooseTool, applyFrameTime } from '../../support/test';
import { servers } from './servers';

/** Text that only one part of the code has, and that survives minifying. */
const MARKS = {
  viewer: 'pdf-page-area',
  pdfjs: 'GetDocRequest',
  pdfjsViewer: 'pagesdestroy',
  legacy: '__core-js_shared__',
  dialogs: 'pdf-dialogs',
  print: 'A sheet could not be shown',
};

/** Uses the viewer as a reader does, and notes all that goes wrong meanwhile. */
export class Visitor {
  /** Warnings, errors, and requests that failed or went to a stranger. A test fails if any is left. */
  readonly problems: string[] = [];
  readonly logs: string[] = [];
  readonly requests: string[] = [];
  private readonly scripts: Response[] = [];
  private readonly origins = new Set<string>();

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => this.problems.push(String(error)));
    page.on('console', (message) =>
      (['warning', 'error'].includes(message.type()) ? this.problems : this.logs).push(message.text()),
    );
    const context = page.context();
    context.on('request', (request) => {
      const { origin, href, protocol } = new URL(request.url());
      this.requests.push(href);
      if (protocol !== 'data:' && !this.origins.has(origin)) this.problems.push(`Third party: ${href}`);
    });
    context.on('requestfailed', (request) => {
      const failure = `${request.failure()?.errorText}: ${request.url()}`;
      // A worker that starts after the first page may still be loading when its document or the tab goes.
      if (!/^net::ERR_ABORTED: .*\.worker\.js$/.test(failure)) this.problems.push(failure);
    });
    context.on('response', (response) => {
      if (response.status() >= 400) this.problems.push(`${response.status()}: ${response.url()}`);
      const isAppCode = /\.js$/.test(response.url()) && !response.url().includes('/ngx-pdf-lens/');
      if (isAppCode) this.scripts.push(response);
    });
  }

  async open(url: string, ...otherOwnSites: string[]): Promise<void> {
    for (const own of [url, ...otherOwnSites]) this.origins.add(new URL(own).origin);
    await this.page.goto(url);
  }

  /** The parts of the code that the page has downloaded so far. */
  async downloadedParts(): Promise<string[]> {
    const code = (await Promise.all(this.scripts.map((script) => script.text()))).join();
    return Object.entries(MARKS).flatMap(([part, mark]) => (code.includes(mark) ? [part] : []));
  }

  probe(): Promise<{ checks: number; isStable: boolean }> {
    return this.page.evaluate('probe');
  }

  /** Waits for ink on the page's canvas, and for its selectable text. */
  async seesPage(number: number): Promise<void> {
    const sheet = this.page.locator(`.page[data-page-number="${number}"]`);
    await expect(sheet.locator('.textLayer')).toContainText(`Page ${number}`);
    const darkPixels = (canvas: HTMLCanvasElement) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, index) => index % 4 === 0 && red < 128 && data[index + 3] > 128).length;
    };
    await expect.poll(() => sheet.locator('canvas').first().evaluate(darkPixels)).toBeGreaterThan(100);
  }

  async searchesScan(): Promise<void> {
    await expect(this.page.locator('.textLayer').first()).toContainText('telescopes', { timeout: 120_000 });
    await this.page.getByRole('searchbox').fill('piece of glass');
    await expect(this.page.locator('.pdf-find-mark')).toHaveCount(1);
  }

  async zoomsIn(): Promise<void> {
    const width = () =>
      this.page
        .locator('.page canvas')
        .first()
        .evaluate((canvas: HTMLCanvasElement) => canvas.width);
    const before = await width();
    await this.page.getByRole('button', { name: 'Zoom in' }).click();
    await expect.poll(width).toBeGreaterThan(before);
  }

  /** Searches x.pdf for a phrase, then for a regular expression. */
  async searches(): Promise<void> {
    const { page } = this;
    const count = page.locator('pdf-find-results-count');
    await page.getByRole('button', { name: 'Find in document' }).click();
    await page.getByRole('searchbox').fill('lazy dog');
    await expect(count).toHaveText(/ of 30$/);

    // Otherwise the change of mode would start a search, only for the next one to cancel it.
    await page.getByRole('searchbox').clear();
    await expect(count).toBeEmpty();
    await page.getByRole('button', { name: 'Search options' }).click();
    await page.getByLabel('Search mode').selectOption({ label: 'Regular expression' });
    await page.getByRole('searchbox').fill('Page 2[4-7]$');
    await expect(count).toHaveText('1 of 4');
    await this.seesPage(24);
    await expect(page.locator('.pdf-find-mark.pdf-current')).toBeInViewport();
  }

  async reads(): Promise<void> {
    await this.seesPage(1);
    await this.zoomsIn();
    await this.searches();
  }

  /** Uses each kind of tool on the route with all entry points, and has the result rewritten. */
  async edits(): Promise<void> {
    const { page } = this;
    const result = page.locator('app-full > output');
    const sheet = page.locator('.page[data-page-number="1"]');
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const use = async (tool: string, mode: string) => {
      if (await button(tool).isVisible()) await button(tool).click();
      else await chooseTool(page.locator('pdf-viewer'), tool);
      await expect(sheet.locator(`.pdf-editor-sheet[data-tool=${mode}]`)).toBeAttached();
    };
    const stroke = async (y: number) => {
      await sheet.hover({ position: { x: 300, y } });
      await page.mouse.down();
      for (const x of [330, 360, 390]) await sheet.hover({ position: { x, y: y + x / 20 }, force: true });
      await page.mouse.up();
    };
    await expect(sheet.locator('.pdf-editor-sheet')).toBeAttached();

    await use('Highlight', 'highlight');
    await stroke(20);
    await expect(result).toHaveText('added: ink');
    await use('Text', 'freeText');
    await sheet.click({ position: { x: 60, y: 30 } });
    await page.keyboard.type('Agreed');
    await page.keyboard.press('Escape');
    await expect(result).toHaveText('added: freeText');
    await use('Draw', 'ink');
    await stroke(250);
    await page.keyboard.press('Escape');
    await expect(result).toHaveText('added: ink');
    await use('Signature', 'signature');
    await page.getByRole('textbox', { name: 'Signature' }).fill('A. Reader');
    await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();
    await expect(result).toHaveText('added: signature');
    await button('Done').click();

    await button('Round trip').click();
    await expect(result).toHaveText('imported: 4');
    await button('Move page').click();
    await expect(result).toHaveText('moved');
    await expect(page.locator('.page[data-page-number="2"] .textLayer')).toContainText('Page 1');
  }

  async redacts(): Promise<void> {
    await this.page.getByRole('button', { name: 'Redact fox', exact: true }).click();
    await expect(this.page.locator('app-full > output')).toHaveText('redacted: 1');
  }

  /** Prints, and counts the pictures that the frame holds at that moment. */
  async prints(): Promise<void> {
    await this.page.addInitScript(() => {
      const { print } = window;
      window.print = () => {
        Object.assign(parent, { sheets: [...document.images].filter((image) => image.naturalWidth).length });
        print();
      };
    });
    await this.page.getByRole('button', { name: 'Print' }).click();
    await expect.poll(() => this.page.evaluate('globalThis.sheets'), { timeout: 90_000 }).toBe(30);
  }
}

export const test = base.extend<{ visitor: Visitor }>({
  visitor: async ({ page }, use) => {
    await applyFrameTime(page.context());
    const visitor = new Visitor(page);
    // Up to the last stop, since a test of offline use goes on after the first.
    let whileServed: string[] | undefined;
    const noteEnd = () => (whileServed = [...visitor.problems]);
    servers.on('stop', noteEnd);
    await use(visitor);
    servers.off('stop', noteEnd);
    expect(whileServed ?? visitor.problems).toEqual([]);
  },
});
