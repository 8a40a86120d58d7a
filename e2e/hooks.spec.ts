import { boxOf, expect, test } from './support/test';

test('customToolbar', async ({ viewer }) => {
  await viewer.open('/custom-toolbar');
  await expect(viewer.root.getByRole('toolbar')).toContainText('A Field Guide to Lenses');
  await expect(viewer.button('Zoom in')).toHaveCount(0);
  await viewer.button('Last page').click();
  await viewer.expectPage(8);
});

test('customFreeFloatingBar', async ({ viewer }) => {
  await viewer.open('/custom-floating-bar');
  await expect(viewer.root.getByRole('toolbar')).toHaveCount(0);
  const before = await boxOf(viewer.button('Next page'));
  await viewer.button('Next page').click();
  await viewer.expectPage(2);
  expect(await boxOf(viewer.button('Next page'))).toEqual(before);
});

test('customSecondaryToolbar', async ({ page, viewer }) => {
  await viewer.open('/custom-menu');
  await viewer.button('More tools').click();
  const items = page.getByRole('menuitem');
  await expect(items).toHaveText(['Go to the order form', 'Rotate right', 'Document properties']);
  await items.first().click();
  await viewer.expectPage(8);
  await expect(page.getByRole('menu')).toBeHidden();
});

test('customFindbar', async ({ page, viewer }) => {
  await viewer.open('/custom-findbar');
  await expect(page.locator('pdf-findbar')).toHaveCount(0);
  await viewer.button('refraction').click();
  await expect(viewer.findField).toHaveValue('refraction');
  await expect(viewer.findCount).toHaveText('1 of 3');
  await viewer.button('Next match').click();
  await viewer.expectPage(3);
});

test('customFindbarButtons', async ({ page, viewer }) => {
  await viewer.open('/custom-find-buttons');
  await expect(viewer.button('Search options')).toHaveCount(0);
  await viewer.findField.fill('Diamond');
  await expect(viewer.findCount).toHaveText('1 of 1');
  await page.getByText('Match case', { exact: true }).click();
  await viewer.findField.fill('diamond');
  await expect(viewer.root.getByText('No matches')).toBeVisible();
});

test('customFindbarInputArea', async ({ page, viewer }) => {
  await viewer.open('/custom-find-input');
  await expect(viewer.findField).toHaveCount(0);
  await page.getByLabel('Topic').selectOption('refraction');
  await expect(viewer.findCount).toHaveText('1 of 3');
});

test('customSidebar', async ({ page, viewer }) => {
  await viewer.open('/custom-sidebar');
  await expect(page.getByRole('tablist')).toHaveCount(0);
  await expect(page.locator('.cover canvas')).toBeVisible();
  await page.getByRole('treeitem', { name: 'Aperture' }).click();
  await viewer.expectPage(6);
});

test('customThumbnail', async ({ page, viewer }) => {
  await viewer.open('/custom-thumbnail');
  await expect(page.locator('.current')).toHaveText('Page 1 · 3 found');
  await page.getByRole('option', { name: 'Page 2' }).click();
  await viewer.expectPage(2);
  await expect(page.locator('.current')).toHaveText('Page 2 · 1 found');
});

test('customPdfViewer', async ({ page, viewer }) => {
  await viewer.open('/custom-layout');
  const area = await boxOf(viewer.scroller);
  expect((await boxOf(page.getByRole('toolbar'))).y).toBeGreaterThanOrEqual(area.y + area.height - 1);
  expect((await boxOf(page.getByRole('listbox'))).x).toBeGreaterThanOrEqual(area.x + area.width - 1);
  await page.getByRole('listbox').getByRole('option', { name: '3' }).click();
  await viewer.expectPage(3);
  await viewer.button('Find in document').click();
  await expect(viewer.findField).toBeFocused();
});

test('a UI from the services alone', async ({ page, viewer }) => {
  await viewer.open('/services');
  await expect(page.locator('.pdf-button')).toHaveCount(0);
  await viewer.button('On').click();
  await expect(viewer.root.getByText('2 / 8')).toBeVisible();
  await page.getByLabel('Chapter').selectOption('§ 4 Aperture');
  await expect(viewer.root.getByText('6 / 8')).toBeVisible();
  await page.getByRole('searchbox').fill('Hubble');
  await expect(viewer.root.getByText('Hit 1 of 1')).toBeVisible();
  await expect(viewer.marks).toBeInViewport();
});

test('pdfPageOverlay is made near the view, and zooms and turns with its page', async ({ page, viewer }) => {
  await viewer.open('/page-overlay');
  const stamp = viewer.sheet(1).locator('.stamp');
  await expect(stamp).toHaveText('Draft 1');
  await expect(viewer.sheet(6).locator('.stamp')).toHaveCount(0);
  const { width } = await boxOf(stamp);
  await page.getByLabel('Zoom', { exact: true }).selectOption({ label: '200%' });
  await expect.poll(async () => (await boxOf(stamp)).width).toBeGreaterThan(2 * width);
  await viewer.choose('Rotate right');
  // The top right corner becomes the bottom right one.
  await expect(async () => {
    const [own, sheet] = [await boxOf(stamp), await boxOf(viewer.sheet(1))];
    expect(own.height).toBeGreaterThan(own.width);
    expect((own.x - sheet.x) / sheet.width).toBeGreaterThan(0.85);
    expect((own.y - sheet.y) / sheet.height).toBeGreaterThan(0.7);
  }).toPass();
});

test('the empty, loading and error templates', async ({ page, viewer }) => {
  await viewer.open('/states');
  await page.getByRole('button', { name: 'A damaged file' }).click();
  await expect(page.getByRole('alert')).toHaveText('That did not work (damaged)');
  await page.getByRole('button', { name: 'Nothing' }).click();
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/sample.pdf', (route) => released.then(() => route.continue()));
  await viewer.button('Read the guide').click();
  await expect(page.getByRole('heading', { name: 'Fetching your document' })).toBeVisible();
  release();
  await viewer.painted();
  await expect(page.getByRole('heading', { level: 2 })).toHaveCount(0);
});

test('a sidebar tab of the app', async ({ page, viewer }) => {
  await viewer.open('/sidebar-tab');
  await page.getByRole('tabpanel', { name: 'Notes' }).getByRole('button', { name: 'Redraw' }).click();
  await viewer.expectPage(4);
});

test('shy buttons of the app keep their state as they move to the menu', async ({ page, viewer }) => {
  await viewer.open('/shy-buttons');
  await viewer.button('Bookmark this page').click();
  await page.getByLabel('Width', { exact: true }).fill('30');
  await expect(viewer.button('Bookmark this page')).toBeHidden();
  await viewer.button('More tools').click();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Bookmark this page' })).toBeChecked();
  await page.getByRole('menu').getByRole('combobox', { name: 'Status' }).selectOption('Final');
  await expect(page.locator('.controls output')).toHaveText('Final');
  await page.getByRole('menuitem', { name: 'Contents' }).click();
  await expect(viewer.root.getByRole('textbox', { name: 'Page' })).toHaveValue('2');
  await page.getByLabel('May approve').uncheck();
  await expect(viewer.root.getByLabel('Approve')).toHaveCount(0);
});
