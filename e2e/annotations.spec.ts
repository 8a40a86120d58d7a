import { execFileSync, spawnSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { cellOf, everyKind } from './support/annotation-kinds';
import { Fingers } from './support/fingers';
import { mismatch, type Pixels } from './support/pixels';
import { boxOf, chooseTool, expect, test } from './support/test';

async function decode(page: Page, png: Buffer): Promise<Pixels> {
  const { width, height, bytes } = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    const { width, height, data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    return {
      width,
      height,
      bytes: new TextDecoder('utf-16le').decode(Uint16Array.from(data, (byte) => byte + 256)),
    };
  }, png.toString('base64'));
  return { width, height, data: Uint8Array.from(bytes, (char) => char.charCodeAt(0) - 256) };
}

test('every kind looks on screen as Poppler paints the download, on turned and cropped pages too', async ({
  page,
  viewer,
}) => {
  test.skip(!!spawnSync('pdftoppm', ['-v']).error, 'Poppler is not installed.');
  test.slow();
  await page.setViewportSize({ width: 1700, height: 1500 });
  await page.goto('/editor');
  await viewer.painted(1);
  await page.getByRole('button', { name: 'Hide source' }).click();
  const chooser = page.waitForEvent('filechooser');
  await viewer.button('Open file').click();
  await (await chooser).setFiles('generated/fixtures/reviewed.pdf');
  await expect(viewer.root).toContainText('of 40');
  const numbers = [1, 2, 3, 30];
  const json = JSON.stringify({
    format: 'ngx-pdf-lens/annotations',
    version: 1,
    annotations: numbers.flatMap(everyKind),
  });
  await page
    .locator('.controls input')
    .setInputFiles({ name: 'all.json', mimeType: 'application/json', buffer: Buffer.from(json) });
  await expect(page.locator('output')).toHaveText(`${numbers.length * everyKind(1).length} read.`);
  const download = page.waitForEvent('download');
  await viewer.choose('Download');
  const path = await (await download).path();

  for (const number of numbers) {
    await viewer.goTo(number);
    await expect(viewer.sheet(number).locator('g[data-kind]')).toHaveCount(everyKind(1).length);
    const ours = await decode(
      page,
      await viewer.sheet(number).screenshot({ style: '.pdf-editor-pin { visibility: hidden }' }),
    );
    // Poppler takes the size from before the page's turn.
    const [across, down] = (
      number === 2 || number === 30 ? [ours.height, ours.width] : [ours.width, ours.height]
    ).map(String);
    const options = [
      '-png',
      '-cropbox',
      '-f',
      `${number}`,
      '-l',
      `${number}`,
      '-scale-to-x',
      across,
      '-scale-to-y',
      down,
    ];
    const theirs = await decode(page, execFileSync('pdftoppm', [...options, path], { stdio: 'pipe' }));
    expect([theirs.width, theirs.height]).toEqual([ours.width, ours.height]);
    const unlike = everyKind(number).flatMap(({ id }, index) => {
      const share = mismatch(ours, theirs, cellOf(index));
      // Letters are in whatever font the system has for Helvetica and Times.
      return share < (/^(freeText|stamp)/.test(id) ? 0.25 : 0.05) ? [] : `${id} ${share.toFixed(2)}`;
    });
    expect(unlike).toEqual([]);
  }
});

test("two reviewers see each other's changes, and undo only their own", async ({ page }) => {
  await page.setViewportSize({ width: 1500, height: 1000 });
  await page.goto('/review');
  const viewers = await Promise.all(
    [0, 1].map(async (index) => {
      const viewer = page.locator('pdf-viewer').nth(index);
      return { viewer, sheet: await boxOf(viewer.locator('.pdf-editor-sheet').first()) };
    }),
  );
  for (const [index, { viewer, sheet }] of viewers.entries()) {
    await chooseTool(viewer, index ? 'Ellipse' : 'Arrow', 'Shapes');
    await page.mouse.move(sheet.x + 50, sheet.y + 200 + 80 * index);
    await page.mouse.down();
    await page.mouse.move(sheet.x + 150, sheet.y + 250 + 80 * index, { steps: 3 });
    await page.mouse.up();
  }
  await expect(page.locator('g[data-kind]')).toHaveCount(4);
  await viewers[0].viewer.getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('g[data-kind=arrow]')).toHaveCount(0);
  await expect(page.locator('g[data-kind=ellipse]')).toHaveCount(2);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('a finger marks text, draws, moves and types, and scrolls where no tool takes it', async ({
    page,
    viewer,
  }) => {
    await page.goto('/editor');
    await viewer.painted(1);
    const fingers = await Fingers.on(page);
    const swipe = ([x, y]: number[], [dx, dy]: number[]) => fingers.swipe({ x, y }, dx, dy);
    const use = async (name: string, tool: string, dropdown?: string) => {
      await chooseTool(viewer.root, name, dropdown);
      await expect(viewer.sheet(1).locator(`.pdf-editor-sheet[data-tool=${tool}]`)).toBeAttached();
    };
    const result = page.locator('output');
    const scrolled = () => viewer.root.locator('.pdf-scroller').evaluate(({ scrollTop }) => scrollTop);
    const title = () => boxOf(viewer.sheet(1).locator('.textLayer span', { hasText: 'Field Guide' }).first());

    await viewer.root.evaluate((element) => element.scrollIntoView());
    await use('Underline', 'underline', 'Mark text');
    await swipe([(await title()).x + 4, (await title()).middle.y], [120, 0]);
    await expect(result).toHaveText('added: underline');

    await use('Rectangle', 'rectangle', 'Shapes');
    const { x, y } = await title();
    const before = await scrolled();
    await swipe([x, y + 120], [100, -60]);
    await expect(result).toHaveText('added: rectangle');
    await viewer.button('Done').tap();
    await page.touchscreen.tap(x + 50, y + 120);
    await expect(viewer.root.locator('.pdf-editor-handle')).toHaveCount(8);
    await swipe([x + 30, y + 90], [60, -20]);
    await expect(result).toHaveText('changed: rectangle');
    expect(await scrolled()).toBe(before);

    await use('Text', 'freeText');
    await page.touchscreen.tap(x, y + 140);
    await expect(viewer.root.getByRole('textbox', { name: 'Text' })).toBeFocused();
    await page.keyboard.type('By hand');
    await viewer.button('Done').tap();
    await expect(result).toHaveText('added: freeText');

    await swipe([x + 220, y + 150], [0, -120]);
    await expect.poll(scrolled).toBeGreaterThan(before);
  });
});
