import { expect, type Page } from '@playwright/test';
import { burst } from '../support/burst';
import { WITH_ZONE } from './support/apps';
import { serveBuild } from './support/servers';
import { test, type Visitor } from './support/visitor';

const FRAMES = 60;

/** Moves the mouse and turns its wheel, once in each frame. */
async function scroll(page: Page, pixels: number): Promise<void> {
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.mouse.move(640 + frame, 300);
    await page.mouse.wheel(0, pixels / FRAMES);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

async function checksDuring(visitor: Visitor, action: () => Promise<void>): Promise<number> {
  const before = await visitor.probe();
  await action();
  return (await visitor.probe()).checks - before.checks;
}

test('with zone.js, scrolling and painting do not check the whole app on each frame', async ({
  visitor,
  page,
}) => {
  await using site = await serveBuild(WITH_ZONE);
  await visitor.open(`${site.url}full`);
  await visitor.seesPage(1);
  await visitor.seesPage(2);
  await expect.poll(() => visitor.probe()).toMatchObject({ isStable: true });

  const withinPage = await checksDuring(visitor, () => scroll(page, 120));
  expect(await page.locator('.pdf-scroller').evaluate((element) => element.scrollTop)).toBeGreaterThan(60);

  const pageHeight = await page
    .locator('.page')
    .first()
    .evaluate((element) => element.clientHeight);
  const acrossPages = await checksDuring(visitor, async () => {
    await scroll(page, 3 * pageHeight);
    await visitor.seesPage(4);
  });
  expect(withinPage).toBeLessThanOrEqual(2);
  // The page number and the set of pages in view do change, a few times for each page.
  expect(acrossPages).toBeGreaterThan(0);
  expect(acrossPages).toBeLessThan(FRAMES / 2);
});

test('with zone.js, keys that come faster than frames reach the findbar', async ({ visitor, page }) => {
  await using site = await serveBuild(WITH_ZONE);
  await page.clock.install();
  await visitor.open(`${site.url}full`);
  await visitor.seesPage(1);
  await page.locator('.pdf-scroller').focus();
  await burst(page, 'Control+f', ...'lazy dog');
  await expect(page.getByRole('searchbox')).toHaveValue('lazy dog');
  await expect(page.locator('pdf-find-results-count')).toHaveText('1 of 30');
});

test('a zoneless app works with zone.js loaded', async ({ visitor, page }) => {
  await using site = await serveBuild(WITH_ZONE);
  await visitor.open(`${site.url}full?zoneless`);
  expect(await page.evaluate('Zone.root.name')).toBe('<root>');
  await visitor.reads();
});
