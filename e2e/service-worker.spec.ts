import { Generator } from '@angular/service-worker/config';
import { expect, type Page, test } from '@playwright/test';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { sendFile } from '../scripts/lib/file-server.cjs';
import { root } from '../scripts/lib/workspace.mjs';
import { generated, Viewer } from './support/test';

const showcase = join(root, 'dist/showcase/browser');

/** The showcase's files by URL, with a document so large that the viewer tries parts at once. */
function filesOfApp(largeFile: string): Map<string, string> {
  const names = (readdirSync(showcase, { recursive: true }) as string[]).filter((name) =>
    statSync(join(showcase, name)).isFile(),
  );
  const files = new Map(names.map((name) => [`/${name.replaceAll('\\', '/')}`, join(showcase, name)]));
  return files.set('/sample.pdf', largeFile);
}

/** Serves the app with Angular's own service worker, and the manifest that Angular makes of a configuration. */
async function serveApp(files: Map<string, string>, { assetGroups = [], dataGroups = [] }) {
  const generator = new Generator(
    {
      list: async () => [...files.keys()],
      read: async (path) => readFileSync(files.get(path)!, 'utf8'),
      hash: async (path) =>
        createHash('sha1')
          .update(readFileSync(files.get(path)!))
          .digest('hex'),
      write: async () => undefined,
    },
    '/',
  );
  const app = { name: 'app', installMode: 'lazy', resources: { files: ['/**', '!/*.pdf'] } } as const;
  const manifest = await generator.process({
    index: '/index.html',
    assetGroups: [app, ...assetGroups],
    dataGroups,
  });
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    if (pathname === '/ngsw.json') return void response.end(JSON.stringify(manifest));
    const worker =
      pathname === '/ngsw-worker.js' && join(root, 'node_modules/@angular/service-worker/ngsw-worker.js');
    sendFile(worker || files.get(pathname) || files.get('/index.html'), request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

async function startServiceWorker(page: Page) {
  await page.evaluate(async () => {
    await navigator.serviceWorker.register('/ngsw-worker.js');
    await navigator.serviceWorker.ready;
  });
  await expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);
}

const stateOf = (page: Page) => page.evaluate(async () => (await fetch('/ngsw/state')).text());

const dataGroup = (strategy) => ({
  dataGroups: [{ name: 'documents', urls: ['/*.pdf'], cacheConfig: { strategy, maxSize: 5, maxAge: '1d' } }],
});
const GROUPS = {
  'a lazy asset group': {
    assetGroups: [{ name: 'documents', installMode: 'lazy', resources: { files: ['/*.pdf'] } }],
  },
  'a data group for performance': dataGroup('performance'),
  'a data group for freshness': dataGroup('freshness'),
};

for (const [group, configuration] of Object.entries(GROUPS)) {
  test(`a PDF in ${group} leaves the service worker well, and opens offline`, async ({ page }) => {
    const app = await serveApp(filesOfApp(generated('fixtures/huge.pdf')), configuration);
    const viewer = new Viewer(page);
    try {
      await page.goto(`${app.url}ngsw.json`);
      await startServiceWorker(page);
      await viewer.open(app.url);
      await viewer.goTo(50);
      await expect
        .poll(() => page.evaluate(async () => (await caches.match('/sample.pdf'))?.status))
        .toBe(200);
      expect(await stateOf(page)).toContain('Driver state: NORMAL');
    } finally {
      app.stop();
    }
    await viewer.open(app.url);
    await viewer.goTo(30);
    expect(await stateOf(page)).toContain('Driver state: NORMAL');
    await expect(viewer.root.getByRole('alert')).toHaveCount(0);
  });
}

test('a service worker that starts while a PDF is read in parts stays well', async ({ page }) => {
  const app = await serveApp(filesOfApp(generated('fixtures/huge.pdf')), GROUPS['a lazy asset group']);
  const viewer = new Viewer(page);
  // With no prefetch, parts are still to come when the service worker takes over.
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'connection', { value: { saveData: true } }),
  );
  try {
    await viewer.open(app.url);
    await startServiceWorker(page);
    await viewer.goTo(50);
    expect(await stateOf(page)).toContain('Driver state: NORMAL');
  } finally {
    app.stop();
  }
});
