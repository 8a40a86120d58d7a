import { APPS } from './server.mjs';
import { inFreshContext, openTab, scrollThrough } from './tab.mjs';
import { median, printTable, Samples } from './report.mjs';

const PEERS = APPS.slice(1);

/** Runs in the page: types into our findbar, and waits for the full count. */
async function searchThroughFindbar(text) {
  const { find } = window.probe.viewer;
  const field = document.querySelector('[role=searchbox]');
  field.value = text;
  field.dispatchEvent(new InputEvent('input'));
  const shown = () =>
    document.querySelector('pdf-find-results-count').textContent.replace(/\D+/g, ' ').trim();
  const isDone = () =>
    find.request()?.query === text &&
    find.status() === 'complete' &&
    shown().replaceAll(' ', '').endsWith(find.matches().length);
  while (!isDone()) await new Promise(requestAnimationFrame);
  return find.matches().length;
}

async function measureShort(context, server, app, note) {
  const tab = await openTab(context, server, app, 'short.pdf');
  note('short', tab.paintedAt);
  note('bytes', tab.sent.code / 1000);
  await tab.rest();
  note('blocking', (await tab.timed(scrollThrough, 13)).blocking);
}

async function measureLong(context, server, app, note) {
  const tab = await openTab(context, server, app, 'long.pdf', app === 'lens' ? '&cache' : '');
  note('long', tab.paintedAt);
  await tab.rest();
  const first = await tab.search('matrix');
  note('first', first.time);
  note('firstCount', first.result);
  await tab.rest();
  const next = await tab.search('function');
  note('next', next.time);
  note('nextCount', next.result);
  note('nextTask', next.longest);
  note('heap', await tab.heap());
  if (app !== 'lens') return;

  await tab.page.evaluate(
    () => (window.probe.viewer.find.clear(), window.probe.viewer.panels.setFindbarOpen(true)),
  );
  await tab.search('matrix');
  await tab.rest();
  note('findbar', (await tab.timed(searchThroughFindbar, 'function')).time);
  await tab.page.close();
  const again = await openTab(context, server, app, 'long.pdf', '&cache');
  await again.rest();
  const cached = await again.search('matrix');
  note('cached', cached.time);
  note('firstCount', cached.result);
}

/** Gives whether all apps found the same number of matches. */
export async function comparePeers(browser, server, rounds, apps) {
  const samples = new Samples();
  // Once unmeasured, so that no app pays for the server's gzipping or the browser's first start.
  for (const app of apps)
    await inFreshContext(browser, (context) => openTab(context, server, app, 'short.pdf'));
  for (let round = 0; round < rounds; round++) {
    for (const measure of [measureShort, measureLong]) {
      for (const app of apps.map((_, index) => apps[(index + round) % apps.length])) {
        await inFreshContext(browser, (context) =>
          measure(context, server, app, (name, value) => samples.add(name, app, value)),
        );
      }
    }
    console.log(`Round ${round + 1} of ${rounds} is done.`);
  }

  const of = (name, app) => median(samples.of(name, app));
  const best = (name) => Math.min(...PEERS.map((app) => of(name, app)).filter(Number.isFinite));
  const ratio = (name, base, limit, label) => {
    const value = of(name, 'lens') / base;
    return `${value.toFixed(2)} × ${label} (≤ ${limit}${value <= limit ? '' : ', MISSED'})`;
  };
  const atMost = (name, limit) => `≤ ${Math.round(limit)}${of(name, 'lens') <= limit ? '' : ', MISSED'}`;
  const firstPage = (name, limit) =>
    `${ratio(name, of(name, 'ngx'), limit, 'ngx')}; ${ratio(name, of(name, 'bare'), 1.1, 'bare')}`;
  const rows = [
    ['First page, 14 pages (ms)', 'short', firstPage('short', 0.6)],
    ['First page, 2,415 pages (ms)', 'long', firstPage('long', 0.5)],
    ['Gzipped code up to then (kB)', 'bytes', atMost('bytes', 760)],
    ['First search (ms)', 'first', ratio('first', best('first'), 0.7, 'fastest')],
    ['Next search (ms)', 'next', ratio('next', best('next'), 0.25, 'fastest')],
    ['Its longest task over 50 ms (ms)', 'nextTask', atMost('nextTask', 50)],
    [
      'Next search, typed in the findbar (ms)',
      'findbar',
      `${(of('findbar', 'lens') / best('next')).toFixed(2)} × fastest`,
    ],
    ['First search with the text cache (ms)', 'cached', ratio('cached', best('first'), 0.05, 'fastest')],
    ['Heap after the searches (MB)', 'heap', atMost('heap', 25)],
    ['Blocking time while scrolling (ms)', 'blocking', atMost('blocking', best('blocking'))],
    ['Matches of "matrix"', 'firstCount', ''],
    ['Matches of "function"', 'nextCount', ''],
  ];
  printTable(
    ['Work', ...apps, 'Ours against the goal'],
    rows.map(([label, name, goal]) => [label, ...apps.map((app) => samples.describe(name, app)), goal]),
  );
  return ['firstCount', 'nextCount'].every(
    (name) => new Set(apps.flatMap((app) => samples.of(name, app))).size === 1,
  );
}
