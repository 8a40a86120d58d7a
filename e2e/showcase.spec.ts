import { readFileSync } from 'node:fs';
import { DEMOS } from '../src/app/demos';
import { boxOf, expect, test, Viewer } from './support/test';

test('every route paints beside its own source, and fits a phone', async ({ page, viewer, problems }) => {
  test.setTimeout(DEMOS.length * 20_000);
  await page.goto('/');
  for (const { name, path, title } of DEMOS) {
    await test.step(name, async () => {
      const source = readFileSync(new URL(`../src/app/demos/${name}.ts`, import.meta.url), 'utf8');
      await page.locator(`nav a[href="/${path}"]`).click();
      await expect(page.getByRole('heading', { level: 1 }).first()).toHaveText(title);
      await viewer.painted();
      await expect.poll(() => viewer.ink()).toBeGreaterThan(0.001);
      expect(await page.locator('.source code').textContent()).toBe(source);
      const running = await page.locator('.stage > router-outlet + *').evaluate((host) => host.localName);
      expect(source).toContain(`selector: '${running}'`);
      await expect(page.locator('.page-heading p')).not.toBeEmpty();

      await page.setViewportSize({ width: 360, height: 740 });
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBeLessThanOrEqual(360);
      await page.setViewportSize({ width: 1280, height: 900 });
      expect(problems).toEqual([]);
    });
  }
});

test('on a phone the list of demos opens on request', async ({ page, viewer }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await viewer.open('/');
  expect((await boxOf(viewer.sheet(1))).y - (await boxOf(viewer.scroller)).y).toBeCloseTo(12, 0);
  await expect(page.getByRole('navigation')).toBeHidden();
  await page.getByRole('button', { name: 'Demos' }).click();
  await page.getByRole('link', { name: 'Two-way state' }).click();
  await expect(page.getByRole('navigation')).toBeHidden();
  await expect(viewer.sheet(3)).toBeInViewport();
});

test('sources open or fail by name, and a password is asked for', async ({ page, viewer, problems }) => {
  await viewer.open('/sources');
  const outcome = page.locator('.controls output');
  for (const [choice, expected] of Object.entries({
    Missing: 'Failed: not-found',
    Bytes: '30 pages',
    Damaged: 'Failed: damaged',
    'Login page': 'Failed: not-pdf',
    Headers: '8 pages',
  })) {
    await page.getByRole('button', { name: choice, exact: true }).click();
    await expect(outcome).toHaveText(expected);
  }
  expect(problems.splice(0)).toEqual([expect.stringContaining('404'), expect.stringContaining('404')]);

  await page.getByRole('button', { name: 'Locked' }).click();
  await expect(page.getByLabel('Password')).toBeFocused();
  await page.keyboard.type('guess\n');
  await expect(page.getByRole('alert')).toContainText('not right');
  await page.keyboard.type('secret\n');
  await expect(outcome).toHaveText('3 pages');
});

test('keys reach only the viewer that has the focus', async ({ page, viewer }) => {
  await viewer.open('/three-viewers');
  const [second, third] = [new Viewer(page, 1), new Viewer(page, 2)];
  await second.painted(4);
  await page.keyboard.press('n');
  await second.scroller.focus();
  await page.keyboard.press('n');
  await page.keyboard.press('Control+f');
  await expect(second.findField).toBeFocused();
  await expect(page.getByRole('searchbox')).toHaveCount(1);
  await viewer.expectPage(1);
  await second.expectPage(5);
  await third.expectPage(12);
});

test('the language switches at run time, and mirrors only the viewer', async ({ page, viewer }) => {
  await viewer.open('/languages');
  await expect(viewer.root.getByPlaceholder('Im Dokument suchen')).toBeVisible();
  await page.getByLabel('Language').selectOption('he');
  await expect(viewer.root.getByRole('toolbar')).toHaveCSS('direction', 'rtl');
  await expect(page.locator('html')).toHaveCSS('direction', 'ltr');
  await expect(viewer.button('PDF ↓')).toBeVisible();
});

test('permissions bind the controls and copying while they are enforced', async ({ page, viewer }) => {
  await viewer.open('/permissions');
  const selectWord = async () => {
    await viewer
      .sheet(1)
      .getByText('Page 1')
      .dblclick({ position: { x: 10, y: 10 }, force: true });
    return page.evaluate(() => String(getSelection()).trim());
  };
  await expect(viewer.button('Print')).toBeDisabled();
  expect(await selectWord()).toBe('');
  await page.getByLabel('Enforce').uncheck();
  await expect(viewer.button('Print')).toBeEnabled();
  expect(await selectWord()).toBe('Page');
});

test('a subset keeps the page numbers of the file', async ({ page, viewer }) => {
  await viewer.open('/some-pages');
  const thumbnails = viewer.root.getByRole('listbox').getByRole('option');
  await expect(thumbnails).toHaveText(['1', '3', '5']);
  await viewer.button('Next page').click();
  await viewer.expectPage(3);
  await page.getByRole('button', { name: '6-' }).click();
  await expect(thumbnails).toHaveText(['6', '7', '8']);
  await viewer.expectPage(6);
});
