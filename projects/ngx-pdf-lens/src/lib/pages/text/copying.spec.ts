import { copied, eventually, fixtureUrl, mount, open, press, settle, until } from '../../../test/harness';

const selectAll = (view) => press(view.one('.pdf-scroller'), 'a', { ctrlKey: true });
const headings = (text: string) => [...text.matchAll(/Page (\d+)/g)].map(([, page]) => Number(page));
const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);
const textNode = (view, page: number, word: string): Promise<Text> =>
  until(
    () =>
      view
        .all(`.page[data-page-number="${page}"] .textLayer span`)
        .find((span) => span.textContent.includes(word))?.firstChild,
  );

describe('copying', () => {
  afterEach(() => getSelection()!.removeAllRanges());

  for (const mode of ['vertical', 'page']) {
    it(`takes every page after Ctrl+A, painted or not, in scroll mode ${mode}`, async () => {
      const view = await open('pages-30.pdf', `scrollMode="${mode}"`);
      await view.viewer.find.locate('fox');
      expect(selectAll(view)).toBeTrue();
      expect(headings(copied(view.one('.pdf-scroller')).text)).toEqual(upTo(30));
    });
  }

  it("takes the text of the viewer with the focus, and neither the other's nor the host's", async () => {
    const view = await mount(`<p>Host</p>
      <pdf-viewer src="${fixtureUrl('pages-30.pdf')}" style="height: 40%" />
      <pdf-viewer src="${fixtureUrl('pages-3.pdf')}" style="height: 40%" scrollMode="page" />`);
    await Promise.all(view.viewers.map(({ find }) => find.locate('fox')));
    await until(() => view.viewers.every(({ pages }) => pages.visiblePages().length));
    const texts = view.all('.pdf-scroller').map((scroller) => {
      press(scroller, 'a', { ctrlKey: true });
      expect(String(getSelection())).not.toContain('Host');
      return headings(copied(scroller).text);
    });
    expect(texts).toEqual([upTo(30), upTo(3)]);
  });

  it('leaves Ctrl+A in a field to the field', async () => {
    const view = await open('pages-3.pdf');
    expect(press(view.one('pdf-page-number input'), 'a', { ctrlKey: true })).toBeFalse();
  });

  it('keeps the start of a selection whose first page has long scrolled away', async () => {
    const view = await open('pages-30.pdf');
    const start = await textNode(view, 1, 'quick');
    const offset = start.data.indexOf('quick');
    getSelection()!.setBaseAndExtent(start, offset, start, offset + 5);
    for (let page = 2; page <= 16; page++) {
      view.viewer.pages.goTo(page);
      await view.painted(page);
    }
    const end = await textNode(view, 16, 'quick');
    expect([start.isConnected, view.one('.page[data-page-number="2"] .textLayer span')]).toEqual([
      true,
      null,
    ]);
    getSelection()!.setBaseAndExtent(start, offset, end, end.data.indexOf('quick') + 5);
    await view.viewer.find.locate('fox');
    const pages = await Promise.all(upTo(16).map((page) => view.viewer.exporter.pageText(page)));
    const all = pages.join('\n');
    expect(copied(start.parentElement!).text).toBe(
      all.slice(all.indexOf('quick'), all.lastIndexOf('quick') + 5),
    );

    view.viewer.pages.goTo(1);
    getSelection()!.removeAllRanges();
    await settle();
    expect(start.isConnected).withContext('in view').toBeTrue();
    view.viewer.pages.goTo(16);
    await eventually(() => start.isConnected, false);
  });

  it('asks the reader to copy again if the browser refuses text that came late', async () => {
    const view = await open('pages-30.pdf');
    spyOn(navigator.clipboard, 'write').and.rejectWith(new DOMException('', 'NotAllowedError'));
    spyOn(document, 'execCommand').and.returnValue(false);
    selectAll(view);
    expect(copied(view.one('.pdf-scroller'))).toEqual({ isLeftToBrowser: false, text: '' });
    expect((await until(() => view.one('[role=alert]'))).textContent).toContain('Copy it once more');
    expect(headings(copied(view.one('.pdf-scroller')).text)).toEqual(upTo(30));
    await settle();
    expect(view.one('[role=alert]')).toBeNull();
  });
});
