// npm run bench -- [--rounds 5] [--only peers|growth|plugins|renderer] [--apps lens,bare] [--scenes short,slow,again,long] [--no-build]
import { parseArgs } from 'node:util';
import '../scripts/generate.mjs';
import { ensureChrome } from '../scripts/lib/browser.mjs';
import { ng, root, run } from '../scripts/lib/workspace.mjs';
import { measureGrowth } from './growth.mjs';
import { comparePeers, SCENES } from './peers.mjs';
import { measurePlugins } from './plugins.mjs';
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
    scenes: { type: 'string', default: Object.keys(SCENES).join() },
    'no-build': { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const runs = (part) => (values.only ?? part) === part;
const apps = runs('peers') ? values.apps.split(',') : ['lens'];
const built = runs('plugins') ? [...apps, 'plugins'] : apps;
const scenes = values.scenes.split(',');
const documents = {
  ...((runs('peers') || runs('renderer')) && realDocuments()),
  ...((runs('growth') || runs('plugins')) && (await generatedDocuments())),
};

if (!values['no-build']) {
  const bench = `${root}bench`;
  run('npm', ['ci', '--ignore-scripts', '--omit=optional'], {}, bench);
  await import('../scripts/build.mjs');
  for (const app of built) ng(['build', app], {}, bench);
}

const server = await serve(documents);
const browser = await chromium.launch({ executablePath: await ensureChrome() });
console.log(`Chromium ${browser.version()}; medians of ${rounds} rounds, with the least and the most.`);
try {
  if (runs('peers') && !(await comparePeers(browser, server, { rounds, apps, scenes }))) {
    console.error('The apps do not agree on the number of matches.');
    process.exitCode = 1;
  }
  if (runs('growth')) await measureGrowth(browser, server, Math.min(rounds, 3), documents);
  if (runs('plugins')) await measurePlugins(browser, server, Math.min(rounds, 3));
  if (runs('renderer')) await compareRenderers(browser, server, rounds);
} finally {
  await browser.close();
  server.close();
}
