import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { preloadPdfLens } from 'ngx-pdf-lens';
import { eventually, inkOf, mount, open, until } from '../../test/harness';
import { line, setPdf } from '../../test/set-pdf';
import { ASSET_VERSION } from '../engine/generated/version';
import { framesOf, isWarm, watchWorkers } from '../../test/workers';

const kindsOf = (workers) => workers.map(({ kind }) => kind);
const inkOn = async (view, page) => inkOf((await view.painted(page)).querySelector('canvas'))!;

describe('the renderer worker', () => {
  it('takes over after the first page, with the fonts and images that came before it', async () => {
    const inkAfterZoom = async (file: string, renderInWorker, workers) => {
      const earlier = workers.filter(isWarm).length;
      const view = await open(file, '[zoom]="0.5" [options]="options"', { options: { renderInWorker } });
      await until(() => workers.filter(isWarm).length > earlier);
      const frames = framesOf(workers);
      const painted = new Promise((resolve) => view.viewer.pageRendered.subscribe(resolve));
      view.viewer.pages.setZoom(1);
      await painted;
      expect(framesOf(workers) > frames).toBe(renderInWorker !== false);
      const ink = await inkOn(view, 1);
      expect(view.errors).toEqual([]);
      view.fixture.destroy();
      return ink;
    };
    const workers = watchWorkers();
    for (const file of ['/samples/sample.pdf', '/samples/scanned.pdf', 'text.pdf']) {
      const expected = await inkAfterZoom(file, false, workers);
      const ink = await inkAfterZoom(file, undefined, workers);
      for (const edge of ['left', 'top', 'right', 'bottom']) expect(ink[edge]).toBeCloseTo(expected[edge], 2);
      expect(ink.count / expected.count)
        .withContext(file)
        .toBeCloseTo(1, 1);
    }
  });

  it('leaves exports to the main thread, and ends with the document', async () => {
    const workers = watchWorkers();
    const view = await open('brotli.pdf');
    await until(() => workers.some(isWarm));
    expect(kindsOf(workers)).toEqual(['pdf', 'renderer', 'pdf']);
    await view.viewer.exporter.pageImage(1);
    expect(framesOf(workers)).toBe(0);
    view.viewer.document.close();
    expect(workers.map(({ hasEnded }) => hasEnded)).toEqual([true, true, false]);
  });

  const failures = {
    crashes: (worker) => worker.dispatchEvent(new ErrorEvent('error', { message: 'Out of memory' })),
    'goes silent': () => undefined,
  };
  for (const [failure, fail] of Object.entries(failures)) {
    it(`hands its pages back to the main thread if it ${failure}`, async () => {
      const workers = watchWorkers();
      const view = await open('pages-30.pdf');
      await until(() => workers.some(isWarm));
      const renderer = workers.find(({ kind }) => kind === 'renderer')!;
      Object.getPrototypeOf(renderer.worker).terminate.call(renderer.worker);
      view.viewer.pages.goTo(20);
      await until(() => view.viewer.engine.viewer()!.getPageView(19).renderTask?.isWorkerRendering);
      fail(renderer.worker);
      expect((await inkOn(view, 20)).count).toBeGreaterThan(100);
      expect([renderer.hasEnded, view.errors]).toEqual([true, []]);
    });
  }

  it("leaves a page to the main thread if that needs one of the app's fonts", async () => {
    const face = new FontFace(
      'Housefont',
      'url(/ngx-pdf-lens/' + ASSET_VERSION + '/standard_fonts/LiberationSans-Bold.ttf)',
    );
    document.fonts.add(await face.load());
    const font = '/Font<</G<</Type/Font/Subtype/TrueType/BaseFont/Housefont>>>>';
    const last = { content: 'BT /G 60 Tf 20 700 Td (mmm) Tj ET', entries: `/Resources<<${font}>>` };
    const src = setPdf([...Array(8).fill(line('Plain', 72, 72)), last]);
    const workers = watchWorkers();
    const view = await mount('<pdf-viewer [src]="src" />', { src });
    await until(() => workers.some(isWarm));
    const fonts = new Set();
    const { fillText } = CanvasRenderingContext2D.prototype;
    spyOn(CanvasRenderingContext2D.prototype, 'fillText').and.callFake(function (this, ...args) {
      fonts.add(this.font);
      fillText.apply(this, args);
    });
    view.viewer.pages.last();
    await until(() => [...fonts].join().includes('Housefont'));
    document.fonts.delete(face);
    expect(workers.find(({ kind }) => kind === 'renderer')!.hasEnded).toBe(true);
  });

  it('is not missed if its script is not there', async () => {
    const workers = watchWorkers();
    const view = await open('pages-30.pdf', `[options]="{ assetsUrl: '/without/renderer/ngx-pdf-lens' }"`);
    await until(() => workers.some(isWarm));
    view.viewer.pages.goTo(20);
    expect((await inkOn(view, 20)).count).toBeGreaterThan(100);
    expect([framesOf(workers), view.errors]).toEqual([0, []]);
  });
});

describe('the spare worker', () => {
  it('opens the next document, then the next viewer, and ends once no viewer is left', async () => {
    const workers = watchWorkers();
    const src = signal('/fixtures/pages-3.pdf');
    const view = await mount('@if (src()) { <pdf-viewer [src]="src()" /> }', { src });
    const opensWith = (worker) => until(() => worker.messages.some(({ action }) => action === 'GetDoc'));
    const nextSpare = () =>
      until(() => workers.find((one) => isWarm(one) && one === workers.at(-1) && !used.has(one)));
    const used = new Set();

    const first = await nextSpare();
    used.add(first);
    src.set('/fixtures/pages-30.pdf');
    await opensWith(first);

    const second = await nextSpare();
    used.add(second);
    src.set('');
    await until(() => !view.one('pdf-viewer'));
    src.set('/fixtures/mixed.pdf');
    await opensWith(second);

    const third = await nextSpare();
    src.set('');
    await TestBed.inject(ApplicationRef).whenStable();
    expect(third.hasEnded).toBe(false);
    await eventually(() => kindsOf(workers.filter(({ hasEnded }) => !hasEnded)), []);
  });

  it('can be preloaded for the first viewer', async () => {
    const workers = watchWorkers();
    await preloadPdfLens();
    expect(kindsOf(workers)).toEqual(['pdf']);
    await open('pages-3.pdf');
    expect(workers[0].messages).toContain(jasmine.objectContaining({ action: 'GetDoc' }));
  });
});
