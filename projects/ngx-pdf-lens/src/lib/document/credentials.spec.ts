import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { of } from 'rxjs';
import { catchDownloads, eventually, mount, until } from '../../test/harness';
import { readWithPdfium } from '../../test/pdfium';
import { MiB, PAGES, report, serve, viewerOn } from '../../test/quirky-server';
import { DocumentState } from './state';

const signed = (server, token) => `${server.url}?token=${token}`;
const bearing = (server, token) => ({ url: server.url, headers: { Authorization: token } });
const sawToken = (server, wanted) =>
  until(async () =>
    (await server.requests()).some(({ token, authorization }) => (token ?? authorization) === wanted),
  );

/** A file of which parts are still on the server when its token expires. */
async function expired(sourceOf, options = {}) {
  const server = await serve([report(9 * MiB), report(9 * MiB, 'B')], { token: 'old', holdsFirst: true });
  const view = viewerOn(sourceOf(server, 'old'), { prefetch: false, ...options });
  await view.painted();
  await server.change({ token: 'new' });
  return { server, view };
}

describe('a token that expires', () => {
  it('takes nothing from a reader who has edited a 3 MB file', async () => {
    const server = await serve(report(3 * MiB), { token: 'old', holdsFirst: true });
    const view = viewerOn(signed(server, 'old'));
    await view.edit();
    await until(() => view.viewer.document.progress()!.loaded === view.viewer.document.fileSize());
    await server.change({ token: 'new' });
    expect((await view.viewer.find.search('edition')).matches.length).toBe(PAGES);
    expect([await view.savedName(), view.errors]).toEqual(['Ada', []]);
  });

  it('is reported at the first edit, ends saving, printing and searching, and a retry works', async () => {
    const { server, view } = await expired(signed);
    const { exporter, printer, find } = view.viewer;
    const downloads = catchDownloads();
    await view.edit();
    await eventually(view.codes, ['unauthorized']);
    const refusal = jasmine.objectContaining({ name: 'PdfError', code: 'unauthorized' });
    for (const work of [
      () => exporter.toBlob(),
      () => exporter.download(),
      () => exporter.pageText(12),
      () => exporter.pageImage(12),
      () => printer.print({ pages: [12] }),
    ]) {
      await expectAsync(work()).toBeRejectedWith(refusal);
    }
    expect(await find.search('edition')).toEqual(
      jasmine.objectContaining({ status: 'failed', error: refusal }),
    );
    expect([view.viewer.dirty(), downloads, printer.progress()]).toEqual([true, [], null]);

    await server.change({ token: 'old' });
    expect(await view.savedName()).toBe('Ada');
    expect((await find.search('edition')).matches.length).toBe(PAGES);
    await until(() => !view.one('[role=alert]'));
  });

  for (const [fault, code] of [
    ['stall', 'network'],
    ['drop', 'network'],
    [503, 'http-error'],
    ['login', 'unauthorized'],
  ]) {
    it(`ends a save with ${code} when the server answers with ${fault}`, async () => {
      const { server, view } = await expired(signed, { stallTimeout: 4000 });
      await server.change({ token: 'old', fault });
      await view.edit();
      await expectAsync(view.viewer.exporter.toBlob()).toBeRejectedWith(jasmine.objectContaining({ code }));
      await server.change({ fault: null });
      expect(await view.savedName()).toBe('Ada');
    });
  }
});

describe('a token that expires during the prefetch', () => {
  it('costs nothing, since the answer that has begun is waited for', async () => {
    const server = await serve(report(9 * MiB), { token: 'old', holdsFirst: true, holdAt: 8 * MiB });
    const view = viewerOn(signed(server, 'old'));
    await view.painted();
    view.viewer.pages.goTo(10);
    await view.painted(10);
    await until(() => view.viewer.document.progress()!.loaded > 8 * MiB);
    await server.change({ token: 'new' });
    const before = (await server.requests()).length;
    const reading = view.viewer.exporter.pageText(PAGES);
    await until(async () => (await server.requests()).length > before);
    const saving = view.viewer.exporter.toBlob();
    await server.change({ holdAt: null });
    expect(await reading).toContain(`Page ${PAGES}`);
    expect([(await saving).size, view.errors]).toEqual([view.viewer.document.fileSize(), []]);
  });
});

describe('renew', () => {
  it('keeps the headers that it leaves out', async () => {
    const server = await serve(report(1000), { token: 'new' });
    const renew = () => ({ url: signed(server, 'new'), headers: { 'X-Other': '1' } });
    await viewerOn({ ...bearing(server, 'old'), renew }).painted();
    expect((await server.requests())[1].authorization).toBe('old');
  });

  it('comes to an end if it changes the src each time, and the file stays forbidden', async () => {
    const server = await serve(report(1000), { token: 'never' });
    let count = 0;
    const renew = async () => {
      view.bind({ ...bearing(server, String(++count)), renew });
      return server.url;
    };
    const view = viewerOn({ url: server.url, renew });
    await eventually(view.codes, ['unauthorized']);
    expect(count).toBe(3);
  });

  const forms = {
    'a URL': (server) => signed(server, 'new'),
    'a promise of headers': async (server) => bearing(server, 'new'),
    'an Observable': (server) => of(new URL(signed(server, 'new'), location.href)),
  };
  for (const [form, make] of Object.entries(forms)) {
    it(`is asked once for requests that are refused together, and may give ${form}`, async () => {
      const renew = jasmine.createSpy();
      const { server, view } = await expired((server) => ({ url: signed(server, 'old'), renew }));
      renew.and.callFake(() => make(server));
      await Promise.all([8, 12, 16].map((page) => view.viewer.exporter.pageText(page)));
      await view.edit();
      expect([await view.savedName(), renew.calls.count(), view.errors]).toEqual(['Ada', 1, []]);
    });
  }

  it('is asked for the first request too, and keeps the headers from another origin', async () => {
    const server = await serve(report(1000), { token: 'new', preflight: true });
    const view = viewerOn({ ...bearing(server, 'old'), renew: () => `${server.foreignUrl}?token=new` });
    await view.painted();
    expect((await server.requests()).map(({ authorization }) => authorization)).toEqual(['old', undefined]);
  });

  it('is not asked for ever, and its own failure is named', async () => {
    const server = await serve(report(1000), { token: 'new' });
    const view = viewerOn({ url: server.url, renew: () => signed(server, 'wrong') });
    await eventually(view.codes, ['unauthorized']);
    expect((await server.requests()).length).toBe(2);
    view.bind({ url: signed(server, 'old'), renew: () => Promise.reject(new Error('Signed out')) });
    expect((await until(() => view.errors[1])).message).toMatch(/renew\(\) failed \(Signed out\)/);
  });

  it('may be a new function on each check', async () => {
    const { server, view } = await expired((server) => ({ url: signed(server, 'old'), renew: fail }));
    view.bind({ url: signed(server, 'old'), renew: () => signed(server, 'new') });
    expect([await view.editions(), view.events]).toEqual([['A'], ['loaded']]);
  });
});

describe('a src with new credentials', () => {
  it('serves a save that follows at once', async () => {
    const { server, view } = await expired(bearing);
    await view.edit();
    await until(() => view.errors[0]);
    view.bind(bearing(server, 'new'));
    expect(await view.savedName()).toBe('Ada');
  });

  it("keeps later edits when it finds the app's own save on the server, or a login page", async () => {
    const server = await serve(report(1000));
    const view = viewerOn(bearing(server, 'one'));
    await view.edit('Saved');
    const saved = await view.viewer.exporter.toBlob();
    await fetch(server.url, { method: 'PUT', body: saved });
    await server.change({ edition: 1 });
    view.viewer.document.markSaved(saved);
    await view.edit('Later');
    const checked = () => view.inject(DocumentState).require().file.credentialCheck;
    view.bind(bearing(server, 'two'));
    await checked();
    await server.change({ fault: 'login' });
    view.bind(bearing(server, 'three'));
    await checked();
    expect([await view.savedName(), view.events, view.codes()]).toEqual([
      'Later',
      ['loaded'],
      ['unauthorized'],
    ]);
  });

  for (const [where, sourceOf] of Object.entries({ query: signed, headers: bearing })) {
    it(`in its ${where} keeps the place and the edits, and reading goes on`, async () => {
      const { server, view } = await expired(sourceOf);
      await view.edit();
      view.viewer.pages.goTo(12);
      await until(() => view.errors[0]);
      view.bind(sourceOf(server, 'new'));
      await view.painted(12);
      expect([await view.savedName(), view.viewer.pages.page(), view.events]).toEqual([
        'Ada',
        12,
        ['loaded'],
      ]);
      await until(() => !view.one('[role=alert]'));
    });

    it(`in its ${where} replaces the document if they lead to another file, and says so first`, async () => {
      const server = await serve([report(MiB, 'A', PAGES - 5), report(MiB, 'B', PAGES - 5)], { etag: '"1"' });
      const view = viewerOn(sourceOf(server, 'old'));
      await view.edit();
      await view.viewer.exporter.toBlob();
      let saving;
      view.viewer.closing.subscribe(() => (saving ??= view.viewer.exporter.toBlob()));
      await server.change({ edition: 1, etag: where === 'query' ? '"1"' : '"2"' });
      view.bind(sourceOf(server, 'new'));
      await eventually(() => view.events, ['loaded', 'closing', 'closed', 'loaded']);
      expect((await readWithPdfium(await saving)).form).toEqual({ name: 'Ada' });
      expect([await view.editions(), view.viewer.dirty()]).toEqual([['B'], false]);
    });
  }

  it('in its headers keeps the place without any edit, from a server with no validator', async () => {
    const server = await serve(report(MiB), { validator: 'none' });
    const view = viewerOn(bearing(server, 'one'));
    await view.painted();
    view.viewer.pages.goTo(7);
    for (const token of ['two', 'three']) view.bind(bearing(server, token));
    await sawToken(server, 'three');
    await server.change({ fault: 500 });
    view.bind(bearing(server, 'four'));
    await eventually(view.codes, ['http-error']);
    await server.change({ fault: null });
    await view.click('Try again');
    await until(() => !view.one('[role=alert]'));
    expect([view.viewer.pages.page(), view.events]).toEqual([7, ['loaded']]);
  });

  it('in its query keeps the place after a failed read, and opens anew with nothing at stake', async () => {
    const { server, view } = await expired(signed);
    view.viewer.pages.goTo(12);
    await until(() => view.errors[0]);
    view.bind(signed(server, 'new'));
    await view.painted(12);
    await view.viewer.exporter.toBlob();
    expect(view.events).toEqual(['loaded']);
    view.bind(`${signed(server, 'new')}&other`);
    await view.painted(1);
    expect(view.events).toEqual(['loaded', 'closing', 'closed', 'loaded']);
  });

  it('that are refused closes the document, unless it has unsaved edits', async () => {
    const server = await serve(report(1000), { token: 'good' });
    const view = viewerOn(bearing(server, 'good'));
    await view.edit();
    view.bind(bearing(server, 'bad'));
    await eventually(view.codes, ['unauthorized']);
    expect(await view.savedName()).toBe('Ada');
    view.viewer.document.markSaved(view.viewer.document.revision());
    view.bind(bearing(server, 'worse'));
    await eventually(view.viewer.document.status, 'failed');
  });

  it('keeps pages that the reader has moved, and a file that the reader has opened', async () => {
    const server = await serve(report(1000));
    const src = signal(bearing(server, 'one'));
    const view = await mount(
      '<pdf-viewer [src]="src()"><pdf-organizer /></pdf-viewer>',
      { src },
      { imports: [PdfOrganizer] },
    );
    const { document } = view.viewer;
    await view.fixture.debugElement.query(By.directive(PdfOrganizer)).componentInstance.remove(2);
    await server.change({ fault: 500 });
    src.set(bearing(server, 'two'));
    await until(() => view.errors[0]);
    await server.change({ fault: null });
    src.set(bearing(server, 'three'));
    await sawToken(server, 'three');
    await view.viewer.exporter.toBlob();
    expect([document.pageCount(), document.dirty()]).toEqual([PAGES - 1, true]);

    document.markSaved(document.revision());
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([report(1000)], 'own.pdf'));
    view.one('pdf-viewer').dispatchEvent(new DragEvent('drop', { dataTransfer }));
    await eventually(document.fileName, 'own.pdf');
    src.set(bearing(server, 'four'));
    view.fixture.detectChanges();
    expect([document.status(), document.fileName()]).toEqual(['ready', 'own.pdf']);
  });
});
