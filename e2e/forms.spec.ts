import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

test('real keys fill in a form whose scripts filter, calculate and format', async ({ page }) => {
  await page.route('**/sample.pdf', (route) => route.fulfill({ path: 'generated/fixtures/scripted.pdf' }));
  await page.goto('/forms');
  await expect(page.getByRole('option', { name: 'amount (text)' })).toBeAttached();
  await page.getByLabel('Go to a field').selectOption('amount');
  const amount = page.locator('input[name=amount]');
  await expect(amount).toBeFocused();
  await expect(amount).toHaveAttribute('title', 'Opened');
  await page.keyboard.type('1x2');
  await page.keyboard.press('Tab');
  await expect(page.locator('input[name=total]')).toHaveValue('$30.00');
  await expect(page.locator('input[name=total]')).toBeVisible();
  await expect(page.locator('output')).toContainText(/Not saved:.*"amount": "12".*"gross": "36"/s);
});

test('a thumbnail is dragged with the mouse, past the end of the view', async ({ page }) => {
  await page.route('**/sample.pdf', (route) => route.fulfill({ path: 'generated/fixtures/pages-30.pdf' }));
  await page.goto('/organizer');
  const list = page.getByRole('listbox', { name: 'Thumbnails' });
  await list.getByRole('option').first().hover();
  await page.mouse.down();
  const { x, y, height } = (await list.boundingBox())!;
  await page.mouse.move(x + 100, y + height + 100, { steps: 4 });
  await expect(list.locator('.pdf-gap-after')).toBeAttached();
  await page.mouse.up();
  await expect(page.locator('.page[data-page-number="30"] .textLayer')).toContainText(/Page 1\D/);
  await expect(list).toBeFocused();
  expect((await new AxeBuilder({ page }).include('pdf-organizer-panel').analyze()).violations).toEqual([]);
  await page.keyboard.press('Control+z');
  await expect(page.locator('.page[data-page-number="1"] .textLayer')).toContainText(/Page 1\D/);
});
