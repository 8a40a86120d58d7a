import { Fingers, type Point } from './support/fingers';
import { boxOf, expect, generated, nextFrames, test, type Viewer } from './support/test';

/** Notes the spot of a page under a point. What it gives checks the page's growth, and that the spot has stayed. */
async function watchSpot(viewer: Viewer, number: number, { x, y }: Point) {
  const before = await boxOf(viewer.sheet(number));
  return async (growth: number) => {
    const width = async () => (await boxOf(viewer.sheet(number))).width;
    await expect.poll(async () => (await width()) / before.width).toBeCloseTo(growth, 1);
    await nextFrames(viewer.page);
    const now = await boxOf(viewer.sheet(number));
    const driftX = now.x + ((x - before.x) * now.width) / before.width - x;
    const driftY = now.y + ((y - before.y) * now.height) / before.height - y;
    expect(Math.hypot(driftX, driftY)).toBeLessThan(5);
  };
}

const sharpness = (viewer: Viewer, number: number) =>
  viewer
    .sheet(number)
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth);

async function offCentre(viewer: Viewer): Promise<Point> {
  const { middle } = await boxOf(viewer.scroller);
  return { x: Math.round(middle.x + 90), y: Math.round(middle.y - 130) };
}

test('Ctrl+wheel zooms about the pointer with [(zoom)] bound', async ({ page, viewer }) => {
  await viewer.open('/input');
  await viewer.goTo(3);
  const point = await offCentre(viewer);
  const expectGrowth = await watchSpot(viewer, 3, point);
  await page.mouse.move(point.x, point.y);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < 6; notch++) await page.mouse.wheel(0, -100);
  await expectGrowth(2.46);
  await expect(page.locator('.controls output')).toHaveText(/zoom \d/);
  await expect.poll(() => sharpness(viewer, 3)).toBeCloseTo(1, 1);
  await expectGrowth(2.46);
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, 100);
  await expectGrowth(1.57);
});

test('the hand tool drags the pages, and the select tool selects', async ({ page, viewer }) => {
  await viewer.open('/input');
  const dragUp = async () => {
    const { middle } = await boxOf(viewer.sheet(1).getByText('A lens is a piece'));
    await page.mouse.move(middle.x, middle.y);
    await page.mouse.down();
    await page.mouse.move(middle.x, middle.y - 120, { steps: 4 });
    await page.mouse.up();
    await page.mouse.move(middle.x, middle.y);
    return viewer.scroller.evaluate(({ scrollTop }) => [scrollTop, String(getSelection()) !== '']);
  };
  await viewer.choose('Move by dragging');
  await expect(viewer.scroller).toHaveCSS('cursor', 'grab');
  expect(await dragUp()).toEqual([120, false]);

  // The scrollbar is still a scrollbar: its thumb moves the pages the other way.
  await page.getByRole('combobox', { name: 'Zoom' }).selectOption({ label: '150%' });
  const { x, y, height } = await boxOf(viewer.scroller);
  await expect.poll(async () => (await boxOf(viewer.sheet(1))).width).toBeGreaterThan(1100);
  const top = await viewer.scroller.evaluate((scroller) => {
    scroller.scrollLeft = 0;
    return scroller.scrollTop;
  });
  await nextFrames(page);
  await page.mouse.move(x + 100, y + height - 5);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + height - 25, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => viewer.scroller.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(100);
  expect(await viewer.scroller.evaluate(({ scrollTop }) => scrollTop)).toBe(top);

  await page.getByRole('combobox', { name: 'Zoom' }).selectOption({ label: 'Page width' });
  await viewer.choose('Select text');
  await expect(viewer.scroller).not.toHaveCSS('cursor', 'grab');
  await viewer.scroller.evaluate((scroller) => scroller.scrollTo(0, 0));
  expect(await dragUp()).toEqual([0, true]);
});

test('a dropped file opens, unless that is switched off', async ({ page, viewer }) => {
  await viewer.open('/input');
  const session = await page.context().newCDPSession(page);
  const { middle } = await boxOf(viewer.scroller);
  const data = { items: [], files: [generated('fixtures/pages-3.pdf')], dragOperationsMask: 1 };
  const drag = async (...types: ('dragEnter' | 'dragOver' | 'drop' | 'dragCancel')[]) => {
    for (const type of types) await session.send('Input.dispatchDragEvent', { type, data, ...middle });
    await nextFrames(page);
  };
  const hint = viewer.root.getByText('Drop the PDF');
  await page.getByLabel('Drop to open').uncheck();
  await nextFrames(page);
  await drag('dragEnter', 'dragOver');
  await expect(hint).toBeHidden();
  await drag('dragCancel');
  await page.getByLabel('Drop to open').check();
  await nextFrames(page);
  await drag('dragEnter', 'dragOver');
  await expect(hint).toBeVisible();
  await drag('drop');
  await expect(viewer.root.getByText('of 3', { exact: true })).toBeVisible();
  await expect(hint).toBeHidden();
});

for (const reducedMotion of ['no-preference', 'reduce'] as const) {
  test(`a book turns by click and key, with motion set to ${reducedMotion}`, async ({ page, viewer }) => {
    await page.emulateMedia({ reducedMotion });
    await viewer.open('/layouts');
    // Held still, an animation stays to be counted however slow the machine is.
    const session = await page.context().newCDPSession(page);
    await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
    const { middle } = await boxOf(viewer.scroller);
    await page.mouse.click(middle.x + 200, middle.y + 150);
    await viewer.expectPage(4);
    const turning = await viewer.sheet(4).evaluate((leaf) => leaf.getAnimations().length);
    expect(turning).toBe(reducedMotion === 'reduce' ? 0 : 1);
    await session.send('Animation.setPlaybackRate', { playbackRate: 1 });
    await expect(viewer.root.locator('.page')).toHaveCount(2);
    await page.keyboard.press('ArrowRight');
    await viewer.expectPage(6);
    await page.mouse.click(middle.x - 200, middle.y + 150);
    await viewer.expectPage(4);

    const expectRightToLeft = (first: number) =>
      expect
        .poll(async () => (await boxOf(viewer.sheet(first))).x - (await boxOf(viewer.sheet(first + 1))).x)
        .toBeGreaterThan(200);
    await page.getByLabel('Right to left').check();
    await expectRightToLeft(4);
    await viewer.scroller.press('ArrowLeft');
    await viewer.expectPage(6);
    await expectRightToLeft(6);
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a pinch and a double tap zoom about the fingers with [(zoom)] bound', async ({ page, viewer }) => {
    await viewer.open('/input');
    await viewer.goTo(3);
    const fingers = await Fingers.on(page);
    const point = await offCentre(viewer);
    const expectGrowth = await watchSpot(viewer, 3, point);
    await fingers.doubleTap(point);
    await expectGrowth(2);
    await fingers.doubleTap(point);
    await expectGrowth(1);
    await expect(page.locator('.controls output')).toHaveText('zoom page-width');

    await fingers.pinch(point, 100, 250);
    await expectGrowth(2.5);
    await fingers.lift();
    await expect.poll(() => sharpness(viewer, 3)).toBeCloseTo(1, 1);
    await expectGrowth(2.5);
    expect(await page.evaluate(() => visualViewport?.scale)).toBe(1);
  });

  test('a swipe turns a book and a single page', async ({ page, viewer }) => {
    await viewer.open('/layouts');
    const fingers = await Fingers.on(page);
    const { middle } = await boxOf(viewer.scroller);
    await fingers.swipe(middle, -150);
    await viewer.expectPage(4);
    await page.getByLabel('Scroll mode').selectOption('page');
    await expect(viewer.root.locator('.page')).toHaveCount(1);
    await fingers.swipe(middle, -150);
    await viewer.expectPage(5);
    await fingers.swipe(middle, 150);
    await viewer.expectPage(4);
  });

  test('a presentation turns by key, click, wheel and swipe, and restores the view', async ({
    page,
    viewer,
  }) => {
    await viewer.open('/presentation');
    const before = await boxOf(viewer.sheet(1));
    await page.getByRole('button', { name: 'Start the show' }).click();
    await expect(page.locator('pdf-viewer:fullscreen .page')).toHaveCount(1);
    await expect(page.getByRole('toolbar')).toBeHidden();
    await expect.poll(async () => (await boxOf(viewer.sheet(1))).height).toBeGreaterThan(850);
    const { middle } = await boxOf(viewer.scroller);
    const fingers = await Fingers.on(page);
    const moves: [() => Promise<void>, number][] = [
      [() => page.keyboard.press('Space'), 2],
      [() => page.keyboard.press('ArrowRight'), 3],
      [() => page.mouse.click(middle.x, middle.y), 4],
      [() => page.mouse.wheel(0, 100), 5],
      [() => fingers.swipe(middle, -200), 6],
      [() => page.keyboard.press('PageUp'), 5],
    ];
    for (const [move, number] of moves) {
      await move();
      await viewer.expectPage(number);
    }
    await page.keyboard.press('Escape');
    await expect(page.locator(':fullscreen')).toHaveCount(0);
    await expect.poll(async () => (await boxOf(viewer.sheet(5))).width).toBe(before.width);
    await viewer.expectPage(5);
    await expect(viewer.sheet(5)).toBeInViewport();
    expect((await boxOf(viewer.sheet(6))).y).toBe((await boxOf(viewer.sheet(5))).y);
  });
});
