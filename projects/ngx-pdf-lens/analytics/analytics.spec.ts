import { PdfAnalytics, type PdfAnalyticsEvent, pushToDataLayer, sendToGtag } from 'ngx-pdf-lens/analytics';
import { catchDownloads, eventually, fixtureUrl, mount, settle, until } from '../src/test/harness';
import { ReadingSession } from './reading-session';

async function withAnalytics(attributes = '') {
  const events: PdfAnalyticsEvent[] = [];
  const view = await mount(
    `<pdf-viewer src="/fixtures/structure.pdf"><pdf-analytics ${attributes} (activity)="events.push($event)" /></pdf-viewer>`,
    { events },
    { imports: [PdfAnalytics] },
  );
  await until(() => events.length);
  const valuesOf = (type, field) =>
    events.filter((event) => event.type === type).map((event) => event[field]);
  return { ...view, events, valuesOf };
}

describe('analytics', () => {
  it('count only active time, per visit and per page', () => {
    const reports: object[] = [];
    const session = new ReadingSession(1, 9, (report) => reports.push(report));
    session.resume(0);
    session.turnTo(2, 1000);
    session.pause(1500, 'hidden');
    session.resume(9000);
    session.turnTo(1, 9200);
    session.end(9300, 'close');
    expect(reports).toEqual([
      { type: 'pageView', page: 1, dwellTime: 1000 },
      { type: 'readingTime', duration: 1500, reason: 'hidden' },
      { type: 'pageView', page: 2, dwellTime: 700 },
      { type: 'readingTime', duration: 300, reason: 'end' },
      { type: 'pageView', page: 1, dwellTime: 100 },
      {
        type: 'summary',
        reason: 'close',
        readingTime: 1800,
        pageCount: 9,
        pagesViewed: 2,
        scrollDepth: 0,
        timePerPage: { 1: 1100, 2: 700 },
      },
    ]);
  });

  it('report what the reader does, each depth once, no query, and a summary on close', async () => {
    catchDownloads();
    const view = await withAnalytics();
    const { pages, find, exporter, links } = view.viewer;
    const scroller = view.one('.pdf-scroller');
    await links.follow('section-b');
    await eventually(() => view.valuesOf('scrollDepth', 'percent'), [25, 50, 75]);
    for (const [top, page] of [
      [0, 1],
      [1e6, 6],
    ]) {
      scroller.scrollTop = top;
      await eventually(pages.page, page);
      await settle();
    }
    pages.setZoom(2);
    await settle();
    await find.search('fox', { scroll: false });
    await exporter.download();
    await view.viewer.document.open(fixtureUrl('pages-3.pdf'));
    await view.painted();
    await until(() => view.valuesOf('loaded', 'fileName').length === 2);
    expect(view.valuesOf('scrollDepth', 'percent').slice(0, 4)).toEqual([25, 50, 75, 100]);
    expect(view.valuesOf('pageView', 'page')).toEqual([1, 5, 1, 6]);
    expect([
      view.valuesOf('link', 'page'),
      view.valuesOf('zoom', 'zoom'),
      view.valuesOf('download', 'fileName'),
    ]).toEqual([[5], [2], ['structure.pdf']]);
    expect(view.events.find(({ type }) => type === 'search')).toEqual({
      type: 'search',
      mode: 'phrase',
      count: 6,
      fileName: 'structure.pdf',
    });
    view.fixture.destroy();
    expect(view.valuesOf('summary', 'pagesViewed')).toEqual([3, 1]);
  });

  it('stop the clock when the reader is idle or the tab hidden, and sum up once on pagehide', async () => {
    const view = await withAnalytics('idleAfter="300" includeQuery');
    await view.viewer.find.search('fox', { scroll: false });
    await until(() => view.valuesOf('readingTime', 'reason').includes('idle'));
    await eventually(() => view.valuesOf('search', 'query'), ['fox']);
    view.one('.pdf-scroller').dispatchEvent(new PointerEvent('pointermove'));
    spyOnProperty(document, 'hidden').and.returnValue(true);
    document.dispatchEvent(new Event('visibilitychange'));
    expect(view.valuesOf('readingTime', 'reason').at(-1)).toBe('hidden');
    await settle(20);
    window.dispatchEvent(new Event('pagehide'));
    view.fixture.destroy();
    const stretches = view.valuesOf('readingTime', 'duration');
    expect(view.valuesOf('summary', 'reason')).toEqual(['pagehide']);
    expect(
      Math.abs(view.valuesOf('summary', 'readingTime')[0] - stretches.reduce((a, b) => a + b)),
    ).toBeLessThanOrEqual(stretches.length);
  });

  it('fit a data layer and gtag', () => {
    const event = { type: 'pageView', fileName: 'a.pdf', page: 2, dwellTime: 30 } as const;
    const [layer, gtag] = [[] as unknown[], jasmine.createSpy()];
    pushToDataLayer(event, layer);
    sendToGtag(event, gtag);
    const parameters = { file_name: 'a.pdf', page: 2, dwell_time: 30 };
    expect(layer).toEqual([{ pdf: null }, { event: 'pdf_page_view', pdf: parameters }]);
    expect(gtag).toHaveBeenCalledOnceWith('event', 'pdf_page_view', parameters);
  });
});
