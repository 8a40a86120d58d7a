import { expect } from '@playwright/test';
import { APPS, WITH_ZONE } from './support/apps';
import { serveBuild } from './support/servers';
import { test } from './support/visitor';

for (const app of APPS) {
  test.describe(`${app.name}, production build`, () => {
    test('paints, zooms, searches and prints, and downloads each part only when it is needed', async ({
      visitor,
    }) => {
      await using site = await serveBuild(app);
      await visitor.open(`${site.url}deferred`);
      await expect.poll(() => visitor.probe()).toMatchObject({ isStable: true });
      expect(await visitor.downloadedParts()).toEqual(['viewer']);

      await visitor.page.getByRole('button', { name: 'Show' }).click();
      await visitor.reads();
      // Which of pdf.js's builds it is depends on the age of the browser.
      const parts = async () => (await visitor.downloadedParts()).filter((part) => part !== 'legacy');
      expect(await parts()).toEqual(['viewer', 'pdfjs', 'pdfjsViewer']);

      await visitor.prints();
      expect(await parts()).toEqual(['viewer', 'pdfjs', 'pdfjsViewer', 'dialogs', 'print']);
    });

    test('runs a custom toolbar, a find controller subclass and a locale', async ({ visitor, page }) => {
      await using site = await serveBuild(app);
      await visitor.open(`${site.url}custom`);
      await visitor.seesPage(1);
      await expect(page.getByText('Page 1 of 30, 0 foxes')).toBeVisible();
      await page.getByRole('button', { name: 'Foxes' }).click();
      await page.getByRole('button', { name: 'Nächste Seite' }).click();
      await expect(page.getByText('Page 2 of 30, 15 foxes')).toBeVisible();
    });
  });
}

/** Takes away what Chrome 125 or Safari 18 lacks. */
function deleteNewBuiltIns(): void {
  const newest: [object, ...PropertyKey[]][] = [
    [Map.prototype, 'getOrInsert', 'getOrInsertComputed'],
    [WeakMap.prototype, 'getOrInsert', 'getOrInsertComputed'],
    [Math, 'sumPrecise', 'f16round'],
    [RegExp, 'escape'],
    [Promise, 'try'],
    [URL, 'parse'],
    [Error, 'isError'],
    [Uint8Array, 'fromBase64', 'fromHex'],
    [Uint8Array.prototype, 'toBase64', 'toHex', 'setFromBase64', 'setFromHex'],
    [Response.prototype, 'bytes'],
    [Blob.prototype, 'bytes'],
    [ReadableStream.prototype, 'values', Symbol.asyncIterator],
    [Object.getPrototypeOf(Object.getPrototypeOf([].keys())), 'map', 'filter', 'take', 'drop', 'flatMap'],
    [
      Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
      'reduce',
      'toArray',
      'forEach',
      'some',
      'every',
      'find',
    ],
    [globalThis, 'Float16Array', 'Iterator', 'requestIdleCallback', 'scheduler'],
  ];
  for (const [owner, ...names] of newest) for (const name of names) Reflect.deleteProperty(owner, name);
}

for (const app of APPS) {
  test(`${app.name} in an older browser gets the legacy build, and it works`, async ({
    visitor,
    context,
  }) => {
    await using site = await serveBuild(app);
    await context.addInitScript(deleteNewBuiltIns);
    await context.route('**/*.worker.js', async (route) => {
      const response = await route.fetch();
      const body = `(${deleteNewBuiltIns})();\n${await response.text()}`;
      await route.fulfill({ contentType: 'text/javascript', body });
    });
    await visitor.open(site.url);
    await visitor.reads();
    expect(await visitor.downloadedParts()).toContain('legacy');
  });
}

test("a worker falls back to the legacy build when only the page's polyfills look new", async ({
  visitor,
  context,
}) => {
  await using site = await serveBuild(WITH_ZONE);
  await context.route('**/pdf.worker.js', async (route) => {
    const body = `delete Math.sumPrecise;\n${await (await route.fetch()).text()}`;
    await route.fulfill({ contentType: 'text/javascript', body });
  });
  const fallback = context.waitForEvent('request', (request) =>
    request.url().endsWith('pdf.legacy.worker.js'),
  );
  await visitor.open(site.url);
  await fallback;
  await visitor.reads();
});

test('a browser with the newest built-ins gets the modern build', async ({ visitor, page }) => {
  const isNew = await page.evaluate(() => 'sumPrecise' in Math && 'getOrInsertComputed' in Map.prototype);
  test.skip(!isNew, 'This browser needs the legacy build.');
  await using site = await serveBuild(WITH_ZONE);
  await visitor.open(site.url);
  await visitor.seesPage(1);
  expect(await visitor.downloadedParts()).not.toContain('legacy');
});
