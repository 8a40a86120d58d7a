import { boxOf, expect, generated, nextFrames, test } from './support/test';

test('an external link asks first, can be cancelled, and opens with no opener', async ({
  page,
  context,
  viewer,
}) => {
  const visits: (string | undefined)[] = [];
  await context.route('https://example.org/**', (route) => {
    if (route.request().isNavigationRequest()) visits.push(route.request().headers()['referer']);
    return route.fulfill({ contentType: 'text/html', body: '<title>Mock</title>' });
  });
  await viewer.open('/links#page=7');
  const link = viewer.root.getByRole('link', { name: 'example.org' }).first();
  const expectTab = async (open: () => Promise<void>) => {
    const [tab] = await Promise.all([context.waitForEvent('page'), open()]);
    await expect(tab).toHaveTitle('Mock');
    expect(await tab.evaluate(() => window.opener)).toBeNull();
    await tab.close();
  };

  await link.click();
  await expect(page.getByRole('dialog')).toContainText('https://example.org/');
  await viewer.button('Cancel').click();
  await expect(link).toBeFocused();
  await link.click();
  await expectTab(() => viewer.button('Open').click());
  await page.getByLabel('Ask first').uncheck();
  await page.getByLabel('Cancel all links').check();
  await nextFrames(page);
  await link.click();
  await page.getByLabel('Cancel all links').uncheck();
  await nextFrames(page);
  await expectTab(() => link.click());
  // Two visits for four clicks, neither with a referrer.
  expect(visits).toEqual([undefined, undefined]);
});

test('jumps have their own history, and the hash is followed on request', async ({ page, viewer }) => {
  await viewer.open('/links#nameddest=contents');
  await viewer.expectPage(2);
  const browserHistory = () => page.evaluate(() => [history.length, history.state, location.href]);
  const before = await browserHistory();
  await viewer.sheet(2).locator('.linkAnnotation a').last().click();
  await viewer.expectPage(8);
  await viewer.button('Back').click();
  await viewer.expectPage(2);
  await viewer.scroller.press('Alt+ArrowRight');
  await viewer.expectPage(8);
  expect(await browserHistory()).toEqual(before);

  await page.getByRole('link', { name: '#page=4&zoom=150' }).click();
  await viewer.expectPage(4);
  await expect.poll(async () => (await boxOf(viewer.sheet(4))).width / 793.7).toBeCloseTo(1.5, 2);
  await page.getByRole('link', { name: '#search=meniscus' }).click();
  await expect(viewer.findField).toHaveValue('meniscus');
  await viewer.expectPage(5);
  await page.goBack();
  await viewer.expectPage(4);

  await viewer.open('/#page=5');
  await viewer.expectPage(1);
});

test('in the infinite layout the host scrolls, and few pages have a canvas', async ({ page, viewer }) => {
  await viewer.open('/layouts');
  await viewer.pick(generated('fixtures/pages-30.pdf'));
  await page.getByLabel('Scroll mode').selectOption('infinite');
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(20_000);
  const { x, width } = await boxOf(viewer.scroller);
  await page.mouse.move(x + width / 2, 500);
  for (let number = 3; number <= 27; number += 3) {
    await page.mouse.wheel(0, (await boxOf(viewer.sheet(number))).y - 60);
    await viewer.expectPage(number);
    await viewer.painted(number);
  }
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(20_000);
  await expect(page.getByRole('toolbar')).toBeInViewport();
  expect(await viewer.scroller.locator('canvas').count()).toBeLessThanOrEqual(10);
  await viewer.button('Next page').click();
  await expect(viewer.sheet(28).getByText('Page 28')).toBeInViewport();
});

test('the view outlasts a reload, a new document and damaged storage', async ({ page, viewer }) => {
  await viewer.open('/keep-place');
  await page.getByRole('combobox', { name: 'Zoom' }).selectOption({ label: '150%' });
  await viewer.goTo(5);
  await viewer.scroller.evaluate((scroller) => scroller.scrollBy(0, 333));
  await nextFrames(page);
  const before = await boxOf(viewer.sheet(5));
  await page.reload();
  await viewer.painted(5);
  const after = await boxOf(viewer.sheet(5));
  expect(after.width).toBe(before.width);
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(2);
  await expect(viewer.sheet(1).locator('canvas')).toHaveCount(0);

  await page.getByRole('button', { name: 'Swap the document' }).click();
  await expect(viewer.sheet(5)).toContainText('quick brown fox');
  await viewer.expectPage(5);

  await page.addInitScript(() => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, '{')));
  await page.reload();
  await viewer.painted(1);
  await viewer.expectPage(1);
});
