import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

test('a selection by mouse is extended by keys, looked up, and given a note', async ({ page }) => {
  await page.goto('/highlights');
  await expect(page.locator('.pdf-highlight[data-id=talent]').first()).toBeVisible();
  const line = page.locator('.textLayer span', { hasText: 'A lens is' }).first();
  const word = await line.evaluate((span) => {
    const range = new Range();
    range.setStart(span.firstChild!, 2);
    range.setEnd(span.firstChild!, 6);
    return range.getBoundingClientRect().toJSON();
  });
  const selectWord = () => page.mouse.dblclick(word.x + word.width / 2, word.y + word.height / 2);
  await selectWord();
  await page.getByRole('button', { name: 'Look up' }).click();
  await expect(page.locator('output')).toHaveText('A curved piece of glass that bends light.');

  await selectWord();
  const popup = page.locator('pdf-selection-popup');
  await expect(popup).toBeVisible();
  const before = await popup.boundingBox();
  for (let count = 0; count < 11; count++) await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('lens is a piece');
  await expect
    .poll(async () => (await popup.boundingBox())!.x)
    .toBeGreaterThan(before!.x + 45 - before!.width / 2);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Highlight in colour 1' })).toBeFocused();
  expect((await new AxeBuilder({ page }).include('pdf-viewer').analyze()).violations).toEqual([]);
  await popup.getByRole('button', { name: 'Note' }).click();
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeFocused();
  await page.keyboard.type('Shaped how?');
  await page.keyboard.press('Escape');
  await expect(page.locator('.pdf-note[aria-current]')).toContainText(/lens is a piece.*Shaped how\?/);
});

test('Alt+drag marks an area', async ({ page }) => {
  await page.goto('/highlights');
  await expect(page.locator('.pdf-highlight[data-id=talent]').first()).toBeVisible();
  const { x, y } = (await page.locator('.page').first().boundingBox())!;
  await page.keyboard.down('Alt');
  await page.mouse.move(x + 60, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 260, y + 300, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await page.getByRole('button', { name: 'Highlight in colour 4' }).click();
  const box = (await page.locator('.pdf-highlight[data-style=box]:not([data-id=figure])').boundingBox())!;
  expect([box.x - x, box.y - y, box.width, box.height].map(Math.round)).toEqual([60, 200, 200, 100]);
});

test('the timeline follows its recording, and the chart grows', async ({ page }) => {
  await page.goto('/timeline');
  await page.locator('audio').evaluate((audio: HTMLAudioElement) => (audio.currentTime = 15));
  await expect(page.locator('.page[data-page-number="3"] path[data-type=underline]')).toBeAttached();
  await page.goto('/analytics');
  await expect(
    page.getByRole('list', { name: 'Seconds per page' }).getByRole('listitem').first(),
  ).toContainText(/[1-9]\d* s/);
});
