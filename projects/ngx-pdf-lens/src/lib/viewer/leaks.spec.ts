import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { PdfViewer } from 'ngx-pdf-lens';
import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import { eventually, render, seeded, settle, until } from '../../test/harness';

/** Counts what is started and not yet ended: workers, object URLs, intervals, and listeners on the window and the document. */
function watchResources() {
  const live = new Set<unknown>();
  const RealWorker = Worker;
  spyOn(window, 'Worker').and.callFake(function (...args: ConstructorParameters<typeof Worker>) {
    const worker = new RealWorker(...args);
    const entry = { kind: `worker ${args[0]}` };
    live.add(entry);
    worker.terminate = () => {
      live.delete(entry);
      RealWorker.prototype.terminate.call(worker);
    };
    return worker;
  } as never);
  const pair = (owner, start, end) => {
    const [begin, finish] = [owner[start].bind(owner), owner[end].bind(owner)];
    spyOn(owner, start).and.callFake((...args) => {
      const key = begin(...args);
      live.add(key);
      return key;
    });
    spyOn(owner, end).and.callFake((key) => {
      live.delete(key);
      finish(key);
    });
  };
  pair(URL, 'createObjectURL', 'revokeObjectURL');
  pair(window, 'setInterval', 'clearInterval');
  for (const target of [window, document]) {
    const [add, remove] = [target.addEventListener.bind(target), target.removeEventListener.bind(target)];
    const entries = new Map<unknown, { kind: string }[]>();
    const forget = (listener, type) =>
      entries.get(listener)?.forEach((entry) => entry.kind === type && live.delete(entry));
    spyOn(target, 'addEventListener').and.callFake((type, listener, options) => {
      const entry = { kind: type };
      if (!options?.signal?.aborted) live.add(entry);
      entries.set(listener, [...(entries.get(listener) ?? []), entry]);
      options?.signal?.addEventListener('abort', () => live.delete(entry));
      add(type, listener, options);
    });
    spyOn(target, 'removeEventListener').and.callFake((type, listener, options) => {
      forget(listener, type);
      remove(type, listener, options);
    });
  }
  return live;
}

function withSwitch() {
  const view = render(
    `@if (src()) { ${fullViewer('[src]="src()" sidebarOpen findbarOpen')} }`,
    { src: signal('') },
    { imports: ALL_PLUGINS },
  );
  const show = (src) => {
    view.host.src.set(src);
    view.fixture.detectChanges();
    return view.fixture.debugElement.query(By.directive(PdfViewer))?.componentInstance as PdfViewer;
  };
  return { ...view, show };
}

describe('creating and destroying a viewer', () => {
  it('50 times, in mid-load, mid-search and mid-print, leaves nothing behind', async () => {
    const view = withSwitch();
    // The first viewer starts what Angular and the CDK keep for the whole app.
    view.show('/fixtures/pages-3.pdf');
    await view.painted();
    view.show('');
    await settle();
    const counts = () => [document.querySelectorAll('*').length, document.fonts.size];
    const before = counts();
    const live = watchResources();
    const random = seeded(11);
    for (let cycle = 0; cycle < 50; cycle++) {
      const viewer = view.show(
        ['/samples/sample.pdf', '/fixtures/big.pdf', '/fixtures/pages-30.pdf'][cycle % 3],
      );
      const moment = cycle % 5;
      if (moment >= 2) await until(() => viewer.document.status() === 'ready');
      if (moment === 3) void viewer.find.search(['e', /\w+/]);
      if (moment === 4) void viewer.printer.print({ resolution: 600 });
      await settle(Math.floor(random() * 7));
      view.show('');
    }
    await eventually(() => [...live], []);
    await eventually(counts, before);
  }, 400_000);

  it('ends the streams that pdf.js is still reading, which would keep the document', async () => {
    const view = withSwitch();
    const viewer = view.show('/fixtures/pages-3.pdf');
    await view.painted();
    const page = await viewer.engine.document()!.getPage(2);
    view.show('');
    expect((await page.getTextContent()).items).toEqual([]);
  });

  // Only Chromium lets a page ask for a collection.
  if ('gc' in window) {
    it('lets its DOM and its document be collected', async () => {
      const view = withSwitch();
      const use = async () => {
        const viewer = view.show('/samples/sample.pdf');
        await view.painted();
        await viewer.find.search('lens');
        await until(() => view.one('.pdf-find-mark') && view.one('pdf-thumbnail canvas'));
        const references = [view.one('pdf-viewer'), view.one('.page'), viewer.engine.document()!].map(
          (one) => new WeakRef(one),
        );
        view.show('');
        return references;
      };
      const references = [...(await use()), ...(await use())];
      // Angular keeps its last rendered nodes for a while, so a further viewer takes their place.
      await use();
      await eventually(async () => {
        await (window['gc'] as (options: object) => Promise<void>)({ type: 'major', execution: 'async' });
        return references.map((reference) => !!reference.deref());
      }, Array(6).fill(false));
    });
  }
});
