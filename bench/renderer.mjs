import { printTable, Samples } from './report.mjs';
import { inFreshContext, openTab, scrollThrough } from './tab.mjs';

const SETUPS = { false: '&renderInWorker=false', Default: '', true: '&renderInWorker=true' };
const WORK = {
  first: 'First page (ms)',
  bytes: 'Gzipped code (kB)',
  blocking: 'Blocking time while scrolling (ms)',
};

/** The viewer with each value of the `renderInWorker` option. */
export async function compareRenderers(browser, server, rounds) {
  const samples = new Samples();
  for (let round = 0; round <= rounds; round++) {
    for (const [setup, query] of Object.entries(SETUPS)) {
      await inFreshContext(browser, async (context) => {
        const tab = await openTab(context, server, 'lens', 'short.pdf', query);
        // The first round only warms up.
        if (!round) return;
        samples.add('first', setup, tab.paintedAt);
        samples.add('bytes', setup, tab.sent.code / 1000);
        await tab.rest();
        samples.add('blocking', setup, (await tab.timed(scrollThrough, 13)).blocking);
      });
    }
  }
  const setups = Object.keys(SETUPS);
  printTable(
    ['14 pages', ...setups],
    Object.entries(WORK).map(([name, label]) => [
      label,
      ...setups.map((setup) => samples.describe(name, setup)),
    ]),
  );
}
