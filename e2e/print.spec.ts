import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { test as base, expect, generated, nextFrames, Viewer } from './support/test';

const SAVE_AS_PDF = {
  version: 2,
  recentDestinations: [{ id: 'Save as PDF', origin: 'local', account: '' }],
  selectedDestinationId: 'Save as PDF',
  isHeaderFooterEnabled: false,
};

/** A browser whose print dialog confirms itself and saves a PDF, so that the whole real path is tested. */
const test = base.extend<{
  printout: (start: () => Promise<unknown>, framesLeft?: number) => Promise<string>;
}>({
  context: async ({ playwright, launchOptions, baseURL, viewport }, use, info) => {
    const [profile, tray] = [info.outputPath('profile'), info.outputPath('tray')];
    for (const folder of [join(profile, 'Default'), tray]) mkdirSync(folder, { recursive: true });
    const preferences = {
      printing: { print_preview_sticky_settings: { appState: JSON.stringify(SAVE_AS_PDF) } },
      savefile: { default_directory: tray },
    };
    writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify(preferences));
    // Headless mode has no print dialog. On Linux, the full browser can do without a display instead.
    const args = [...(launchOptions.args ?? []), '--kiosk-printing', '--ozone-platform=headless'];
    const options = { ...launchOptions, headless: false, args, baseURL, viewport };
    const context = await playwright.chromium.launchPersistentContext(profile, options);
    await use(context);
    await context.close();
  },
  printout: async ({ page }, use, info) => {
    const tray = info.outputPath('tray');
    const finished = () => readdirSync(tray).find((name) => readFileSync(join(tray, name)).includes('%%EOF'));
    let count = 0;
    await use(async (start, framesLeft = 0) => {
      await start();
      await expect.poll(finished).toBeDefined();
      const file = info.outputPath(`printout-${++count}.pdf`);
      renameSync(join(tray, finished()!), file);
      await expect(page.locator('iframe')).toHaveCount(framesLeft);
      return file;
    });
  },
});

/** Opens a printout in the viewer, and gives the share of each sheet that has ink. */
async function inkOf(viewer: Viewer, file: string): Promise<number[]> {
  const sheets = (await PDFDocument.load(readFileSync(file))).getPageCount();
  await viewer.pick(file);
  const shares: number[] = [];
  for (let number = 1; number <= sheets; number++) {
    await viewer.goTo(number);
    shares.push(await viewer.ink(number));
  }
  return shares;
}

const sizesOf = async (file: Uint8Array) =>
  (await PDFDocument.load(file))
    .getPages()
    .map((page) => `${Math.round(page.getWidth())}×${Math.round(page.getHeight())}`);

const nonBlank = (shares: number[]) => shares.map((share) => share > 0.0005);

test('three pages give three sheets, also from a dialog, and the host prints as before', async ({
  page,
  viewer,
  printout,
}) => {
  await viewer.open('/print');
  const hostOutput = async () => {
    const file = await printout(() => page.evaluate(() => void setTimeout(() => print())));
    // The dates in the file are all that may differ.
    return readFileSync(file, 'latin1').replace(/\(D:\d+.*?\)/g, '');
  };
  const ownPrint = await page.evaluateHandle(() => window.print);
  const before = await hostOutput();

  const range = await printout(() => page.getByRole('button', { name: 'Print the range' }).click());
  await page.getByRole('button', { name: 'Open in a dialog' }).click();
  const inDialog = new Viewer(page, 1);
  await inDialog.painted();
  const subset = await printout(() => inDialog.button('Print').click());
  await page.keyboard.press('Escape');
  await expect(inDialog.root).toHaveCount(0);

  await page.getByRole('heading', { level: 1 }).click();
  expect(await ownPrint.evaluate((own) => own === window.print)).toBe(true);
  expect((await hostOutput()) === before).toBe(true);

  const [first, second] = [await inkOf(viewer, range), await inkOf(viewer, subset)];
  expect(nonBlank(first)).toEqual([true, true, true]);
  expect(nonBlank(second)).toEqual([true, true, true]);
  // Pages 1 to 3, and 3 to 5.
  expect(second[0]).toBeCloseTo(first[2], 3);
});

test('mixed page sizes give a sheet of that size each, and form values are printed', async ({
  page,
  viewer,
  printout,
}) => {
  await viewer.open('/');
  await viewer.pick(generated('fixtures/mixed.pdf'));
  const mixed = await printout(() => viewer.scroller.press('Control+p'));
  await viewer.pick(generated('fixtures/form.pdf'));
  const empty = await printout(() => viewer.button('Print').click());
  await page.locator('input[name="name"]').fill('WWWWWWWW');
  const filled = await printout(() => viewer.button('Print').click());

  // A fresh viewer, since this one would ask before it drops the filled form.
  await viewer.open('/');
  expect(await sizesOf(readFileSync(mixed))).toEqual(['612×792', '792×612', '300×400']);
  expect(nonBlank(await inkOf(viewer, mixed))).toEqual([true, true, true]);
  expect((await inkOf(viewer, filled))[0] - (await inkOf(viewer, empty))[0]).toBeGreaterThan(0.005);
});

test('the file mode prints text as text', async ({ page, viewer, printout }) => {
  await viewer.open('/print');
  await page.getByLabel('Print the file itself').check();
  await nextFrames(page);
  const file = await printout(() => viewer.button('Print').click(), 1);
  await viewer.pick(file);
  await expect(page.locator('iframe')).toHaveCount(0);
  await expect(viewer.sheet(1).locator('.textLayer')).toContainText('A Field Guide to Lenses');
});

base.describe('on a phone', () => {
  base.use({
    userAgent:
      'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) CriOS/140.0 Mobile/15E148 Safari/604.1',
  });

  base(
    'the page itself prints only the sheets, also after afterprint, until the reader is back',
    async ({ page, viewer }) => {
      await viewer.open('/print');
      const markup = () =>
        page.evaluate(() => [document.body.children.length, document.adoptedStyleSheets.length]);
      const before = await markup();
      await page.evaluate(() => {
        window.print = () => {
          dispatchEvent(new Event('afterprint'));
          document.title = 'Printed';
        };
      });
      await page.getByRole('button', { name: 'Print the range' }).click();
      await expect(page).toHaveTitle('Printed');
      await expect(viewer.root).toBeVisible();
      const printout = test.info().outputPath('phone.pdf');
      const output = await page.pdf({ preferCSSPageSize: true, path: printout });
      const [paper] = await sizesOf(readFileSync(generated('samples/sample.pdf')));
      expect(await sizesOf(output)).toEqual([paper, paper, paper]);

      await page.getByRole('heading', { level: 1 }).click();
      await expect.poll(markup).toEqual(before);
      expect(nonBlank(await inkOf(viewer, printout))).toEqual([true, true, true]);
      await expect(viewer.root.locator('.textLayer span')).toHaveCount(0);
    },
  );
});
