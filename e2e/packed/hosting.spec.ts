import { cmyk, PDFDocument } from '@cantoo/pdf-lib';
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.mjs';
import { APPS, WITH_ZONE } from './support/apps';
import { serveAssets, serveBuild } from './support/servers';
import { test, type Visitor } from './support/visitor';

/** The policies are read from the manual, so that it cannot promise what was not tested. */
const [POLICY, SECOND_ORIGIN_DIRECTIVES, ENGINES_DIRECTIVE] = [
  ...readFileSync(join(root, 'docs/content-security-policy.md'), 'utf8').matchAll(/```csp\s([^`]+)```/g),
].map(([, block]) => block.replace(/\s+/g, ' '));

function policyWith(directives: string, assetsUrl: string): string {
  const changes = directives.replaceAll('https://assets.example.com', new URL(assetsUrl).origin);
  return (
    changes + POLICY.replace(/([\w-]+)[^;]*;/g, (all, name) => (changes.includes(`${name} `) ? '' : all))
  );
}

/** One violation on purpose shows that the policy is in force and that reports arrive. It has to be the only one. */
async function expectNoViolation(visitor: Visitor, violations: string[]): Promise<void> {
  expect(visitor.problems).toEqual([]);
  await visitor.page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => violations).toEqual([expect.stringContaining('style-src-attr')]);
  await expect.poll(() => visitor.problems).toEqual([expect.stringContaining('inline style')]);
  visitor.problems.length = 0;
}

/** Opens the page again with a file that asks more of a policy: CMYK needs WebAssembly, and a field a data: image. */
async function readsDemandingFile(visitor: Visitor): Promise<void> {
  const file = await PDFDocument.create();
  const sheet = file.addPage();
  sheet.drawText('Page 1', { x: 72, y: 760, color: cmyk(1, 0.5, 0, 0.5) });
  file.getForm().createTextField('name').addToPage(sheet, { x: 72, y: 680 });
  const body = Buffer.from(await file.save());
  await visitor.page.route('**/x.pdf', (route) => route.fulfill({ body }));
  await visitor.page.reload();
  await visitor.seesPage(1);
  await expect(visitor.page.locator('.annotationLayer input')).toBeVisible();
  expect(visitor.requests).toContainEqual(expect.stringMatching(/\.wasm$/));
}

test('works under /a/b/, opened on a deep route', async ({ visitor }) => {
  await using site = await serveBuild(WITH_ZONE, { base: '/a/b/' });
  await visitor.open(`${site.url}reports/latest/view`);
  await visitor.reads();
  expect(visitor.requests).toContain(`${site.url}x.pdf`);
});

for (const app of APPS) {
  test(`${app.name} loads, finds, reads scans, edits and prints under the strict policy`, async ({
    visitor,
  }) => {
    expect(POLICY).not.toMatch(/'unsafe-(inline|eval)'/);
    expect(POLICY).toContain("require-trusted-types-for 'script'");
    await using site = await serveBuild(app, { policy: POLICY });
    await visitor.open(`${site.url}full`);
    await visitor.edits();
    await visitor.redacts();
    await visitor.prints();
    await visitor.open(`${site.url}full`);
    await visitor.reads();
    await visitor.open(`${site.url}scan`);
    await visitor.searchesScan();
    await visitor.open(`${site.url}custom`);
    await visitor.seesPage(1);
    await readsDemandingFile(visitor);
    await expectNoViolation(visitor, site.violations);
  });
}

test('takes its assets from a second origin, under the policy for that', async ({ visitor }) => {
  await using assets = await serveAssets(WITH_ZONE, { cors: true });
  await using site = await serveBuild(WITH_ZONE, {
    policy: policyWith(SECOND_ORIGIN_DIRECTIVES, assets.url),
  });
  const url = `${site.url}full?assetsUrl=${assets.url}`;
  await visitor.open(url, assets.url);
  await visitor.edits();
  await visitor.open(url);
  await visitor.reads();
  expect(visitor.requests.filter((url) => url.startsWith(`${site.url}ngx-pdf-lens/`))).toEqual([]);
  await readsDemandingFile(visitor);
  await expectNoViolation(visitor, site.violations);
});

test('reads scans and redacts with its assets on a second origin', async ({ visitor }) => {
  await using assets = await serveAssets(WITH_ZONE, { cors: true });
  const policy = policyWith(SECOND_ORIGIN_DIRECTIVES + ENGINES_DIRECTIVE, assets.url);
  await using site = await serveBuild(WITH_ZONE, { policy });
  await visitor.open(`${site.url}scan?assetsUrl=${assets.url}`, assets.url);
  await visitor.searchesScan();
  await visitor.open(`${site.url}full?assetsUrl=${assets.url}`, assets.url);
  await visitor.seesPage(1);
  await visitor.redacts();
  await expectNoViolation(visitor, site.violations);
});

test('names the URL and the fix when a second origin does not allow the app', async ({ page }) => {
  await using assets = await serveAssets(WITH_ZONE, { cors: false });
  await using site = await serveBuild(WITH_ZONE);
  await page.goto(`${site.url}full?assetsUrl=${assets.url}`);
  await expect(page.locator('pdf-status')).toContainText(assets.url);
  await expect(page.locator('pdf-status')).toContainText('Access-Control-Allow-Origin');
});

test('names the fix when the policy lacks our Trusted Types name', async ({ page }) => {
  await using site = await serveBuild(WITH_ZONE, { policy: POLICY.replace(' ngx-pdf-lens', '') });
  await page.goto(`${site.url}full`);
  await expect(page.locator('pdf-status')).toContainText('list ngx-pdf-lens in trusted-types');
});
