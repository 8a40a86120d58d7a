import { median, printTable, Samples } from './report.mjs';
import { behindSlowLine } from './slow-line.mjs';
import { inFreshContext, openTab, scrollThrough } from './tab.mjs';

const LINE = { megabits: 10, roundTrip: 60 };

const ROWS = {
  short: 'First page, 14 pages (ms)',
  slow: `The same at ${LINE.megabits} Mbit/s with a ${LINE.roundTrip} ms round trip (ms)`,
  long: 'First page, 2,415 pages (ms)',
  bytes: 'Gzipped code up to the first page (kB)',
  nextDocument: 'The next document in the same viewer (ms)',
  nextViewer: 'A viewer that is created again (ms)',
  first: 'First search, 2,415 pages (ms)',
  next: 'Next search (ms)',
  nextTask: 'Its longest task over 50 ms (ms)',
  findbar: 'Next search, typed in the findbar (ms)',
  cached: 'First search with the text cache (ms)',
  heap: 'Heap after the searches (MB)',
  blocking: 'Blocking time while scrolling (ms)',
  firstCount: 'Matches of "matrix"',
  nextCount: 'Matches of "function"',
};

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

async function measureShort(context, { loopback }, app, note) {
  const tab = await openTab(context, loopback, app, 'short.pdf');
  note('short', tab.paintedAt);
  note('bytes', tab.sent.code / 1000);
  await tab.rest();
  note('blocking', (await tab.timed(scrollThrough, 13)).blocking);
}

async function measureSlow(context, { slow }, app, note) {
  note('slow', (await openTab(context, slow, app, 'short.pdf')).paintedAt);
}

async function measureReopening(context, { loopback }, app, note) {
  const tab = await openTab(context, loopback, app, 'short.pdf');
  const open = (url) => tab.timed((one) => window.probe.open(one), url);
  await tab.rest();
  note('nextDocument', (await open('/short.pdf?second')).time);
  await tab.rest();
  await tab.page.evaluate(() => window.probe.destroyViewer());
  await tab.rest();
  note('nextViewer', (await open('/short.pdf?third')).time);
}

async function measureLong(context, { loopback }, app, note) {
  const tab = await openTab(context, loopback, app, 'long.pdf', app === 'lens' ? '&cache' : '');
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

  await tab.page.evaluate(() => {
    window.probe.viewer.find.clear();
    window.probe.viewer.panels.setFindbarOpen(true);
  });
  await tab.search('matrix');
  await tab.rest();
  note('findbar', (await tab.timed(searchThroughFindbar, 'function')).time);
  await tab.page.close();
  const again = await openTab(context, loopback, app, 'long.pdf', '&cache');
  await again.rest();
  const cached = await again.search('matrix');
  note('cached', cached.time);
  note('firstCount', cached.result);
}

export const SCENES = { short: measureShort, slow: measureSlow, again: measureReopening, long: measureLong };

function printComparison(samples, apps) {
  const of = (name, app) => median(samples.of(name, app));
  const peers = apps.filter((app) => app !== 'lens');
  const ratio = (name) => {
    const best = Math.min(...peers.map((app) => of(name, app)));
    return best > 0 && Number.isFinite(best) ? `${(of(name, 'lens') / best).toFixed(2)} ×` : '';
  };
  printTable(
    ['Work', ...apps, 'Ours against the best of them'],
    Object.entries(ROWS)
      .filter(([name]) => samples.of(name, apps[0]).length)
      .map(([name, label]) => [label, ...apps.map((app) => samples.describe(name, app)), ratio(name)]),
  );
}

/** Gives whether all apps found the same number of matches. */
export async function comparePeers(browser, loopback, { rounds, apps, scenes }) {
  const samples = new Samples();
  const servers = { loopback, slow: await behindSlowLine(loopback, LINE) };
  // Once unmeasured, so that no app pays for the server's gzipping or the browser's first start.
  for (const app of apps)
    await inFreshContext(browser, async (context) =>
      (await openTab(context, loopback, app, 'short.pdf')).rest(),
    );
  for (let round = 0; round < rounds; round++) {
    for (const scene of scenes) {
      for (const app of apps.map((_, index) => apps[(index + round) % apps.length])) {
        const note = (name, value) => samples.add(name, app, value);
        await inFreshContext(browser, (context) => SCENES[scene](context, servers, app, note));
      }
    }
    console.log(`Round ${round + 1} of ${rounds} is done.`);
  }
  servers.slow.close();
  printComparison(samples, apps);
  return ['firstCount', 'nextCount'].every(
    (name) => new Set(apps.flatMap((app) => samples.of(name, app))).size <= 1,
  );
}
