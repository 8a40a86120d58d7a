import { signal } from '@angular/core';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { editorsIn } from '../../test/editor';
import { eventually, mount, settle, type, until } from '../../test/harness';
import { readWithPdfium } from '../../test/pdfium';
import { MiB, report, serve, viewerOn } from '../../test/quirky-server';
import { workers } from '../engine/worker-jobs';

describe('the closing event', () => {
  const ways = {
    'the src changes': ({ host }) => host.src.set('/fixtures/pages-3.pdf'),
    'the document is closed': ({ viewer }) => viewer.document.close(),
    'the viewer is removed': ({ host }) => host.isShown.set(false),
    'its host is destroyed': ({ fixture }) => fixture.destroy(),
  };
  for (const [way, close] of Object.entries(ways)) {
    it(`gives the edited file when ${way}, with bytes that have yet to come, and then frees all`, async () => {
      const ending = spyOn(Worker.prototype, 'terminate').and.callThrough();
      const server = await serve(report(9 * MiB), { holdAt: MiB });
      const saves: Promise<Blob>[] = [];
      const view = await mount(
        `@if (isShown()) {
          <pdf-viewer #viewer pdfForm [src]="src()" (closing)="saves.push(viewer.exporter.toBlob())">
            <pdf-editor />
          </pdf-viewer>
        }`,
        { src: signal(server.url), isShown: signal(true), saves },
        { imports: [PdfEditor, PdfForm] },
      );
      type(await until(() => view.one<HTMLInputElement>('input[name=name]')), 'Ada');
      const [{ use, drag }] = editorsIn(view);
      await use('freeText');
      await drag([[0.3, 0.3]]);
      type(await until(() => view.one<HTMLTextAreaElement>('.pdf-editor-text')), 'Still being typed');

      // An earlier spec's save may still be ending.
      const worker = workers.get(view.viewer.engine.document()!);
      const endings = () => ending.calls.all().filter(({ object }) => object === worker).length;
      close(view);
      await until(() => saves.length);
      await settle();
      expect(endings()).toBe(0);
      await server.change({ holdAt: null });
      const saved = await readWithPdfium(await saves[0]);
      expect(saved.form).toEqual({ name: 'Ada' });
      expect(saved.pages[0].annotations.map(({ contents }) => contents)).toContain('Still being typed');
      expect(saves.length).toBe(1);
      await eventually(endings, 1);
    });
  }

  it('ends such a save with the error if the bytes cannot be had', async () => {
    const server = await serve(report(9 * MiB), { holdAt: MiB });
    const view = viewerOn(server.url, { prefetch: false });
    await view.painted();
    await server.change({ fault: 403 });
    let saving;
    view.viewer.closing.subscribe(() => (saving = view.viewer.exporter.toBlob()));
    view.bind(null);
    await expectAsync(saving).toBeRejectedWith(jasmine.objectContaining({ code: 'unauthorized' }));
    expect([view.events, view.errors]).toEqual([['loaded', 'closing', 'closed'], []]);
  });
});

describe('warnOnLeave', () => {
  for (const warnOnLeave of [true, undefined]) {
    it(`${warnOnLeave ? 'asks while there are unsaved changes' : 'is off by default'}`, async () => {
      // Karma takes a real beforeunload for a reload of the page.
      const [adding, removing] = [spyOn(window, 'addEventListener'), spyOn(window, 'removeEventListener')];
      const listeners = (spy) =>
        spy.calls
          .allArgs()
          .filter(([name]) => name === 'beforeunload')
          .map(([, listener]) => listener);
      const view = viewerOn(report(1000), { warnOnLeave });
      await view.painted();
      expect(listeners(adding)).toEqual([]);
      await view.edit();
      view.fixture.detectChanges();
      const event = new Event('beforeunload', { cancelable: true });
      for (const listener of listeners(adding)) listener(event);
      expect(event.defaultPrevented).toBe(!!warnOnLeave);
      view.viewer.document.markSaved(await view.viewer.exporter.toBlob());
      view.fixture.detectChanges();
      expect(listeners(removing)).toEqual(listeners(adding));
    });
  }
});
