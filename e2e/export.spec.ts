import { readFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import type { Locator } from '@playwright/test';
import { expect, generated, test } from './support/test';

async function downloadBy(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('downloads have the right name and bytes, with the changes of the reader', async ({ page, viewer }) => {
  await viewer.open('/export');
  const untouched = await downloadBy(viewer.button('Download'));
  expect(untouched.name).toBe('sample.pdf');
  expect(untouched.bytes.equals(readFileSync(generated('samples/sample.pdf')))).toBe(true);

  await viewer.goTo(8);
  await viewer.sheet(8).locator('[name="name"]').fill('Optics lab');
  const filled = await downloadBy(page.getByRole('button', { name: 'Save a copy' }));
  expect(filled.name).toBe('my-copy.pdf');
  const form = (await PDFDocument.load(filled.bytes)).getForm();
  expect(form.getTextField('name').getText()).toBe('Optics lab');

  const picture = await downloadBy(page.getByRole('button', { name: 'Page as JPEG' }));
  expect(picture.name).toBe('page-8.jpg');
  expect((await (await PDFDocument.create()).embedJpg(new Uint8Array(picture.bytes))).width).toBe(1200);

  await viewer.button('Sidebar').click();
  await page.getByRole('tab', { name: 'Attachments' }).click();
  const attachment = await downloadBy(page.getByRole('button', { name: 'formulas.txt' }));
  expect(attachment.name).toBe('formulas.txt');
  expect(String(attachment.bytes)).toContain('1/u + 1/v = 1/f');
});

test('copied text has its ligatures resolved', async ({ page, context, viewer }) => {
  await context.grantPermissions(['clipboard-read']);
  await viewer.open('/');
  await viewer.pick(generated('fixtures/text.pdf'));
  await viewer.goTo(2);
  await viewer.sheet(2).getByText('with a ligature').click({ clickCount: 3 });
  await page.keyboard.press('ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.trim()).toBe('An office with a ligature.');
});
