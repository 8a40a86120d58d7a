import { expect, type Page } from '@playwright/test';
import { BUSY as app } from './support/apps';
import { serveBuild } from './support/servers';
import { test } from './support/visitor';

const GLOBALS = `['pdfjsLib', 'pdfjsViewer', 'pdfjsWorker', '_pdfjsTestingUtils'].filter((name) => name in globalThis)`;

test('the viewer works in an app that imports pdfjs-dist, and sets none of its globals', async ({
  visitor,
  page,
}) => {
  await using site = await serveBuild(app);
  await visitor.open(site.url);
  await visitor.reads();
  expect(await page.evaluate(GLOBALS)).toEqual([]);
});

test("the viewer works beside the app's pdf.js and ng2-pdf-viewer's, and leaves them alone", async ({
  visitor,
  page,
}) => {
  await using site = await serveBuild(app);
  await visitor.open(`${site.url}copies`);
  await expect(page.locator('#ng2 .textLayer').first()).not.toBeEmpty();
  await expect(page.locator('app-report .textLayer').first()).toContainText('Page 1');
  expect(await page.evaluate('openOwn()')).toEqual(['function', '30']);
  await expect(page.locator('#ng2')).toHaveCSS('color-scheme', 'normal');
  // Two copies that both named a font g_d0_f1 would paint with each other's.
  const fonts: string[] = await page.evaluate('[...document.fonts].map(({ family }) => family)');
  expect(fonts.filter((name) => name.startsWith('g_d0_')).length).toBeGreaterThan(0);
  expect(fonts.filter((name) => name.startsWith('g_lens')).length).toBeGreaterThan(0);
});

test('offline, a PWA reloads, pages, and searches by regex', async ({ page, context, visitor }) => {
  await using site = await serveBuild(app);
  await visitor.open(`${site.url}?pwa`);
  await visitor.seesPage(1);
  const cached = (): Promise<string[]> =>
    page.evaluate(async () => {
      const lists = await Promise.all(
        (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
      );
      return lists.flat().map(({ url }) => url);
    });
  const { assetGroups } = JSON.parse(app.read('dist/app/browser/ngsw.json'));
  const prefetched: string[] = assetGroups.flatMap(({ installMode, urls }) =>
    installMode === 'prefetch' ? urls : [],
  );
  expect(prefetched.filter((url) => url.includes('/cmaps/'))).toEqual([]);
  await expect
    .poll(cached)
    .toEqual(expect.arrayContaining(prefetched.map((url) => new URL(url, site.url).href)));
  // Keeping the documents is the app's business.
  await expect.poll(() => page.evaluate('!!navigator.serviceWorker.controller')).toBe(true);
  await page.evaluate(`fetch('pages-30.pdf').then((response) => response.blob())`);
  await expect.poll(cached).toContain(`${site.url}pages-30.pdf`);

  await site[Symbol.asyncDispose]();
  await context.setOffline(true);
  await page.reload();
  await visitor.seesPage(1);
  await page.getByRole('button', { name: 'Next page' }).click();
  await visitor.seesPage(2);
  await visitor.searches();
  // The service worker asks for updates.
  visitor.problems.splice(0, Infinity, ...visitor.problems.filter((problem) => !problem.includes('ngsw')));
});

test('a part that is out of reach is not blamed on the set-up', async ({ page }) => {
  await using site = await serveBuild(app);
  await page.route('**/*.worker.js', (route) => route.abort('connectionrefused'));
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toContainText(/There is no connection.*its server does not answer/);
  await expect(page.getByRole('alert')).not.toContainText('ng add');
});

async function dragOverLine(page: Page): Promise<void> {
  const box = (await page.locator('.textLayer span', { hasText: 'quick' }).first().boundingBox())!;
  await page.mouse.move(box.x + 1, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 1, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
}

for (const route of ['shadow', 'element']) {
  test(`selection, tools and focus work on the ${route} route`, async ({ visitor, page, context }) => {
    await using site = await serveBuild(app);
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await visitor.open(site.url + route);
    await visitor.seesPage(1);
    await dragOverLine(page);
    await expect(page.locator('output')).toContainText(/selected ".*quick brown fox/);
    await expect(page.locator('pdf-selection-popup')).toBeVisible();
    await expect(page.locator('.canvasWrapper .selection')).toBeAttached();
    await page.keyboard.press('Control+c');
    expect(await page.evaluate('navigator.clipboard.readText()')).toContain('quick brown fox');
    await page.keyboard.press('Escape');

    await page.getByRole('toolbar').getByRole('button', { name: 'Highlight', exact: true }).click();
    await expect(page.locator('.pdf-editor-sheet[data-tool=highlight]').first()).toBeAttached();
    await dragOverLine(page);
    await expect(page.locator('output')).toContainText('1 annotations');
    await page.getByRole('button', { name: 'Done' }).click();

    const find = page.getByRole('button', { name: 'Find in document' });
    await find.click();
    await expect(page.getByRole('searchbox')).toBeFocused();
    await expect(page.locator('.pdf-find-box')).toHaveCSS('display', 'flex');
    await page.keyboard.press('Escape');
    await expect(find).toBeFocused();
    const more = page.getByRole('button', { name: 'More tools', exact: true });
    await more.click();
    await page.getByRole('menuitem', { name: 'Document properties' }).click();
    await page.getByRole('dialog').getByRole('button').click();
    await expect(more).toBeFocused();
  });
}

test("the infinite scroll mode works in Ionic's ion-content", async ({ visitor, page }) => {
  await using site = await serveBuild(app);
  await visitor.open(`${site.url}ionic`);
  await visitor.seesPage(1);
  await page.getByRole('button', { name: 'Twelve' }).click();
  await visitor.seesPage(12);
  await expect(page.locator('.page[data-page-number="12"]')).toBeInViewport();
  await page.locator('ion-content .inner-scroll').evaluate((scroller) => scroller.scrollTo(0, 1e6));
  await expect(page.locator('output')).toHaveText('30');
  await visitor.searches();
});

test('signal forms bind and validate, also across a change of src', async ({ visitor, page }) => {
  await using site = await serveBuild(app);
  await visitor.open(`${site.url}order`);
  const output = page.locator('output');
  await expect(output).toContainText('requiredFields');
  await page.locator('[name="person.name"]').first().fill('Ada');
  await expect(output).toContainText('"person.name": "Ada"');
  await expect(output).not.toContainText('requiredFields');
  await page.getByRole('button', { name: 'Other form' }).click();
  await expect(output).toHaveText('{ "name": "", "agree": false }');
});
