import { HttpClient, httpResource, provideHttpClient } from '@angular/common/http';
import { resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import { EMPTY, firstValueFrom, Subject } from 'rxjs';
import { eventually, render, until } from '../../test/harness';
import { report, serve, viewerOn } from '../../test/quirky-server';

describe('a source that is still on its way', () => {
  beforeEach(() => TestBed.configureTestingModule({ providers: [provideHttpClient()] }));
  const post = (url, observe = 'response') =>
    TestBed.inject(HttpClient).post(
      url,
      {},
      { responseType: 'blob', observe: observe as 'response', reportProgress: true },
    );
  const inContext = (make) => TestBed.runInInjectionContext(make);

  const kinds = {
    'an Observable of a response': (url) => post(url),
    'an Observable of events': (url) => post(url, 'events'),
    'an httpResource': (url) => inContext(() => httpResource.blob(() => ({ url, method: 'POST' }))),
    'a resource': (url) => inContext(() => resource({ loader: () => firstValueFrom(post(url)) })),
    'a promise': (url) => firstValueFrom(post(url)),
    "fetch's promise": (url) => fetch(url, { method: 'POST' }),
  };
  for (const [kind, make] of Object.entries(kinds)) {
    it(`shows loading, then the file with its name, for ${kind}`, async () => {
      const quirks = { disposition: 'attachment; filename="Invoice 7.pdf"', holdAt: 2 ** 18 };
      const server = await serve(report(2 ** 20), quirks);
      const view = viewerOn(make(server.url));
      await until(async () => (await server.state()).open && view.one('[role=progressbar]'));
      expect(view.viewer.document.status()).toBe('loading');
      await server.change({ holdAt: null });
      await view.painted();
      expect([view.viewer.document.fileName(), view.errors, view.events]).toEqual([
        'Invoice 7.pdf',
        [],
        ['loaded'],
      ]);
    });

    it(`shows a 500 as for a URL, for ${kind}`, async () => {
      const server = await serve(report(1000), { fault: 500 });
      const view = viewerOn(make(server.url));
      const alert = await until(() => view.one('[role=alert]'));
      expect([view.codes(), view.viewer.document.status()]).toEqual([['http-error'], 'failed']);
      expect(alert.textContent).toMatch(/report\.pdf answered with status 500/);
      if (kind.includes('promise')) return expect(view.named('Try again')).toEqual([]);
      await server.change({ fault: null });
      await view.click('Try again');
      await view.painted();
      expect(view.codes()).toEqual(['http-error']);
    });
  }

  it('is followed from idle through each value, at the bound page', async () => {
    const name = signal<string | undefined>(undefined);
    const src = inContext(() => httpResource.blob(() => name() && `/fixtures/${name()}.pdf`));
    const view = render('<pdf-viewer [src]="src" page="2" />', { src });
    await until(() => view.element.textContent.includes('No document is open'));
    for (const count of [3, 30]) {
      name.set(`pages-${count}`);
      await eventually(view.viewer.document.pageCount, count);
      await view.painted(2);
      expect(view.viewer.pages.page()).toBe(2);
    }
  });

  it('keeps the edits through new credentials and through its own failure, and is left when replaced', async () => {
    const server = await serve(report(1000));
    const sources = new Subject();
    const view = viewerOn(sources);
    sources.next({ url: server.url, headers: { Authorization: 'one' } });
    await view.edit();
    sources.next({ url: server.url, headers: { Authorization: 'two' } });
    await eventually(async () => (await server.requests()).length, 2);
    sources.error(new Error('Signed out'));
    expect([await view.savedName(), view.events]).toEqual(['Ada', ['loaded']]);
    expect(view.errors[0].message).toContain('Signed out');

    const next = new Subject();
    view.bind(next);
    expect(next.observed).toBeTrue();
    view.bind(EMPTY);
    expect([next.observed, view.viewer.document.status()]).toEqual([false, 'empty']);
  });

  it('keeps the edits when a reload fails, and offers no retry that would drop them', async () => {
    const server = await serve(report(1000));
    const src = inContext(() => httpResource.blob(() => server.url));
    const view = viewerOn(src);
    await view.edit();
    await server.change({ fault: 500 });
    src.reload();
    await until(() => view.one('[role=alert]'));
    view.viewer.document.retry();
    expect([view.named('Try again'), await view.savedName(), view.events]).toEqual([[], 'Ada', ['loaded']]);
  });

  it('shows its next value after another file has been opened, and none once it is unbound', async () => {
    const sources = new Subject();
    const view = viewerOn(sources);
    sources.next('/fixtures/pages-3.pdf');
    await view.viewer.document.open(report(1000));
    sources.next('/fixtures/pages-30.pdf');
    await eventually(view.viewer.document.pageCount, 30);
    view.bind('/fixtures/pages-30.pdf');
    expect([sources.observed, view.viewer.document.status()]).toEqual([false, 'ready']);
  });

  it('gives way to a later source, however late it comes', async () => {
    const slow = Promise.withResolvers();
    const view = viewerOn(slow.promise);
    view.bind('/fixtures/pages-3.pdf');
    slow.resolve('/fixtures/pages-30.pdf');
    await view.painted();
    expect([view.viewer.document.pageCount(), view.events]).toEqual([3, ['loaded']]);
  });

  it('names the fix for a response that was not read as a blob, and for a SafeResourceUrl', async () => {
    const http = TestBed.inject(HttpClient);
    const url = '/fixtures/pages-3.pdf';
    // eslint-disable-next-line no-restricted-syntax -- This is the app's leftover, which the viewer has to name.
    const view = viewerOn(TestBed.inject(DomSanitizer).bypassSecurityTrustResourceUrl(url));
    expect((await until(() => view.errors[0])).message).toMatch(/SafeResourceUrl.*plain string/);
    view.bind(http.get(url));
    expect((await until(() => view.errors[1])).message).toContain("responseType: 'blob'");
    view.bind(http.get(url, { responseType: 'text', observe: 'response' }));
    expect((await until(() => view.errors[2])).message).toContain("responseType: 'blob'");
    expect(view.codes()).toEqual(Array(3).fill('invalid-source'));
  });
});
