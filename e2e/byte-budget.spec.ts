import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';

const BUDGET = 700_000;

// The showcase has a router and a shell on top of what the budget is for, so an app with only the viewer needs less.
test('the code that comes before the first page fits the budget', async ({ page, context, request }) => {
  const urls = new Set<string>();
  let isPainted = false;
  context.on('request', (sent) => isPainted || urls.add(sent.url()));
  // The page tells the moment, since on a slow machine the test would see it only after the background workers start.
  await page.exposeFunction('notePainted', () => (isPainted = true));
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('.page[data-loaded]:not(.loadingIcon) canvas')) return;
      observer.disconnect();
      window['notePainted']();
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
  await page.goto('/');
  await expect.poll(() => isPainted).toBe(true);
  await page.locator('.textLayer').first().waitFor();
  const code = [...urls].filter((url) => /^http.*\.(m?js|css|wasm)$/.test(url));
  expect(code).toContainEqual(expect.stringMatching(/pdf(\.legacy)?\.worker\.js$/));
  const sizes = await Promise.all(
    code.map(async (url) => gzipSync(await (await request.get(url)).body()).length),
  );
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`${total} gzipped bytes`);
  expect(total).toBeLessThanOrEqual(BUDGET);
});
