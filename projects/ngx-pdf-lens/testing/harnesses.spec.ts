import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { PdfViewerHarness } from 'ngx-pdf-lens/testing';
import { eventually, render } from '../src/test/harness';

const viewerOn = (name) =>
  TestbedHarnessEnvironment.loader(render(`<pdf-viewer src="/fixtures/${name}" />`).fixture).getHarness(
    PdfViewerHarness,
  );

describe('the harnesses', () => {
  it('unlock a document and drive the toolbar, wherever a button is', async () => {
    const viewer = await viewerOn('locked.pdf');
    await viewer.enterPassword('secret');
    await viewer.waitForPage(1);
    const toolbar = await viewer.getToolbar();
    await toolbar.choose('Last page');
    expect(await viewer.getPageText(3)).toContain('Page 3');
    expect([await toolbar.isDisabled('Next page'), await toolbar.isPressed('Select text')]).toEqual([
      true,
      true,
    ]);
    await toolbar.enterPage(2);
    await toolbar.choose('Previous page');
    expect(await toolbar.getPageLabel()).toBe('1');
    await expectAsync(toolbar.choose('Fly')).toBeRejectedWithError(/no "Fly" among: Sidebar/);
  });

  it('search', async () => {
    const viewer = await viewerOn('text.pdf');
    const findbar = await viewer.openFindbar();
    await findbar.search('lease');
    await findbar.next();
    expect([await findbar.getQuery(), await findbar.getCountText()]).toEqual(['lease', '2 of 4']);
    await findbar.toggleOption('Whole words');
    expect(await findbar.getCountText()).toMatch(/ of 3$/);
    await findbar.selectMode('Regular expression');
    await findbar.search('z+$');
    expect(await findbar.getMessage()).toBe('No matches');
    await findbar.close();
    expect(await (await viewer.getToolbar()).isPressed('Find in document')).toBeFalse();
  });

  it('use the sidebar', async () => {
    const viewer = await viewerOn('structure.pdf');
    await viewer.waitForPage(1);
    const sidebar = await viewer.openSidebar();
    await sidebar.selectTab('Layers');
    await eventually(() => sidebar.getItemTexts(), ['Base', 'Day', 'Night']);
    await sidebar.selectTab('Outline');
    await sidebar.chooseItem('Chapter');
    await viewer.waitForPage(3);
    expect([await sidebar.getSelectedTabLabel(), (await sidebar.getTabLabels()).length]).toEqual([
      'Outline',
      5,
    ]);
  });

  it('tell of a failure', async () => {
    const viewer = await viewerOn('damaged.pdf');
    expect(await viewer.waitForError()).toBe('damaged');
    await expectAsync(viewer.waitForPage(1)).toBeRejectedWithError(/damaged/);
  });
});
