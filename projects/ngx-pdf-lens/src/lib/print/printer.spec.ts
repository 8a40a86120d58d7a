import { eventually, inkOf, mount, open, press, settle, type, until } from '../../test/harness';
import { bitmapOf, catchPrint } from '../../test/print';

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
      return inkOf(await bitmapOf(image.src))!.count;
    };
    const before = await ink();
    type(await until(() => view.one<HTMLInputElement>('.annotationLayer input[type=text]')), 'WWWWWWWW');
    expect(await ink()).toBeGreaterThan(before + 100);
  });

  it('prints XFA pages', async () => {
    const view = await open('xfa.pdf');
    const printed = catchPrint(view);
    await view.viewer.printer.print();
    const sheets = [...(await printed).querySelectorAll('.pdf-sheet')];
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

  it('can be taken over by the app, and tells when the dialog has closed', async () => {
    const view = await open('pages-3.pdf');
    const heard: string[] = [];
    view.viewer.events.subscribe(({ type }) => /print/i.test(type) && heard.push(type));
    const taking = view.viewer.beforePrint.subscribe((event) => event.preventDefault());
    expect([await view.viewer.printer.print(), view.one('iframe')]).toEqual([false, null]);
    taking.unsubscribe();
    const printed = catchPrint(view);
    await view.click('Print');
    const sheets = await printed;
    expect(heard).toEqual(['beforePrint', 'beforePrint', 'print']);
    sheets.defaultView!.dispatchEvent(new Event('afterprint'));
    expect(heard.slice(3)).toEqual(['afterPrint']);
  });

  it('gives the button and the key a range', async () => {
    const view = await mount(`
      <ng-template #bar><pdf-print /><pdf-print label="Summary" pages="7" /></ng-template>
      <pdf-viewer src="/fixtures/pages-30.pdf" [customToolbar]="bar" [options]="{ printPages: '2-3' }" />`);
    const ranges: unknown[] = [];
    view.viewer.beforePrint.subscribe(({ pages, preventDefault }) => ranges.push(pages) && preventDefault());
    await view.click('Print');
    press(view.one('.pdf-scroller'), 'p', { ctrlKey: true });
    await view.click('Summary');
    expect(ranges).toEqual([[2, 3], [2, 3], [7]]);
  });

  it('leaves out the page colours, and takes pictures for a range in the file mode', async () => {
    const view = await open('pages-3.pdf', `[options]="{ pageColors: 'dark', printMode: 'file' }"`);
    const printed = catchPrint(view);
    await view.viewer.printer.print({ pages: [2], resolution: 72 });
    const { images } = await printed;
    expect(images.length).toBe(1);
    expect(inkOf(await bitmapOf(images[0].src))!.bottom).toBeLessThan(0.25);
  });

  it('is never started by a file', async () => {
    const view = await open('auto-print.pdf');
    await settle(20);
    expect([view.one('iframe'), view.viewer.printer.progress()]).toEqual([null, null]);
  });
});
