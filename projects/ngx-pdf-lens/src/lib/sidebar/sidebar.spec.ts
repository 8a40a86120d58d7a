import { signal } from '@angular/core';
import { catchDownloads, eventually, inkOf, mount, open, until } from '../../test/harness';

const tabs = (view) =>
  view.all('[role=tab]').map((tab) => tab.ariaLabel + (tab.ariaSelected === 'true' ? '*' : ''));

describe('the sidebar', () => {
  it('has few thumbnails for 2,415 pages, which follow the page and the rotation', async () => {
    const view = await open('pages-2415.pdf', 'sidebarOpen');
    const current = () => view.one('[role=option][aria-selected=true]');
    view.viewer.pages.goTo(2000);
    await eventually(() => current()?.textContent, '2000');
    expect(inkOf(await until(() => current().querySelector('canvas')))).not.toBeNull();
    expect(view.all('pdf-thumbnail').length).toBeLessThan(20);
    view.viewer.pages.rotateBy(90);
    await until(() => current().querySelector('canvas')!.width > current().querySelector('canvas')!.height);
    (current().nextElementSibling as HTMLElement).click();
    expect(view.viewer.pages.page()).toBe(2001);
  });

  it("opens at the file's view, unless the app has set one", async () => {
    const view = await open('structure.pdf');
    await eventually(() => tabs(view), ['Thumbnails', 'Outline*', 'Attachments', 'Layers', 'Search results']);
    expect((await open('structure.pdf', '[sidebarOpen]="false"')).all('[role=tab]')).toEqual([]);
    const own = await open('structure.pdf', 'sidebarView="layers"');
    await until(() => tabs(own).includes('Layers*'));
  });

  it('shows the outline as styled text, and marks the current section', async () => {
    const opening = spyOn(window, 'open');
    const view = await open('structure.pdf');
    const current = () => view.one('[aria-current]')?.textContent;
    await eventually(current, 'Intro');
    const rows = view
      .all('[role=treeitem]')
      .map((row) =>
        [row.textContent, getComputedStyle(row).fontWeight, getComputedStyle(row).fontStyle].join(),
      );
    expect(rows).toEqual([
      'Intro,700,normal',
      'Chapter,400,italic',
      'Website,400,normal',
      '<b>Markup</b>,400,normal',
    ]);
    view.viewer.pages.goTo(5);
    await eventually(current, 'Chapter');
    view.one('.pdf-twisty').click();
    await view.click('Section A');
    await eventually(() => [current(), view.viewer.pages.page()], ['Section A', 4]);
    await view.click('Website');
    expect(opening.calls.argsFor(0)[0]).toBe('https://example.org/');
  });

  it('downloads an attachment', async () => {
    const files = catchDownloads();
    const view = await open('structure.pdf', 'sidebarView="attachments"');
    await view.click('Download notes.txt');
    const { name, content } = await until(() => files[0]);
    expect([name, await (await content).text()]).toEqual(['notes.txt', 'attached text']);
  });

  it('switches layers, one at a time in a radio group', async () => {
    const view = await open('structure.pdf', 'sidebarView="layers" zoom="0.4"');
    const has = (test) => !!inkOf(view.one('.page canvas'), test)?.count;
    const colours = () => [
      has((r, g, b) => b > 150 && r < 40 && g < 110) &&
        inkOf(view.one('.page canvas'), (r, g, b) => b > 150 && r < 40 && g < 110)!.count > 1500,
      has((r, g, b) => g > 110 && r < 80 && b < 110),
    ];
    const switches = () =>
      view.all<HTMLInputElement>('pdf-layers input').map(({ type, checked }) => `${type} ${checked}`);
    await eventually(switches, ['checkbox true', 'radio true', 'radio false']);
    expect(colours()).toEqual([true, true]);
    await view.click('Night');
    await view.click('Base');
    await eventually(switches, ['checkbox false', 'radio false', 'radio true']);
    await eventually(colours, [false, false]);
  });

  it("takes the app's tabs, two-way", async () => {
    const view = await mount(
      '<pdf-viewer src="/fixtures/pages-3.pdf" sidebarOpen [(sidebarView)]="tab"><pdf-sidebar-tab name="history" label="History" order="150"><p>Edited</p></pdf-sidebar-tab></pdf-viewer>',
      { tab: signal('history') },
    );
    expect(tabs(view)).toEqual(['Thumbnails', 'History*', 'Search results']);
    await view.click('Thumbnails');
    await eventually(view.host.tab, 'thumbnails');
    await view.click('History');
    await eventually(() => view.one('[role=tabpanel]').textContent, 'Edited');
  });

  it('lies over the pages when narrow, and gives way once a page is chosen', async () => {
    const view = await open('pages-30.pdf', 'sidebarOpen', {}, { width: 360 });
    expect(view.one('pdf-page-area').offsetWidth).toBe(360);
    (await until(() => view.all('[role=option]')[1])).click();
    expect([view.viewer.pages.page(), view.viewer.panels.sidebarOpen()]).toEqual([2, false]);
  });
});
