import { Injectable, signal } from '@angular/core';
import { providePdfLens, PdfViewStore, withViewStore } from 'ngx-pdf-lens';
import { eventually, fixtureUrl, mount, open, render, settle, until } from '../../test/harness';
import sample from '../../test/samples/view-state-v1.json';

const rough = (state) => ({
  ...state,
  offset: { x: Number(state.offset?.x.toFixed(2)), y: Number(state.offset?.y.toFixed(2)) },
});
const REMEMBER = '[options]="{ rememberView: true }"';

describe('the view state', () => {
  beforeEach(() => localStorage.clear());

  it('of version 1 is restored whole, also before the document has opened', async () => {
    const view = render('<pdf-viewer src="/fixtures/pages-30.pdf" />');
    view.viewer.view.restore(sample as never);
    await view.painted(12);
    expect(rough(view.viewer.view.state())).toEqual(sample);
  });

  it('comes back to the same pixel on turned pages', async () => {
    const view = await open('pages-30.pdf', 'rotation="270" zoom="2"');
    const scroller = view.one('.pdf-scroller');
    scroller.scrollTo(333, 9876);
    await settle();
    const state = JSON.parse(JSON.stringify(view.viewer.view.state()));
    view.viewer.view.restore(sample as never);
    view.viewer.view.restore(state);
    expect([scroller.scrollLeft, scroller.scrollTop]).toEqual([333, 9876]);
  });

  it('is refused whole if a part is wrong', async () => {
    const { view } = (await open('pages-30.pdf')).viewer;
    const before = view.state();
    expect(() => view.restore({ ...sample, version: 2 } as never)).toThrowError(/version is 2/);
    expect(() => view.restore({ ...sample, spreadMode: 'all' } as never)).toThrowError(/spreadMode/);
    expect(view.state()).toEqual(before);
  });

  it('is kept when the source changes, with no flash of page 1', async () => {
    const pages: number[] = [];
    const src = signal(fixtureUrl('pages-30.pdf'));
    const view = await mount(
      '<pdf-viewer [src]="src()" [options]="{ keepView: true }" (pageChange)="pages.push($event)" />',
      { src, pages },
    );
    view.viewer.view.restore(sample as never);
    await view.painted(12);
    const painted: number[] = [];
    view.viewer.pageRendered.subscribe(({ page }) => painted.push(page));
    src.set(fixtureUrl('big.pdf'));
    await until(() => view.viewer.document.pageCount() === 40);
    await view.painted(12);
    expect(rough(view.viewer.view.state())).toEqual(sample);
    expect(pages).toEqual([12]);
    expect(painted).not.toContain(1);
  });

  it('is remembered per document, and gives way to a page that the app asks for', async () => {
    const first = await open('pages-30.pdf', REMEMBER);
    first.viewer.view.restore(sample as never);
    await first.painted(12);
    first.fixture.destroy();
    expect((await open('pages-3.pdf', REMEMBER)).viewer.pages.page()).toBe(1);
    const again = await open('pages-30.pdf', `${REMEMBER} [(page)]="page"`, { page: signal(1) });
    expect(rough(again.viewer.view.state())).toEqual(sample);
    await eventually(again.host.page, 12);
    expect((await open('pages-30.pdf', `${REMEMBER} page="5"`)).viewer.pages.page()).toBe(5);
  });

  it("goes to the app's store, under the app's key", async () => {
    const saved = new Map<string, unknown>([['contract', sample]]);
    @Injectable()
    class Store extends PdfViewStore {
      load = async (key) => saved.get(key);
      save = (key, state) => void saved.set(key, state);
    }
    const view = await open(
      'pages-30.pdf',
      '',
      {},
      { providers: providePdfLens({ rememberView: 'contract' }, withViewStore(Store)) },
    );
    expect(view.viewer.pages.page()).toBe(12);
    view.viewer.pages.goTo(21);
    await eventually(() => (saved.get('contract') as typeof sample).page, 21);
    expect(localStorage.length).toBe(0);
  });

  for (const [trouble, arrange] of Object.entries({
    damaged: () => spyOn(Storage.prototype, 'getItem').and.returnValue('{"version":1,"page":'),
    forbidden: () => spyOn(Storage.prototype, 'getItem').and.throwError('SecurityError'),
    full: () => spyOn(Storage.prototype, 'setItem').and.throwError('QuotaExceededError'),
  })) {
    it(`never stops the viewer when storage is ${trouble}`, async () => {
      const warn = spyOn(console, 'warn');
      arrange();
      const view = await open('pages-3.pdf', REMEMBER);
      view.viewer.pages.next();
      await until(() => warn.calls.count());
      await view.painted(2);
      expect(view.errors).toEqual([]);
    });
  }
});
