import { join } from 'node:path';
import { test as base, expect, type BrowserContext, type Locator, type Page } from '@playwright/test';
import { slowFrames } from './slow-frames';

export { expect };

/** Slows the frames of every page, if `SLOW_FRAMES` asks for it. */
export async function applyFrameTime(context: BrowserContext): Promise<void> {
  if (process.env['SLOW_FRAMES']) await context.addInitScript(slowFrames, Number(process.env['SLOW_FRAMES']));
}

/** The path of a generated file, such as `'fixtures/text.pdf'`. */
export const generated = (name: string) => join(import.meta.dirname, '../../generated', name);

/** One viewer, as a reader finds its parts. */
export class Viewer {
  readonly root: Locator;
  readonly scroller: Locator;
  readonly findField: Locator;
  readonly findCount: Locator;
  readonly marks: Locator;

  constructor(
    readonly page: Page,
    index = 0,
  ) {
    this.root = page.locator('pdf-viewer').nth(index);
    this.scroller = this.root.getByRole('document');
    this.findField = this.root.getByRole('searchbox', { name: 'Find' });
    this.findCount = this.root.locator('pdf-find-results-count');
    this.marks = this.root.locator('.pdf-find-mark');
  }

  /** Loads a route, and waits for a page of its document. */
  async open(path: string): Promise<void> {
    await this.page.goto(path);
    await this.painted();
  }

  async painted(number?: number): Promise<void> {
    const within = number ? this.sheet(number) : this.root;
    await expect(within.locator('.textLayer .endOfContent').first()).toBeAttached();
  }

  /** Opens a file through the open-file button. */
  async pick(file: string, confirm?: () => Promise<void>): Promise<void> {
    const before = await this.root.locator('.page').first().elementHandle();
    const chooser = this.page.waitForEvent('filechooser');
    await this.choose('Open file');
    await (await chooser).setFiles(file);
    await confirm?.();
    await this.page.waitForFunction((page) => !page?.isConnected, before);
    await this.painted();
  }

  sheet(number: number): Locator {
    return this.root.locator(`.page[data-page-number="${number}"]`);
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  /** Chooses a shy button, wherever it shows. */
  async choose(name: string): Promise<void> {
    if (await this.button(name).isVisible()) return this.button(name).click();
    await this.button('More tools').click();
    await this.root.locator('[role^=menuitem]', { hasText: name }).click();
  }

  async goTo(number: number): Promise<void> {
    const field = this.root.getByRole('textbox', { name: 'Page', exact: true });
    await field.fill(String(number));
    await field.press('Enter');
    await this.painted(number);
  }

  /** By what is announced, which is there under any toolbar. */
  async expectPage(number: number): Promise<void> {
    await expect(this.root.locator('.pdf-root > [aria-live]')).toContainText(`Page ${number} of`);
  }

  /** The share of a page's canvas that differs from its first pixel. */
  ink(number?: number): Promise<number> {
    const canvas = (number ? this.sheet(number) : this.root).locator('.canvasWrapper canvas').first();
    return canvas.evaluate((source: HTMLCanvasElement) => {
      const context = new OffscreenCanvas(400, 400).getContext('2d')!;
      context.drawImage(source, 0, 0, 400, 400);
      const pixels = new Uint32Array(context.getImageData(0, 0, 400, 400).data.buffer);
      return pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length;
    });
  }
}

/** Chooses one of the editor's tools from the secondary menu. */
export async function chooseTool(viewer: Locator, name: string, dropdown?: string): Promise<void> {
  await viewer.getByRole('button', { name: 'More tools' }).click();
  await viewer.getByRole('menuitem', { name: 'Annotate' }).click();
  if (dropdown) await viewer.getByRole('menuitem', { name: dropdown }).click();
  await viewer.getByRole('menuitemcheckbox', { name, exact: true }).click();
}

export async function boxOf(locator: Locator) {
  await expect(locator).toBeVisible();
  const box = (await locator.boundingBox())!;
  return { ...box, middle: { x: box.x + box.width / 2, y: box.y + box.height / 2 } };
}

/** Lets input that has been sent take effect, where nothing shows that it has. */
export const nextFrames = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Any console error, failed request or request to a third party fails a test. The last never leaves the browser. */
export const test = base.extend<{ problems: string[]; viewer: Viewer }>({
  problems: [
    async ({ context, baseURL }, use) => {
      await applyFrameTime(context);
      const problems: string[] = [];
      context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      context.on('weberror', (error) => problems.push(String(error.error())));
      context.on(
        'response',
        (reply) => reply.status() >= 400 && problems.push(`${reply.status()} ${reply.url()}`),
      );
      context.on('requestfailed', (request) => {
        // The viewer itself ends requests that it no longer needs.
        if (request.failure()?.errorText !== 'net::ERR_ABORTED') problems.push(`Failed: ${request.url()}`);
      });
      await context.route(
        // The browser's own PDF viewer loads its parts from `chrome:` addresses.
        ({ origin, protocol }) => origin !== baseURL && !protocol.startsWith('chrome'),
        (route) => {
          problems.push(`Third party: ${route.request().url()}`);
          return route.abort();
        },
      );
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
  viewer: ({ page }, use) => use(new Viewer(page)),
});
