import { expect } from '@playwright/test';
import { WITH_SERVER, WITH_ZONE } from './support/apps';
import { ngServe } from './support/servers';
import { test } from './support/visitor';

// Each of these starts with a build.
test.describe.configure({ mode: 'parallel', timeout: 10 * 60_000 });

/** NG0751 only says that hot reloading makes `@defer` eager. */
const COMPLAINT = /\b(warning|error)\b|NG0(?!751)\d+/i;

test(`${WITH_ZONE.name} works under ng serve`, async ({ visitor }) => {
  await using site = await ngServe(WITH_ZONE);
  await visitor.open(site.url);
  await visitor.reads();
  await visitor.open(`${site.url}custom`);
  await visitor.seesPage(1);
  expect(site.output()).not.toMatch(COMPLAINT);
});

// Only in development does Angular compare the server's DOM with the browser's, and warn.
test(`${WITH_SERVER.name} works under ng serve, and hydrates`, async ({ visitor, page, request }) => {
  await using site = await ngServe(WITH_SERVER);
  const hydrated = /Angular hydrated [1-9]/;
  const open = async (route: string, rendered: string) => {
    expect(await (await request.get(site.url + route)).text()).toContain(rendered);
    visitor.logs.length = 0;
    await visitor.open(site.url + route);
    await expect.poll(() => visitor.logs.join()).toMatch(hydrated);
  };

  await open('', 'aria-label="Zoom in"');
  await visitor.reads();

  await open('custom', 'aria-label="Nächste Seite"');
  await visitor.seesPage(1);
  await page.getByRole('tab', { name: 'Notes' }).click();
  await expect(page.getByText('No notes yet')).toBeVisible();
  await expect(page.locator('pdf-page-area')).toHaveCount(1);

  await open('full', 'aria-label="Zoom in"');
  await visitor.edits();
  await visitor.redacts();

  await open('deferred', '>Show</button>');
  await page.getByRole('button', { name: 'Show' }).click();
  await visitor.seesPage(1);

  await open('dormant', 'aria-label="Zoom in"');
  await expect(page.locator('.page')).toHaveCount(0);
  await page.locator('pdf-viewer').click();
  await visitor.seesPage(1);

  expect(site.output()).not.toMatch(COMPLAINT);
});
