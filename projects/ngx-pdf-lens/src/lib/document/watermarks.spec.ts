import { signal } from '@angular/core';
import { eventually, inkOf, open, until } from '../../test/harness';
import { bitmapOf, catchPrint } from '../../test/print';

const isRed = (red, green) => red > 200 && green < 90;
const RED = { color: '#f00', opacity: 1 };
const marked = (watermark, file = 'pages-3.pdf', attributes = '') =>
  open(file, `[options]="{ watermark: watermark(), printMode: 'file' }" ${attributes}`, {
    watermark: signal(watermark),
  });

function redPicture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  Object.assign(canvas.getContext('2d')!, { fillStyle: '#f00' }).fillRect(0, 0, 40, 20);
  return canvas.toDataURL();
}

async function printed(view, pages?) {
  const printing = catchPrint(view);
  await view.viewer.printer.print({ pages, resolution: 72 });
  return Promise.all([...(await printing).images].map(async ({ src }) => inkOf(await bitmapOf(src), isRed)));
}

function expectBox(box, expected, context) {
  for (const side of ['left', 'top', 'right', 'bottom']) {
    expect(Math.abs(box[side] - expected[side]))
      .withContext(`${context} ${side}`)
      .toBeLessThan(0.015);
  }
}

describe('a watermark', () => {
  it('has one place on screen, in thumbnails, in print and in pictures', async () => {
    const view = await marked({ ...RED, image: redPicture(), size: 0.5 }, 'pages-3.pdf', 'sidebarOpen');
    const expected = { left: 0.25, right: 0.75, top: 0.5 - 76.5 / 792, bottom: 0.5 + 76.5 / 792 };
    const page = view.one('.page').getBoundingClientRect();
    const { left, top, right, bottom } = (
      await until(() => view.one('.page pdf-watermark image'))
    ).getBoundingClientRect();
    const across = (x) => (x - page.left) / page.width;
    const down = (y) => (y - page.top) / page.height;
    expectBox(
      { left: across(left), right: across(right), top: down(top), bottom: down(bottom) },
      expected,
      'screen',
    );
    expectBox(inkOf(await until(() => view.one('pdf-thumbnail canvas')), isRed), expected, 'thumbnail');
    expectBox((await printed(view))[2], expected, 'print');
    expectBox(inkOf(await bitmapOf(await view.viewer.exporter.pageImage(1)), isRed), expected, 'picture');
    const turned = inkOf(await bitmapOf(await view.viewer.exporter.pageImage(1, { rotation: 90 })), isRed);
    expectBox(turned, { left: expected.top, right: expected.bottom, top: 0.25, bottom: 0.75 }, 'turned');
  });

  it('varies by page, tiles to the edges, stays text, and follows a change', async () => {
    const view = await marked(
      (page) => [null, { ...RED, text: '<b>Once</b>' }, null, { ...RED, text: 'Tiled', tiled: true }][page],
      'pages-3.pdf',
      'sidebarOpen',
    );
    await eventually(() => view.one('.page pdf-watermark')?.textContent, '<b>Once</b>');
    const [once, none, tiled] = await printed(view);
    expect([once!.top > 0.2 && once!.bottom < 0.8, none]).toEqual([true, null]);
    expectBox(tiled, { left: 0, top: 0, right: 1, bottom: 1 }, 'tiled');
    expect((await view.viewer.find.search('Once')).matches).toEqual([]);

    await until(() => view.one('pdf-thumbnail canvas'));
    view.host.watermark.set(null);
    await eventually(
      () => [view.one('pdf-watermark'), inkOf(view.one('pdf-thumbnail canvas'), isRed)],
      [null, null],
    );
  });

  it('is printed on XFA pages', async () => {
    const view = await marked({ ...RED, text: 'Copy' }, 'xfa.pdf');
    expect((await printed(view)).map(Boolean)).toEqual([true, true]);
  });

  it('stops printing and pictures if its image is missing, and says so', async () => {
    const view = await marked({ image: '/without/logo/logo.png' });
    const missing = jasmine.objectContaining({
      code: 'assets-missing',
      message: jasmine.stringContaining('watermark'),
    });
    expect(await until(() => view.errors[0])).toEqual(missing);
    await expectAsync(view.viewer.printer.print()).toBeRejectedWith(missing);
    await expectAsync(view.viewer.exporter.pageImage(1)).toBeRejectedWith(missing);
  });
});
