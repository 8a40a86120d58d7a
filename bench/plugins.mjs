import { printGrowth, Samples } from './report.mjs';
import { inFreshContext, openTab, scrollThrough } from './tab.mjs';

/** Runs in the page: the JSON of rectangles that are spread evenly over the pages. */
function makeAnnotations(count) {
  const pageCount = window.probe.viewer.document.pageCount();
  const annotations = Array.from({ length: count }, (_, index) => ({
    id: `a${index}`,
    kind: 'rectangle',
    page: 1 + (index % pageCount),
    box: { x: 0.1, y: (Math.floor(index / pageCount) % 10) / 11, width: 0.3, height: 0.05 },
    comment: `Comment ${index}`,
  }));
  window.json = JSON.stringify({ format: 'ngx-pdf-lens/annotations', version: 1, annotations });
}

function expectCount(what, count, expected) {
  if (count !== expected) throw new Error(`There are ${count} ${what}, not ${expected}.`);
}

async function measureAnnotations(open, scale, note) {
  const tab = await open(`pages-${100 * scale}.pdf`);
  await tab.page.evaluate(makeAnnotations, 1000 * scale);
  note(
    'import',
    (await tab.timed(() => window.probe.editor.annotations.importJson(window.json).then(() => 0))).time,
  );
  const count = await tab.page.evaluate(() => window.probe.editor.annotations.all().length);
  expectCount('annotations', count, 1000 * scale);
  await tab.rest();
  note('blocking', (await tab.timed(scrollThrough, 5)).blocking);
  note(
    'edit',
    (await tab.timed(() => window.probe.editor.annotations.update('a0', { color: '#0b7a43' }))).time,
  );
  note('save', (await tab.timed(async () => (await window.probe.viewer.exporter.toBlob()).size)).time);
  note('heap', await tab.heap());
}

async function measureOcr(open, scale, note) {
  const tab = await open(`scan-${3 * scale}.pdf`, '&ocr');
  const { time, result } = await tab.search('lens');
  if (!result) throw new Error('OCR found nothing.');
  note('ocr', time);
  note('ocrHeap', await tab.heap());
}

async function measureRedaction(open, scale, note) {
  const tab = await open(`pages-${100 * scale}.pdf`);
  note('mark', (await tab.timed(() => window.probe.redaction.markMatches('Acme').then(() => 0))).time);
  expectCount('marks', await tab.page.evaluate(() => window.probe.redaction.marks().length), 500 * scale);
  note('apply', (await tab.timed(() => window.probe.redaction.apply().then(() => 0))).time);
  expectCount('matches left', (await tab.search('Acme')).result, 0);
}

const WORK = {
  import: 'Import 1,000 annotations on 100 pages (ms)',
  blocking: 'Blocking time while scrolling over them (ms)',
  edit: 'Change one of them (ms)',
  save: 'Save them (ms)',
  heap: 'Heap after that (MB)',
  ocr: 'Search 3 scanned pages with OCR (ms)',
  ocrHeap: 'Heap after that (MB)',
  mark: 'Mark 500 matches on 100 pages for redaction (ms)',
  apply: 'Apply and verify them (ms)',
};

/** The editor, OCR and redaction at a usual size, and at ten times that. */
export async function measurePlugins(browser, server, rounds) {
  const samples = new Samples();
  const scales = { 'Usual size': 1, 'Ten times that': 10 };
  for (let round = 0; round < rounds; round++) {
    for (const measure of [measureAnnotations, measureOcr, measureRedaction]) {
      for (const [size, scale] of Object.entries(scales)) {
        await inFreshContext(browser, (context) => {
          const open = (file, query) => openTab(context, server, 'plugins', file, query);
          return measure(open, scale, (name, value) => samples.add(name, size, value));
        });
      }
    }
  }
  printGrowth(samples, WORK, Object.keys(scales));
}
