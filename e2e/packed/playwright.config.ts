import { defineConfig } from '@playwright/test';
import showcase from '../../playwright.config';

// While working on these tests, run `--project install` with KEEP_APPS=1 once, then `--project apps --no-deps`.
export default defineConfig({
  timeout: showcase.timeout,
  expect: showcase.expect,
  forbidOnly: true,
  workers: 2,
  reporter: 'list',
  outputDir: '../../test-results/packed',
  use: { viewport: showcase.use?.viewport, launchOptions: showcase.use?.launchOptions },
  projects: [
    { name: 'schematic', testMatch: 'ng-add.spec.ts' },
    {
      name: 'install',
      testMatch: 'install.setup.ts',
      fullyParallel: true,
      timeout: 20 * 60_000,
      teardown: 'remove',
    },
    {
      name: 'apps',
      testIgnore: ['ng-add.spec.ts', 'busy-*.spec.ts', 'sources/**'],
      dependencies: ['install'],
    },
    { name: 'busy-install', testMatch: 'busy.setup.ts', timeout: 20 * 60_000, dependencies: ['install'] },
    { name: 'busy', testMatch: 'busy-*.spec.ts', dependencies: ['busy-install'] },
    { name: 'remove', testMatch: 'remove.teardown.ts' },
  ],
});
