import { provideHttpClient } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { providePdfLens, withHttpClient } from 'ngx-pdf-lens';
import { eventually, type, until } from '../../test/harness';
import { MiB, PAGES, report, serve, viewerOn } from '../../test/quirky-server';
import { rawPdf, textPage, textStream } from '../../test/raw-pdf';

/** Past the size at which the first answer gets a moment to finish, so that parts are tried at once. */
const LARGE = 9 * MiB;
const EXPOSED = ['Accept-Ranges', 'Content-Length'];

const triedParts = async (server) => (await server.requests()).some(({ range }) => range);

describe('a server that generates the file for each request', () => {
  const names = [...'ABCDEF'];
  const kinds = {
    'a new ETag': {},
    'a new ETag, and no regard for If-Range': { ignoresIfRange: true },
    'a new date': { validator: 'date', ignoresIfRange: true },
    'the date of the moment': { validator: 'fresh-date' },
    'a weak ETag': { validator: 'weak' },
    'no validator': { validator: 'none' },
  };
  for (const [kind, quirks] of Object.entries(kinds)) {
    it(`shows and saves one edition, with ${kind}`, async () => {
      const editions = names.map((name) => report(2 * MiB, name, 5));
      const server = await serve(editions, { ...quirks, generated: true, rate: 4 * MiB });
      const view = viewerOn(server.url, { prefetch: false });
      await view.painted();
      expect([await view.editions(), view.errors]).toEqual([['A'], []]);
    });
  }

  it('opens at a varying length', async () => {
    const editions = names.map((name, index) => report(2 * MiB + 4000 * index, name));
    const server = await serve(editions, { generated: true, ignoresIfRange: true, holdAt: MiB });
    const view = viewerOn(server.url, { prefetch: false });
    await until(() => triedParts(server));
    await server.change({ holdAt: null });
    await view.painted();
    expect([await view.editions(), view.errors]).toEqual([['A'], []]);
  });

  it('is found out by its first bytes, on another origin that hides its ETag', async () => {
    const editions = names.map((name) => report(2 * MiB, name));
    const server = await serve(editions, { generated: true, expose: EXPOSED, rate: 4 * MiB });
    const view = viewerOn(server.foreignUrl, { prefetch: false });
    await view.painted();
    expect([await view.editions(), view.errors, view.events]).toEqual([['A'], [], ['loaded']]);
  });

  it('is opened anew from one answer, where only pages in the middle give it away', async () => {
    const editions = names.map((name) => report(LARGE, name, 2));
    const server = await serve(editions, { generated: true, expose: EXPOSED, holdAt: 2 ** 16 });
    const view = viewerOn(server.foreignUrl);
    await view.painted();
    view.viewer.pages.goTo(10);
    await view.painted(10);
    await server.change({ holdAt: null });
    await eventually(() => view.events, ['loaded', 'closed', 'loaded']);
    await view.painted(10);
    expect([(await view.editions()).length, view.viewer.pages.page(), view.errors]).toEqual([1, 10, []]);
  });
});

describe('a file that is replaced while it is open', () => {
  for (const quirks of [{}, { ignoresIfRange: true }, { validator: 'date' }]) {
    it(`is never mixed, and a retry opens the new one at the same place (${JSON.stringify(quirks)})`, async () => {
      const server = await serve([report(LARGE, 'A'), report(LARGE, 'B')], { ...quirks, holdsFirst: true });
      const view = viewerOn(server.url, { prefetch: false });
      await view.painted();
      await server.change({ edition: 1 });
      view.viewer.pages.goTo(12);
      expect((await until(() => view.errors[0])).message).toContain('changed while it was being read');
      await expectAsync(view.viewer.exporter.toBlob()).toBeRejectedWithError(/changed/);
      await view.click('Try again');
      await eventually(() => view.events, ['loaded', 'closed', 'loaded']);
      await view.painted(12);
      expect([await view.editions(), view.viewer.pages.page()]).toEqual([['B'], 12]);
    });
  }

  it('goes on if only its ETag is new, as behind a load balancer', async () => {
    const server = await serve(report(LARGE), { holdsFirst: true });
    const view = viewerOn(server.url, { prefetch: false });
    await view.painted();
    await server.change({ etag: '"other-node"' });
    view.viewer.pages.goTo(12);
    await view.painted(12);
    expect([await view.editions(), view.errors]).toEqual([['A'], []]);
  });
});

describe('a URL that works once', () => {
  it('opens with one request', async () => {
    const server = await serve(report(0.2 * MiB), { uses: 1 });
    const view = viewerOn(server.url);
    await view.painted();
    expect([await view.editions(), view.errors, (await server.requests()).length]).toEqual([['A'], [], 1]);
  });

  it('opens from that request if it is large, and renews nothing', async () => {
    const server = await serve(report(LARGE), { uses: 1, rate: 12 * MiB });
    const renew = jasmine.createSpy();
    const view = viewerOn({ url: server.url, renew });
    await view.painted();
    expect([await view.editions(), view.errors, renew.calls.count()]).toEqual([['A'], [], 0]);
  });
});

describe('a server whose parts are of no use', () => {
  const kinds = {
    'slices a gzipped object': { gzip: true },
    'answers Range with 400': { onRange: 400 },
    'answers Range with 416': { onRange: 416 },
    'answers Range with 501': { onRange: 501 },
    'announces ranges and ignores them': { onRange: 'ignore' },
  };
  for (const [kind, quirks] of Object.entries(kinds)) {
    for (const address of ['url', 'foreignUrl']) {
      it(`${kind}, and the file opens from its ${address}`, async () => {
        const server = await serve(report(2 * MiB), {
          ...quirks,
          expose: [...EXPOSED, 'ETag'],
          rate: 6 * MiB,
        });
        const view = viewerOn(server[address], { prefetch: false });
        await view.painted();
        expect([await view.editions(), view.errors]).toEqual([['A'], []]);
      });
    }
  }

  it('stops giving parts later, and reading goes on', async () => {
    const server = await serve(report(LARGE), { holdsFirst: true });
    const view = viewerOn(server.url, { prefetch: false });
    await view.painted();
    await server.change({ onRange: 501 });
    view.viewer.pages.goTo(12);
    await view.painted(12);
    expect(view.errors).toEqual([]);
  });
});

describe('the first page', () => {
  const kinds = {
    'with an ETag': ['url', {}],
    'with a date': ['url', { validator: 'date' }],
    'that caps its parts': ['url', { maxPart: 50_000 }],
    'on another origin that hides Content-Range and its ETag': ['foreignUrl', { expose: EXPOSED }],
    'on another origin that exposes nothing': ['foreignUrl', { validator: 'date' }],
  } as const;
  for (const [kind, [address, quirks]] of Object.entries(kinds)) {
    it(`does not wait for the last byte of 1 MB, from a server ${kind}`, async () => {
      const server = await serve(report(MiB), { ...quirks, holdAt: 0.2 * MiB });
      const view = viewerOn(server[address]);
      expect((await view.painted()).textContent).toContain('Page 1');
      await server.change({ holdAt: null });
      expect([await view.editions(), view.errors]).toEqual([['A'], []]);
    });
  }

  for (const through of ['fetch', 'HttpClient']) {
    it(`shows before 5 % of a huge file has come through ${through}, though its pages and index are spread out`, async () => {
      const count = 80;
      const padded = Array.from({ length: count }, () => [
        textPage(3, '612 792'),
        textStream(' '.repeat(2 ** 20)),
      ]);
      const file = rawPdf(
        '<</Type/Catalog/Pages 2 0 R>>',
        `<</Type/Pages/Count ${count}/Kids[${padded.map((_, index) => `${4 + 2 * index} 0 R`).join(' ')}]>>`,
        textStream('Page'),
        ...padded.flat(),
        ...Array(40_000).fill('null'),
      );
      // A line that is slow for the first answer alone, so that the machine's speed does not count.
      const server = await serve(file, { holdAt: MiB });
      TestBed.configureTestingModule({ providers: [provideHttpClient()] });
      const providers = through === 'fetch' ? [] : providePdfLens({}, withHttpClient());
      await viewerOn(server.url, {}, { providers }).painted();
      const { sent, requests } = await server.state();
      expect(sent / file.size).toBeLessThan(0.05);
      expect(requests.length).toBeLessThan(count + 20);
      expect(requests[0].range).toBeUndefined();
      expect(requests.slice(1).every(({ range, ifRange }) => range && ifRange === '"edition-0"')).toBeTrue();
      await eventually(async () => (await server.state()).open, 0);
    });
  }
});

describe('the rest of a file', () => {
  const isWhole = ({ viewer }) => viewer.document.progress().loaded === viewer.document.fileSize();

  it('comes after the first page, and behind a page that the reader asks for', async () => {
    const server = await serve(report(LARGE), { holdAt: MiB });
    const view = viewerOn(server.url);
    await view.painted();
    await until(() => view.viewer.document.progress()!.loaded > MiB);
    await until(async () => (await server.state()).open);
    view.viewer.pages.goTo(15);
    await view.painted(15);
    expect(isWhole(view)).toBeFalse();
    await server.change({ holdAt: null });
    await until(() => isWhole(view));
    await server.change({ fault: 'drop' });
    expect((await view.viewer.find.search('edition')).matches.length).toBe(PAGES);
    expect([await view.editions(), view.errors]).toEqual([['A'], []]);
  });

  for (const reason of ['the limit', 'Save-Data']) {
    it(`waits for the first edit under ${reason}`, async () => {
      const connection = { value: { saveData: reason === 'Save-Data' }, configurable: true };
      Object.defineProperty(navigator, 'connection', connection);
      const server = await serve(report(LARGE), { holdsFirst: true });
      const options = { prefetch: reason === 'the limit' ? 8 * MiB : undefined };
      const view = viewerOn(server.url, options);
      await view.painted().finally(() => delete navigator['connection']);
      // A second viewer, which does prefetch, shows that the time for that has passed.
      const field = await until(() => view.one<HTMLInputElement>('input[name=name]'));
      const other = viewerOn((await serve(report(LARGE), { holdsFirst: true })).url);
      await other.painted();
      await until(() => isWhole(other));
      expect(isWhole(view)).toBeFalse();
      type(field, 'Ada');
      await until(() => isWhole(view));
    });
  }
});

describe('a file without a PDF header', () => {
  it('opens, as in pdf.js', async () => {
    const file = new Uint8Array(await report(1000).arrayBuffer());
    file.fill(32, 1, 8);
    const view = viewerOn(file);
    expect((await view.painted()).textContent).toContain('Page 1');
  });
});

describe('a slow line', () => {
  const lengthOf = ({ range }) => range.match(/\d+/g).reduce((begin, last) => last - begin + 1);
  const partFor = async (options, page) => {
    const server = await serve(report(LARGE), { holdsFirst: true });
    const view = viewerOn(server.url, options);
    await until(() => view.viewer.document.status() === 'ready');
    await view.viewer.exporter.pageText(page);
    const at = Math.floor(((page - 1) * LARGE) / PAGES);
    const startsNear = ({ range }) => range && Math.abs(parseInt(range.slice(6)) - at) < 2 ** 17;
    return lengthOf((await server.requests()).find(startsNear));
  };

  it('brings what follows a part with it, unless the file is to stay on the server', async () => {
    expect([await partFor({}, 12), await partFor({ prefetch: false }, 12)]).toEqual([3 * 2 ** 16, 2 ** 16]);
  });
});
