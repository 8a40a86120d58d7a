import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, generated, test, type Viewer } from './support/test';

async function expectAccessible(
  page: Page,
  state: string,
  axe = new AxeBuilder({ page }).include('pdf-viewer'),
) {
  const { violations, passes } = await axe.setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
  );
  expect.soft(found, state).toEqual([]);
  expect(
    passes.map(({ id }) => id),
    state,
  ).toContain('color-contrast');
}

async function dismiss(page: Page, role: 'dialog' | 'menu'): Promise<void> {
  await page.keyboard.press('Escape');
  await expect(page.getByRole(role)).toBeHidden();
}

async function openFindbar(viewer: Viewer): Promise<void> {
  await viewer.button('Find in document').click();
  await viewer.button('Search options').click();
  await viewer.root.getByRole('combobox', { name: 'Search mode' }).selectOption({ label: 'Any word' });
  await viewer.findField.fill('glass ray');
  await expect(viewer.root.locator('.pdf-term')).toHaveCount(2);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('axe finds nothing in groups, menus, a bar at the side or controls outside', async ({
      page,
      viewer,
    }) => {
      test.slow();
      await viewer.open('/groups');
      await viewer.button('Export').click();
      await expect(page.getByRole('menu')).toBeVisible();
      await expectAccessible(page, 'dropdown');
      await dismiss(page, 'menu');
      await viewer.open('/toolbar-position');
      await expectAccessible(page, 'vertical');
      await viewer.open('/outside');
      await expectAccessible(page, 'outside', new AxeBuilder({ page }).include('.pdf-controls'));
      await page.setViewportSize({ width: 300, height: 740 });
      await viewer.open('/groups');
      await viewer.button('More tools').click();
      await page.getByRole('menuitem', { name: 'Export' }).click();
      await expect(page.getByRole('menu', { name: 'Export' })).toBeVisible();
      await expectAccessible(page, 'submenu');
    });

    test('axe finds nothing in any panel or dialog', async ({ page, viewer }) => {
      test.slow();
      await viewer.open('/links#page=7');
      await expect(viewer.sheet(8).getByRole('textbox', { name: 'address' })).toBeAttached();
      await viewer.root.getByRole('link', { name: 'example.org' }).first().click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessible(page, 'link dialog');
      await dismiss(page, 'dialog');

      await openFindbar(viewer);
      await viewer.button('Sidebar').click();
      for (const name of ['Thumbnails', 'Outline', 'Attachments', 'Layers', 'Search results']) {
        await page.getByRole('tab', { name }).click();
        await expect(page.getByRole('tabpanel', { name })).toHaveText(/\w/);
        await expectAccessible(page, name, new AxeBuilder({ page }).include('pdf-sidebar-frame'));
      }
      await viewer.button('More tools').click();
      await expect(page.getByRole('menu')).toBeVisible();
      await expectAccessible(page, 'the whole app, with findbar and menu', new AxeBuilder({ page }));
      await page.getByRole('menuitem', { name: 'Document properties' }).click();
      await expect(page.getByRole('dialog')).toContainText('sample.pdf');
      const dialog = () => new AxeBuilder({ page }).include('pdf-dialog');
      await expectAccessible(page, 'properties', dialog());
      await dismiss(page, 'dialog');

      await viewer.button('Close').click();
      await viewer.goTo(8);
      await viewer.sheet(8).getByRole('textbox', { name: 'address' }).fill('Unsaved');
      // Long enough that it is still being prepared for print while axe looks.
      await viewer.pick(generated('fixtures/pages-2415.pdf'), async () => {
        await expect(viewer.button('Discard changes')).toBeVisible();
        await expectAccessible(page, 'unsaved changes', dialog());
        await viewer.button('Discard changes').click();
      });
      await viewer.choose('Print');
      await expect(page.getByRole('dialog')).toContainText('Preparing page');
      await expectAccessible(page, 'print progress', dialog());
      await viewer.button('Cancel').click();

      await page.getByRole('link', { name: 'Sources and errors' }).click();
      await page.getByRole('button', { name: 'Locked' }).click();
      await page.getByLabel('Password').fill('guess');
      await viewer.button('Open').click();
      await expect(page.getByRole('alert')).toContainText('not right');
      await expectAccessible(page, 'password');
      await viewer.button('Cancel').click();
      await expect(viewer.button('Try again')).toBeVisible();
      await expectAccessible(page, 'error');
    });
  });
}

test('each pair of system and viewer theme is readable', async ({ page, viewer }) => {
  await viewer.open('/themes');
  await openFindbar(viewer);
  await page.getByRole('tab', { name: 'Search results' }).click();
  for (const colorScheme of ['light', 'dark'] as const) {
    for (const [theme, surface] of Object.entries({ light: 'rgb(255, 255, 255)', dark: 'rgb(34, 37, 43)' })) {
      await page.emulateMedia({ colorScheme });
      await page.getByRole('combobox', { name: 'Theme' }).selectOption(theme);
      await expect(page.getByRole('toolbar')).toHaveCSS('background-color', surface);
      await expect(viewer.sheet(1)).toHaveCSS('color-scheme', 'light');
      await viewer.button('More tools').click();
      await expect(page.getByRole('menu')).toBeVisible();
      const axe = new AxeBuilder({ page }).include('pdf-viewer').withRules('color-contrast');
      await expectAccessible(page, `${theme} on ${colorScheme}`, axe);
      await dismiss(page, 'menu');
    }
  }
});
