// npm run bench -- [--rounds 5] [--only peers|growth|renderer] [--apps lens,bare] [--no-build]
import { parseArgs } from 'node:util';
import '../scripts/generate.mjs';
import { ensureChrome } from '../scripts/lib/browser.mjs';
import { ng, root, run } from '../scripts/lib/workspace.mjs';
import { measureGrowth } from './growth.mjs';
import { comparePeers } from './peers.mjs';
import { compareRenderers } from './renderer.mjs';
import { APPS, serve } from './server.mjs';

// These need the dependencies, which are installed by now.
const { chromium } = await import('@playwright/test');
const { generatedDocuments, realDocuments } = await import('./documents.mjs');

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string' },
    apps: { type: 'string', default: APPS.join() },
    'no-build': { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const runs = (part) => (values.only ?? part) === part;
const apps = runs('peers') ? values.apps.split(',') : ['lens'];
const documents = {
  ...(values.only !== 'growth' && realDocuments()),
  ...(runs('growth') && (await generatedDocuments())),
};

if (!values['no-build']) {
  const bench = `${root}bench`;
  run('npm', ['ci', '--ignore-scripts', '--omit=optional'], {}, bench);
  ng(['build', 'ngx-pdf-lens']);
  for (const app of apps) ng(['build', app], {}, bench);
}

const server = await serve(documents);
const browser = await chromium.launch({ executablePath: await ensureChrome() });
console.log(`Chromium ${browser.version()}; medians of ${rounds} rounds, with the least and the most.`);
try {
  if (runs('peers') && !(await comparePeers(browser, server, rounds, apps))) {
    console.error('The apps do not agree on the number of matches.');
    process.exitCode = 1;
  }
  if (runs('growth')) await measureGrowth(browser, server, Math.min(rounds, 3), documents);
  if (runs('renderer')) await compareRenderers(browser, server, rounds);
} finally {
  await browser.close();
  server.close();
}
