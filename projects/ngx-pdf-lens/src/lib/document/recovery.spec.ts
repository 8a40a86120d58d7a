import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import { eventually, mount, type, until } from '../../test/harness';
import { workers } from '../engine/worker-jobs';

async function withMortalWorker(src) {
  const view = await mount(
    fullViewer(`src="${src}" [options]="{ stallTimeout: 4000 }"`),
    {},
    { imports: ALL_PLUGINS },
  );
  const killAndRetry = async () => {
    const lost = view.viewer.engine.document();
    workers.get(lost!)!.terminate();
    void view.viewer.exporter.pageText(2).catch(() => undefined);
    await until(() => view.one('[data-code=worker-failed]'));
    await view.click('Try again');
    await until(
      () => ![null, lost].includes(view.viewer.engine.document()) && view.viewer.pages.visiblePages().length,
    );
  };
  return { ...view, killAndRetry };
}

describe('a worker that dies', () => {
  it('is reported, and a retry keeps the place', async () => {
    const view = await withMortalWorker('/fixtures/big.pdf');
    view.viewer.pages.goTo(20);
    view.viewer.pages.rotateBy(90);
    await view.painted(20);
    await view.killAndRetry();
    await view.painted(20);
    expect([view.viewer.pages.page(), view.viewer.pages.rotation(), view.viewer.document.dirty()]).toEqual([
      20,
      90,
      false,
    ]);
  });

  it('loses no edit', async () => {
    const view = await withMortalWorker('/samples/sample.pdf');
    const field = () => view.one<HTMLInputElement>('.annotationLayer input[name=name]');
    view.viewer.pages.last();
    type(await until(field), 'Still here');
    await view.killAndRetry();
    await eventually(() => field()?.value, 'Still here');
    expect([view.viewer.pages.page(), view.viewer.document.dirty()]).toEqual([8, true]);
  });
});

describe('a retry with nothing to try', () => {
  it('leaves the document and its edits alone', async () => {
    const view = await mount('<pdf-viewer src="/fixtures/form.pdf" />');
    type(await until(() => view.one<HTMLInputElement>('.annotationLayer input[type=text]')), 'Kept');
    view.viewer.document.retry();
    expect([view.viewer.document.status(), view.viewer.document.dirty()]).toEqual(['ready', true]);
  });
});
