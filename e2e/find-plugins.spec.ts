import { readFileSync } from 'node:fs';
import { boxOf, expect, generated, test, Viewer } from './support/test';

/** Checks that the current mark lies on a word of the scan. */
async function expectMarkOn(viewer: Viewer, text: string): Promise<void> {
  const words: { text: string; x: number; y: number; width: number; height: number }[] = JSON.parse(
    readFileSync(generated('samples/scan-words.json'), 'utf8'),
  );
  const word = words.find((one) => one.text === text)!;
  await expect(async () => {
    const [mark, sheet] = [
      await boxOf(viewer.root.locator('.pdf-current.pdf-find-mark')),
      await boxOf(viewer.sheet(1)),
    ];
    expect((mark.middle.x - sheet.x) / sheet.width).toBeCloseTo(word.x + word.width / 2, 2);
    expect((mark.middle.y - sheet.y) / sheet.height).toBeCloseTo(word.y + word.height / 2, 2);
  }).toPass();
}

test('the searches from code, and a pin that outlasts them', async ({ page, viewer }) => {
  await viewer.open('/find');
  await expect(page.locator('.pdf-term')).toHaveText([/lens\s*34/, /light\s*19/, /focal length\s*11/]);
  await expect(page.locator('.pdf-find-mark[data-term="2"]').first()).toHaveCSS(
    'color',
    'rgb(255, 105, 180)',
  );
  await page.getByRole('button', { name: 'Pin' }).click();
  await page.getByRole('button', { name: 'Measurements' }).click();
  await viewer.expectPage(3);
  await page.getByRole('button', { name: 'Misspelt' }).click();
  await expect(viewer.findCount).toHaveText('1 of 1');
  await viewer.expectPage(5);
  await expect(viewer.sheet(5).locator('[data-pin="materials"]')).toHaveCount(2);
});

test('a matcher is a mode of the findbar', async ({ page, viewer }) => {
  await viewer.open('/find-matcher');
  await viewer.findField.fill('spectacles');
  await expect(viewer.findCount).toHaveText('1 of 2');
  await viewer.button('Search options').click();
  const mode = page.getByRole('combobox', { name: 'Search mode' });
  await expect(mode.locator('option:checked')).toHaveText('With synonyms');
  await mode.selectOption({ label: 'Phrase' });
  await expect(viewer.findCount).toHaveText('1 of 1');
});

test('a subclass changes one of two viewers', async ({ page, viewer }) => {
  await viewer.open('/find-subclass');
  const own = new Viewer(page, 1);
  await expect(viewer.findCount).toHaveText('1 of 34');
  await expect(own.findCount).toHaveText('1 of 8');
  await own.findField.press('Enter');
  await expect(own.findCount).toHaveText('2 of 8');
  await expect(own.sheet(1).locator('.pdf-find-mark')).toHaveCount(1);
  await expect(viewer.findCount).toHaveText('1 of 34');
});

test('a controller that asks a service drives the findbar, the list and the marks', async ({
  page,
  viewer,
}) => {
  await viewer.open('/find-server');
  const results = page.getByRole('listbox').getByRole('option');
  await expect(results).toHaveText([/LENS\s*24\.00/, /LENS\s*CLOTHS/]);
  await results.last().click();
  await expect(viewer.findCount).toHaveText('2 of 2');
  await viewer.findField.fill('total');
  await expect(viewer.findCount).toHaveText('1 of 1');
  await expectMarkOn(viewer, 'TOTAL');
});

test('a text source makes a scan searchable', async ({ viewer }) => {
  await viewer.open('/find-ocr');
  await expect(viewer.findCount).toHaveText('1 of 1');
  await expect(viewer.root.locator('.textLayer')).toContainText('CONVEX LENS');
  await viewer.findField.fill('invoice');
  await expectMarkOn(viewer, 'INVOICE');
});
