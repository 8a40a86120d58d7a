import { clearPdfTextCache, PdfText, providePdfLens, withTextCache } from 'ngx-pdf-lens';
import { eventually, open, settle, until } from '../../../test/harness';
import { serve } from '../../../test/quirky-server';
import { rawPdf, textPage, textStream } from '../../../test/raw-pdf';
import { watchWorkers } from '../../../test/workers';

async function cachedKeys() {
  if (!(await indexedDB.databases()).some(({ name }) => name === 'ngx-pdf-lens-text')) return 0;
  const done = (request) =>
    new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database: IDBDatabase = await done(indexedDB.open('ngx-pdf-lens-text'));
  const count = await done(database.transaction('texts').objectStore('texts').count());
  database.close();
  return count;
}

describe("reading a document's text", () => {
  const count = async ({ viewer }, query) =>
    (await viewer.find.search(query, { scroll: false })).matches.length;
  beforeEach(clearPdfTextCache);

  it('is done by workers of ours, which end, and not again once it is cached', async () => {
    const providers = providePdfLens({}, withTextCache());
    const workers = watchWorkers();
    expect(await count(await open('pages-2415.pdf', '', {}, { providers }), 'lazy dog')).toBe(2415);
    const readers = () => workers.filter(({ messages }) => messages.some((message) => 'readings' in message));
    const needed = readers().length;
    expect(needed).toBeGreaterThan(0);
    await eventually(() => readers().every(({ hasEnded }) => hasEnded), true);
    await eventually(cachedKeys, 1);
    expect(await count(await open('pages-2415.pdf', '', {}, { providers }), 'lazy dog')).toBe(2415);
    expect(readers()).toHaveSize(needed);
  });

  it('is not cached while an asset is missing, which a later visit may have', async () => {
    const providers = providePdfLens({}, withTextCache());
    const assets = `[options]="{ assetsUrl: '/without/cmaps/ngx-pdf-lens' }"`;
    expect(await count(await open('cjk.pdf', assets, {}, { providers }), /\S/)).toBe(0);
    await count(await open('pages-3.pdf', '', {}, { providers }), 'fox');
    await eventually(cachedKeys, 1);
    expect(await count(await open('cjk.pdf', '', {}, { providers }), /\S/)).toBeGreaterThan(0);
  });

  it('is never taken from a file with the same id, never kept if encrypted, and bounded', async () => {
    const view = await open(
      'text.pdf',
      '',
      {},
      { providers: providePdfLens({}, withTextCache({ maxBytes: 900 })) },
    );
    // The id of a file that has none comes from its first kilobyte.
    const twin = (word) =>
      rawPdf(
        `<</Type/Catalog/Pages 2 0 R${' '.repeat(1100)}>>`,
        '<</Type/Pages/Count 1/Kids[3 0 R]>>',
        textPage(4, '2000 99'),
        textStream(`${word} `.repeat(40)),
      );
    const ids = new Set();
    for (const word of ['north', 'south']) {
      await view.viewer.document.open(twin(word));
      ids.add(view.viewer.engine.document()!.fingerprints[0]);
      expect(await count(view, word)).toBe(40);
      await settle(10);
      await eventually(cachedKeys, 1);
    }
    expect(ids.size).toBe(1);
    await clearPdfTextCache();
    await view.viewer.document.open('/fixtures/restricted.pdf');
    expect(await count(view, 'fox')).toBe(3);
    await settle(10);
    expect(await cachedKeys()).toBe(0);
  });

  it("takes a server's strong ETag in place of the whole file, and no other tag", async () => {
    const server = await serve(await (await fetch('/fixtures/big.pdf')).blob(), { etag: '"one"' });
    const view = await open('pages-3.pdf', '', {}, { providers: providePdfLens({}, withTextCache()) });
    const readsWholeFile = async () => {
      await view.viewer.document.open(server.url);
      const reading = spyOn(view.viewer.engine.document()!, 'getData').and.callThrough();
      expect(await count(view, 'lazy dog')).toBe(40);
      await eventually(cachedKeys, 1);
      return reading.calls.any();
    };
    expect([await readsWholeFile(), await readsWholeFile()]).toEqual([true, false]);
    await server.change({ etag: '"two"' });
    expect(await readsWholeFile()).toBeTrue();
    await server.change({ etag: 'W/"two"' });
    expect([await readsWholeFile(), await readsWholeFile()]).toEqual([true, true]);
  });

  it('starts when the findbar opens, or at idle on request, and not before', async () => {
    const plain = await open('pages-30.pdf');
    const idle = await open('pages-30.pdf', `[options]="{ prepareFind: 'idle' }"`);
    await until(() => idle.inject(PdfText).lengthOf(30));
    expect(plain.inject(PdfText).lengthOf(30)).toBeUndefined();
    plain.viewer.panels.setFindbarOpen(true);
    await until(() => plain.inject(PdfText).lengthOf(30));
  });
});
