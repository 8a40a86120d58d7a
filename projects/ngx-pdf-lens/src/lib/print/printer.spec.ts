import { eventually, inkOf, open, settle, type, until } from '../../test/harness';

/** Stands in for the browser's dialog, and gives the frame's document once it has been called. */
function catchPrint(view): Promise<Document> {
  return new Promise((resolve) =>
    view.viewer.events.subscribe(({ type }) => {
      const frame = type === 'print' && view.one('iframe').contentWindow;
      if (frame) frame.print = () => resolve(frame.document);
    }),
  );
}

describe('printing', () => {
  it('prepares a range at a resolution, and clears up afterwards', async () => {
    const view = await open('pages-30.pdf');
    const printed = catchPrint(view);
    expect(await view.viewer.printer.print({ pages: '2-3, 30', resolution: 72 })).toBeTrue();
    const sheets = await printed;
    expect([...sheets.images].map(({ naturalWidth }) => naturalWidth)).toEqual([612, 612, 612]);
    const { src } = sheets.images[0];
    sheets.defaultView!.dispatchEvent(new Event('afterprint'));
    await eventually(() => view.all('iframe').length, 0);
    await expectAsync(fetch(src)).toBeRejected();
  });

  it('includes form values', async () => {
    const view = await open('form.pdf');
    const ink = async () => {
      const printed = catchPrint(view);
      await view.viewer.printer.print({ resolution: 72 });
      const [image] = (await printed).images;
      return inkOf((await createImageBitmap(await (await fetch(image.src)).blob())) as never)!.count;
    };
    const before = await ink();
    type(await until(() => view.one<HTMLInputElement>('.annotationLayer input[type=text]')), 'WWWWWWWW');
    expect(await ink()).toBeGreaterThan(before + 100);
  });

  it('prints XFA pages', async () => {
    const view = await open('xfa.pdf');
    const printed = catchPrint(view);
    await view.viewer.printer.print();
    const sheets = [...(await printed).querySelectorAll('.sheet')];
    expect(sheets.map((sheet) => /Application|Second/.exec(sheet.textContent)?.[0])).toEqual([
      'Application',
      'Second',
    ]);
  });

  it('shows progress, and can be cancelled', async () => {
    const view = await open('pages-2415.pdf');
    const printing = view.viewer.printer.print();
    await until(() => /Preparing page [2-9]\d* of 2,415/.test(view.one('[role=dialog]')?.textContent));
    await view.click('Cancel');
    expect(await printing).toBeFalse();
    expect(view.one('iframe')).toBeNull();
  });

  it('is never started by a file', async () => {
    const view = await open('auto-print.pdf');
    await settle(20);
    expect([view.one('iframe'), view.viewer.printer.progress()]).toEqual([null, null]);
  });
});
