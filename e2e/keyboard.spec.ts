import type { Locator, Page } from '@playwright/test';
import { burst } from './support/burst';
import { boxOf, expect, generated, test } from './support/test';

/** Presses each key, and checks where the focus goes. */
async function walk(page: Page, ...steps: [key: string, focused: Locator][]): Promise<void> {
  for (const [key, focused] of steps) {
    await page.keyboard.press(key);
    await expect(focused, `after ${key}`).toBeFocused();
  }
}

test('the toolbar is one tab stop, and the menu returns the focus', async ({ page, viewer }) => {
  await viewer.open('/');
  const item = (name: string) => page.locator('[role^=menuitem]', { hasText: name });
  const more = viewer.button('More tools');
  await page.getByRole('button', { name: 'Hide source' }).focus();
  await walk(
    page,
    ['Tab', viewer.button('Sidebar')],
    ['ArrowRight', viewer.button('Find in document')],
    // Past "Previous page", which is disabled.
    ['ArrowRight', page.getByRole('textbox', { name: 'Page' })],
    ['Tab', viewer.scroller],
    ['Shift+Tab', page.getByRole('textbox', { name: 'Page' })],
  );
  await viewer.button('Next page').focus();
  await walk(
    page,
    ['ArrowRight', viewer.button('Zoom out')],
    ['ArrowRight', page.getByRole('combobox', { name: 'Zoom' })],
    ['ArrowRight', viewer.button('Zoom in')],
    ['Home', viewer.button('Sidebar')],
    ['ArrowLeft', more],
    ['Enter', item('First page')],
    ['ArrowUp', item('Document properties')],
    ['r', item('Rotate left')],
    ['Escape', more],
    ['ArrowDown', item('First page')],
    ['Tab', viewer.scroller],
    ['Shift+Tab', more],
    ['Space', item('First page')],
    ['End', item('Document properties')],
    ['Enter', viewer.button('Close')],
    ['Tab', viewer.button('Close')],
    ['Escape', more],
    ['Enter', item('First page')],
    ['ArrowDown', item('Last page')],
    ['Enter', more],
  );
  await viewer.expectPage(8);
  await expect(page.getByRole('combobox', { name: 'Zoom' }).locator(':checked')).toHaveText('Automatic');
  await expect(page.getByRole('menu')).toBeHidden();
});

test('tabs, thumbnails, tree and resizer', async ({ page, viewer }) => {
  await viewer.open('/');
  await viewer.pick(generated('fixtures/structure.pdf'));
  const tab = (name: string) => page.getByRole('tab', { name });
  const row = (name: string) => page.getByRole('treeitem', { name });
  await expect(row('Intro')).toBeVisible();
  await tab('Outline').focus();
  await walk(page, ['Tab', row('Intro')], ['ArrowDown', row('Chapter')], ['ArrowRight', row('Chapter')]);
  await expect(row('Chapter')).toHaveAttribute('aria-expanded', 'true');
  await walk(page, ['ArrowRight', row('Section A')], ['Enter', row('Section A')]);
  await viewer.expectPage(4);
  await walk(page, ['ArrowLeft', row('Chapter')], ['ArrowLeft', row('Chapter')]);
  await expect(row('Section A')).toBeHidden();
  await walk(
    page,
    ['End', row('Markup')],
    ['w', row('Website')],
    ['Shift+Tab', tab('Outline')],
    ['ArrowRight', tab('Attachments')],
    ['Home', tab('Thumbnails')],
  );
  await expect(tab('Thumbnails')).toHaveAttribute('aria-selected', 'true');

  const list = page.getByRole('listbox');
  await walk(page, ['Tab', list], ['Home', list], ['ArrowDown', list]);
  await viewer.expectPage(2);
  await expect(list.getByRole('option', { selected: true })).toHaveText('ii');

  const resizer = page.getByRole('separator');
  const width = () => page.locator('pdf-sidebar-frame').evaluate((frame: HTMLElement) => frame.offsetWidth);
  await walk(page, ['Tab', resizer], ['ArrowRight', resizer]);
  await expect.poll(width).toBe(260);
  await page.keyboard.press('Home');
  await expect.poll(width).toBe(180);
  const { middle } = await boxOf(resizer);
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  await page.mouse.move(middle.x + 100, middle.y);
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await width()) - 280)).toBeLessThan(5);
});

test('Ctrl+F, Enter and Escape, with letters left to the field', async ({ page, viewer }) => {
  await viewer.open('/');
  await viewer.button('Zoom in').focus();
  await walk(page, ['Control+f', viewer.findField]);
  await page.keyboard.type('refraction');
  await expect(viewer.findCount).toHaveText('1 of 3');
  await page.keyboard.press('Enter');
  await expect(viewer.findCount).toHaveText('2 of 3');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.press('Shift+Enter');
  await expect(viewer.findCount).toHaveText('3 of 3');
  await expect(viewer.root.getByText('Continued from the end')).toBeVisible();
  // "r" would have turned the pages.
  const { width, height } = await boxOf(viewer.sheet(3));
  expect(height).toBeGreaterThan(width);
  await walk(page, ['Escape', viewer.button('Zoom in')]);
  await expect(viewer.marks).toHaveCount(0);

  await page.getByRole('heading', { level: 1 }).click();
  await page.getByRole('toolbar').click({ position: { x: 2, y: 2 } });
  await walk(page, ['Control+f', viewer.findField]);
});

test('Escape closes the innermost thing, and the dialog of the app last', async ({ page, viewer }) => {
  await viewer.open('/print');
  await page.getByRole('button', { name: 'Open in a dialog' }).click();
  const dialog = page.getByRole('dialog', { name: 'Preview' });
  await dialog.getByRole('button', { name: 'Find in document' }).click();
  await expect(dialog.getByRole('searchbox')).toBeFocused();
  await dialog.getByRole('button', { name: 'More tools' }).click();
  await dialog.getByRole('menuitem', { name: 'Document properties' }).click();
  await dialog.locator('pdf-dialog').click({ position: { x: 20, y: 20 } });
  await page.keyboard.press('Escape');
  await expect(dialog.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Enter');
  for (const innermost of [dialog.getByRole('menu'), dialog.getByRole('searchbox'), dialog]) {
    await expect(innermost).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(innermost).toBeHidden();
  }
});

test.describe('keys that come faster than frames', () => {
  test.beforeEach(async ({ page, viewer }) => {
    await page.clock.install();
    await viewer.open('/');
  });

  test('step through a list', async ({ page, viewer }) => {
    await viewer.button('Sidebar').click();
    await page.getByRole('tab', { name: 'Thumbnails' }).click();
    await page.getByRole('listbox').focus();
    await burst(page, 'End', 'ArrowUp', 'ArrowUp');
    await viewer.expectPage(6);
  });

  test('follow the tree as it opens and closes', async ({ page, viewer }) => {
    await viewer.pick(generated('fixtures/structure.pdf'));
    const row = (name: string) => page.getByRole('treeitem', { name });
    await row('Chapter').focus();
    await burst(page, 'ArrowRight', 'ArrowRight');
    await expect(row('Section A')).toBeFocused();
    await burst(page, 'ArrowLeft', 'ArrowLeft', 'ArrowDown');
    await expect(row('Website')).toBeFocused();
  });

  test('reach the menu that the first one opens', async ({ page, viewer }) => {
    await viewer.button('More tools').focus();
    // The menu's code comes after the first page, and the closed menu with it.
    await expect(viewer.root.locator('pdf-secondary-toolbar')).toBeAttached();
    await burst(page, 'Enter', 'ArrowDown', 'Enter');
    await viewer.expectPage(8);
  });

  test('are typed into the findbar, and are no shortcuts', async ({ page, viewer }) => {
    await viewer.scroller.focus();
    await burst(page, 'Control+f', ...'refraction');
    await expect(viewer.findField).toHaveValue('refraction');
    await expect(viewer.findCount).toHaveText('1 of 3');
    const { width, height } = await boxOf(viewer.sheet(3));
    expect(height).toBeGreaterThan(width);
  });
});

test('shortcuts can be remapped and switched off', async ({ page, viewer }) => {
  await viewer.open('/input');
  await viewer.scroller.focus();
  for (const key of 'ddnrda') await page.keyboard.press(key);
  await viewer.expectPage(3);
  const { width, height } = await boxOf(viewer.sheet(3));
  expect(height).toBeGreaterThan(width);
  await page.keyboard.press('h');
  await expect(page.getByLabel('Tool', { exact: false }).first()).toHaveValue('hand');
  await walk(page, ['/', viewer.findField]);
  await expect(viewer.findField).toHaveValue('');
});
