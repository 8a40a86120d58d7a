import type { Page } from '@playwright/test';
import { expect, test } from './support/test';

/** By pasting, which needs no clipboard API. */
async function pasted(page: Page): Promise<string> {
  const field = await page.evaluateHandle(() =>
    document.body.appendChild(document.createElement('textarea')),
  );
  await field.focus();
  await page.keyboard.press('Control+v');
  const text = await field.inputValue();
  await field.evaluate((element) => element.remove());
  return text;
}

const headings = (text: string) => text.match(/Page \d+/g)?.length ?? 0;

async function openThirtyPages(page: Page): Promise<void> {
  await page.goto('/');
  await page.locator('.textLayer').first().waitFor();
  const chooser = page.waitForEvent('filechooser');
  await page.locator('.pdf-scroller').press('Control+o');
  await (await chooser).setFiles('generated/fixtures/pages-30.pdf');
  await expect(page.locator('.textLayer').first()).toContainText('Page 1');
}

async function copyAll(page: Page): Promise<void> {
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  await expect(page.locator('.copyAll')).toHaveCount(0);
}

for (const hasApi of [true, false]) {
  test(`Ctrl+A in the viewer copies all its pages and no more, ${hasApi ? 'with' : 'without'} the clipboard API`, async ({
    page,
  }) => {
    if (!hasApi) await page.addInitScript('delete Navigator.prototype.clipboard');
    await openThirtyPages(page);
    await page.locator('.pdf-scroller').focus();
    await copyAll(page);
    // On a slow machine the browser may refuse the late text, and the viewer then asks for another press.
    if (await page.getByRole('alert').isVisible()) await page.keyboard.press('Control+c');
    const text = await pasted(page);
    expect([headings(text), text.startsWith('Page 1'), text.includes('ngx-pdf-lens')]).toEqual([
      30,
      true,
      false,
    ]);
  });
}

test("Ctrl+A in the host copies the host's text, with all the pages in their place", async ({ page }) => {
  await openThirtyPages(page);
  const title = page.getByRole('heading').first();
  await title.click();
  await copyAll(page);
  if (await page.getByRole('alert').isVisible()) await page.keyboard.press('Control+c');
  const text = await pasted(page);
  expect(text).toContain((await title.textContent())!.trim());
  expect(text.match(/lazy dog/g)).toHaveLength(30);
});
