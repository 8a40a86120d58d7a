import { signal } from '@angular/core';
import type { PdfSource } from 'ngx-pdf-lens';
import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import {
  eventually,
  fixtureUrl,
  focused,
  inkOf,
  mount,
  open,
  press,
  render,
  settle,
  until,
} from '../../test/harness';
import { serve, viewerOn } from '../../test/quirky-server';
import { rawPdf, rawStream } from '../../test/raw-pdf';

const bytesOf = async (name) => new Uint8Array(await (await fetch(fixtureUrl(name))).arrayBuffer());
const toBase64 = (bytes) => btoa(Array.from(bytes, (byte: number) => String.fromCharCode(byte)).join(''));
const requestsOf = async (name) => (await fetch(`/control/log?name=${name}`)).json();
const withSource = (source) =>
  render(`<pdf-viewer [src]="src()" />`, { src: signal<PdfSource | null>(source) });
const uniqueName = () => String(Math.random());

describe('sources', () => {
  const kinds = {
    'a URL object': () => new URL(fixtureUrl('pages-3.pdf'), location.href),
    'a data URL': (bytes) => `data:application/pdf;base64,${toBase64(bytes)}`,
    'a blob URL': (bytes) => URL.createObjectURL(new Blob([bytes])),
    'a Blob': (bytes) => new Blob([bytes]),
    'a File': (bytes) => new File([bytes], 'own.pdf'),
    'an ArrayBuffer': (bytes) => bytes.buffer,
    'a view into a larger buffer': (bytes) => new Uint8Array([1, 2, 3, ...bytes, 4]).subarray(3, -1),
    'base64 with line breaks': (bytes) => ({ base64: toBase64(bytes).replace(/.{76}/g, '$&\r\n') }),
    'a wrong Content-Type': () => fixtureUrl('pages-3.pdf?type=text/html'),
    'a server without ranges': () => fixtureUrl('pages-3.pdf?ranges=no'),
  };
  for (const [kind, make] of Object.entries(kinds)) {
    it(`opens ${kind}`, async () => {
      const view = withSource(make(await bytesOf('pages-3.pdf')));
      expect((await view.painted()).textContent).toContain('Page 1');
      expect(view.viewer.document.pageCount()).toBe(3);
    });
  }

  it("leaves the caller's buffer usable", async () => {
    const bytes = await bytesOf('pages-3.pdf');
    const before = [...bytes];
    await withSource(bytes).painted();
    await withSource(bytes.buffer).painted();
    expect([...bytes]).toEqual(before);
  });

  it('reads a large file in parts, with the headers on each and on no asset', async () => {
    const server = await serve(await bytesOf('big.pdf'), { token: 'key', holdsFirst: true });
    const view = viewerOn({ url: server.url, headers: { Authorization: 'key' } }, { prefetch: false });
    await view.painted();
    const requests = await server.requests();
    expect(requests.length).toBeGreaterThan(1);
    expect(requests.slice(1).every(({ range }) => range)).toBeTrue();
    expect(requests.every(({ authorization }) => authorization === 'key')).toBeTrue();
    expect(view.viewer.document.progress()!.loaded).toBeLessThan(view.viewer.document.fileSize() / 4);
    const assets = await requestsOf('assets');
    expect(assets.length).toBeGreaterThan(0);
    expect(assets.filter(({ headers }) => headers.authorization)).toEqual([]);
  });

  it('does not reload for an equal source object', async () => {
    const log = uniqueName();
    const source = () => ({ url: fixtureUrl(`pages-3.pdf?log=${log}`) });
    const view = withSource(source());
    await view.painted();
    view.host.src.set(source());
    await settle();
    expect((await requestsOf(log)).length).toBe(1);
  });

  for (const frames of [0, 2, 8, 20]) {
    it(`ends on the last of three sources that come ${frames} frames apart`, async () => {
      const view = withSource(fixtureUrl('pages-2415.pdf'));
      for (const name of ['big.pdf', 'pages-3.pdf']) {
        await settle(frames);
        view.host.src.set(fixtureUrl(name));
        view.fixture.detectChanges();
      }
      await view.painted();
      expect(view.viewer.document.pageCount()).toBe(3);
      expect(view.all('.page').length).toBe(3);
      expect(view.errors).toEqual([]);
    });
  }

  it('shows a progress bar while loading, and the empty state without a source', async () => {
    const view = withSource(fixtureUrl('pages-3.pdf?fault=stall'));
    await until(() => view.one('[role=progressbar]'));
    view.host.src.set(null);
    await until(() => view.element.textContent.includes('No document is open'));
    expect(view.one('[role=progressbar]')).toBeNull();
  });

  it("frees a document's fonts when it closes", async () => {
    const before = document.fonts.size;
    const view = await open('text.pdf');
    view.viewer.document.close();
    await eventually(() => document.fonts.size, before);
    expect(view.all('canvas')).toEqual([]);
  });
});

describe('failures', () => {
  const pdf = (query) => fixtureUrl(`pages-3.pdf?${query}`);
  const cases: [string, unknown, RegExp][] = [
    ['not-found', pdf('status=404'), /404/],
    ['unauthorized', pdf('status=401'), /401.*headers/],
    ['unauthorized', pdf('status=403'), /403/],
    ['http-error', pdf('status=500'), /500/],
    ['network', pdf('fault=drop'), /connection/],
    ['network', `http://localhost:${location.port}${pdf('')}`, /CORS/],
    ['empty-file', pdf('body='), /0 bytes/],
    ['empty-file', new Uint8Array(), /0 bytes/],
    ['not-pdf', pdf('body=<!DOCTYPE html><form>'), /HTML page.*login/],
    ['not-pdf', new Blob(['GIF89a']), /GIF89a/],
    ['damaged', fixtureUrl('damaged.pdf'), /damaged/],
    ['invalid-source', { base64: '!!' }, /cannot be read/],
    ['invalid-source', 'JVBERi0xLjc=', /base64/],
    ['invalid-source', 42, /no known kind/],
  ];
  for (const [code, source, message] of cases) {
    it(`reports ${code} (${message.source}), and opens the next source`, async () => {
      const view = withSource(source);
      const alert = await until(() => view.one('[role=alert]'));
      expect(view.errors.map((error) => error.code)).toEqual([code]);
      expect(view.errors[0].message).toMatch(message);
      expect(alert.textContent).toContain(view.errors[0].message);
      view.host.src.set(fixtureUrl('pages-3.pdf'));
      await view.painted();
      expect(view.one('[role=alert]')).toBeNull();
    });
  }

  for (const assetsUrl of ['/nowhere', '/without/worker/ngx-pdf-lens/']) {
    it(`names the URL and the fix when the worker is not at ${assetsUrl}`, async () => {
      const view = render(
        fullViewer('src="/fixtures/pages-3.pdf" [options]="{ assetsUrl }"'),
        { assetsUrl },
        { imports: ALL_PLUGINS },
      );
      const { code, message } = await until(() => view.errors[0]);
      expect(code).toBe('assets-missing');
      expect(message).toMatch(new RegExp(`${assetsUrl}.*pdf(.legacy)?.worker.js.*ng add`));
    });
  }

  it("opens a file with Brotli streams, and names Brotli's dictionary if that is missing", async () => {
    const view = await open('brotli.pdf');
    expect(await view.viewer.exporter.pageText(1)).toBe('The government of the university');
    const { errors } = render(
      `<pdf-viewer src="/fixtures/brotli.pdf" [options]="{ assetsUrl: '/without/brotli/ngx-pdf-lens' }" />`,
    );
    await until(() => errors[0]);
    for (const { code, message } of errors) {
      expect(code).toBe('assets-missing');
      expect(message).toContain('brotli-dictionary.json');
    }
  });

  it("fetches the widths of an XFA form's fonts, and names them if they are missing", async () => {
    const view = await open('xfa-with-fonts.pdf');
    expect(getComputedStyle(view.one('.xfaLayer input')).fontFamily).toContain('PdfJS-XFA');
    const { errors } = render(
      `<pdf-viewer src="/fixtures/xfa-with-fonts.pdf" [options]="{ assetsUrl: '/without/xfa-fonts/ngx-pdf-lens' }" />`,
    );
    const { code, message } = await until(() => errors[0]);
    expect([code, message]).toEqual(['assets-missing', jasmine.stringContaining('xfa-fonts.json')]);
  });

  it('reports a missing CMap, where pdf.js would leave the page blank', async () => {
    const view = await mount(
      fullViewer(`src="/fixtures/cjk.pdf" [options]="{ assetsUrl: '/without/cmaps/ngx-pdf-lens' }"`),
      {},
      { imports: ALL_PLUGINS },
    );
    expect((await until(() => view.errors[0])).message).toMatch(/cmaps\/.*\.bcmap/);
    expect((await until(() => view.one('[role=alert]'))).dataset['code']).toBe('assets-missing');
  });

  /** The size marker of an 8 × 8 JPEG 2000 image, which is all that pdf.js reads before it fetches a decoder. */
  const header = `FF51 00290000 00000008 00000008 ${'00'.repeat(24)} 0001>`;
  for (const filter of ['JPXDecode', 'JBIG2Decode']) {
    it(`reports the missing WebAssembly of ${filter}, where a scan would stay blank`, async () => {
      const src = rawPdf(
        '<</Type/Catalog/Pages 2 0 R>>',
        '<</Type/Pages/Count 1/Kids[3 0 R]>>',
        '<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R/Resources<</XObject<</Scan 5 0 R>>>>>>',
        rawStream('/Scan Do'),
        `<</Subtype/Image/Width 8/Height 8/BitsPerComponent 1/ColorSpace/DeviceGray/Filter[/ASCIIHexDecode/${filter}]/Length ${header.length}>>stream\n${header}\nendstream`,
      );
      const view = render(
        fullViewer(`[src]="src" [options]="{ assetsUrl: '/without/wasm/ngx-pdf-lens' }"`),
        { src },
        { imports: ALL_PLUGINS },
      );
      const { code, message } = await until(() => view.errors[0]);
      expect(code).toBe('assets-missing');
      expect(message).toMatch(/\/without\/wasm\/.*\.wasm/);
    });
  }

  it('paints a font that needs a CMap', async () => {
    const view = await open('cjk.pdf');
    expect(inkOf(view.one('.page canvas'))).not.toBeNull();
    expect(view.errors).toEqual([]);
  });

  for (const fault of ['drop', 'stall']) {
    it(`keeps the place through a retry after a ${fault} in mid-document`, async () => {
      const server = await serve(await bytesOf('big.pdf'), { holdsFirst: true });
      const stallTimeout = fault === 'stall' ? 4000 : undefined;
      const view = await open(server.url, '[options]="options"', {
        options: { stallTimeout, prefetch: false },
      });
      const proxy = view.viewer.engine.document();
      await server.change({ fault });
      view.viewer.pages.goTo(30);
      expect((await until(() => view.errors[0])).code).toBe('network');
      await server.change({ fault: null });
      await until(() => {
        view.named('Try again')[0]?.click();
        return view.one('.page[data-page-number="30"] .textLayer');
      });
      expect(view.viewer.pages.page()).toBe(30);
      expect(view.viewer.engine.document()).toBe(proxy);
    });
  }
});

describe('passwords', () => {
  const locked = (attributes = '', fields = {}) =>
    render(`<pdf-viewer src="/fixtures/locked.pdf" ${attributes} />`, fields);
  const enter = async (view, password) => {
    const field = await until(() => view.one('input[type=password]'));
    field.value = password;
    press(field, 'Enter');
  };

  it('asks, asks again after a wrong one, and opens', async () => {
    const view = locked();
    await enter(view, 'guess');
    await until(() => view.one('[role=dialog] [role=alert]'));
    expect(view.errors.map((error) => error.code)).toEqual(['wrong-password']);
    await eventually(() => focused()?.getAttribute('type'), 'password');
    await enter(view, 'secret');
    await view.painted();
    expect(view.one('[role=dialog]')).toBeNull();
    expect(view.viewer.document.metadata()?.encrypted).toBeTrue();
  });

  it('fails on cancel, and asks anew on retry', async () => {
    const view = locked();
    await view.click('Cancel');
    await eventually(() => view.errors.map((error) => error.code), ['password-required']);
    await view.click('Try again');
    await enter(view, 'secret');
    await view.painted();
  });

  it('takes the password from the input, also when that is corrected later', async () => {
    const password = signal('guess');
    const view = locked('[password]="password()" [options]="{ passwordPrompt: false }"', { password });
    await eventually(() => view.errors.map((error) => error.code), ['wrong-password']);
    expect(view.viewer.document.status()).toBe('failed');
    password.set('secret');
    await view.painted();
  });

  it('drops the prompt when the source changes', async () => {
    const view = withSource(fixtureUrl('locked.pdf'));
    await until(() => view.one('[role=dialog]'));
    view.host.src.set(fixtureUrl('pages-3.pdf'));
    await view.painted();
    expect(view.one('[role=dialog]')).toBeNull();
    expect(view.errors).toEqual([]);
  });
});

describe('several viewers', () => {
  it('work apart, with no id twice', async () => {
    const view = await mount(
      ['pages-3', 'pages-30', 'text']
        .map((name) => `<pdf-viewer src="/fixtures/${name}.pdf" sidebarOpen style="height: 230px" />`)
        .join(''),
    );
    const [first, second, third] = view.viewers;
    await until(() => view.viewers.every((viewer) => viewer.pages.visiblePages().length));
    second.pages.goTo(20);
    second.pages.setZoom(2);
    expect((await third.find.search('lease', { scroll: false })).matches.length).toBe(4);
    await view.painted(20);
    expect(view.viewers.map((viewer) => viewer.pages.page())).toEqual([1, 20, 1]);
    expect(first.pages.zoom()).toBe('auto');
    expect(first.find.matches()).toEqual([]);
    const ids = view.all('[id^=pdf-lens]').map(({ id }) => id);
    expect(ids.length).toBeGreaterThan(3);
    expect(new Set(ids).size).toBe(ids.length);
  });
});
