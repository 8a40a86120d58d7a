import { statSync } from 'node:fs';
import { printGrowth, Samples } from './report.mjs';
import { inFreshContext, openTab, scrollThrough } from './tab.mjs';

/** Runs in the page. */
async function jumpToEnd() {
  const { pages, document: pdf } = window.probe.viewer;
  pages.last();
  while (!pages.elementOf(pdf.pageCount())?.querySelector('.textLayer'))
    await new Promise(requestAnimationFrame);
}

/** Runs in the page. */
async function openThumbnails() {
  window.probe.viewer.panels.showSidebar('thumbnails');
  while (!document.querySelector('[role=option][aria-selected=true] canvas'))
    await new Promise(requestAnimationFrame);
}

const WORK = {
  first: 'First page (ms)',
  canvas: 'Most canvas memory while scrolling 20 pages (MB)',
  jump: 'Jump to the end (ms)',
  thumbnails: 'Open the thumbnails (ms)',
  search: 'First search (ms)',
  heap: 'Heap after all that (MB)',
};

export async function measureGrowth(browser, server, rounds, documents) {
  const samples = new Samples();
  const files = { '1,000 pages': 'pages-1000.pdf', '10,000 pages': 'pages-10000.pdf' };
  for (let round = 0; round < rounds; round++) {
    for (const [size, file] of Object.entries(files)) {
      await inFreshContext(browser, async (context) => {
        const tab = await openTab(context, server, 'lens', file);
        samples.add('first', size, tab.paintedAt);
        samples.add('canvas', size, (await tab.timed(scrollThrough, 20)).result);
        samples.add('jump', size, (await tab.timed(jumpToEnd)).time);
        samples.add('thumbnails', size, (await tab.timed(openThumbnails)).time);
        await tab.rest();
        samples.add('search', size, (await tab.search('lens')).time);
        samples.add('heap', size, await tab.heap());
      });
    }
  }
  printGrowth(samples, WORK, Object.keys(files));

  await inFreshContext(browser, async (context) => {
    const tab = await openTab(context, server, 'lens', 'large.pdf');
    await tab.rest();
    const { size } = statSync(documents['large.pdf']);
    const share = (bytes) => `${((100 * bytes) / size).toFixed(2)} %`;
    console.log(
      `A file of ${Math.round(size / 1e6)} MB: first page after ${Math.round(tab.paintedAt)} ms and ${share(tab.sent.pdf)} of it; ${share(server.sent.pdf)} once at rest.`,
    );
  });
}
