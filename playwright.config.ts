import { defineConfig } from '@playwright/test';

const port = Number(process.env['E2E_PORT'] ?? 4310);

export default defineConfig({
  testDir: 'e2e',
  testIgnore: '**/e2e/packed/**',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  workers: 2,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1280, height: 900 },
    launchOptions: {
      executablePath: process.env['CHROME_BIN'],
      // An emulated GPU is slower than none.
      args: ['--disable-gpu'],
      // Scrollbars take room and input, as they do for most readers.
      ignoreDefaultArgs: ['--hide-scrollbars'],
    },
  },
  webServer: { command: `node e2e/serve.mjs ${port}`, port },
});
