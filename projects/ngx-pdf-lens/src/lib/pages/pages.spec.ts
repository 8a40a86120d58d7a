import { signal } from '@angular/core';
import { eventually, inkOf, fixtureUrl, mount, open, press, render, settle, until } from '../../test/harness';

const scrollerOf = (view) => view.one('.pdf-scroller');
const boxOf = (view, page) => view.one(`.page[data-page-number="${page}"]`).getBoundingClientRect();
const topOf = (view, page) =>
  Math.round(boxOf(view, page).top - scrollerOf(view).getBoundingClientRect().top);
const availablePages = (view) =>
  view.all('.page:not(.pdf-excluded)').map((page) => Number(page.dataset['pageNumber']));

/** An app that hands each value back late, as through a store. */
async function withLateEcho(name, initial) {
  const value = signal(initial);
  let underway = 0;
  const echo = (next) => {
    underway++;
    setTimeout(() => {
      value.set(next);
      underway--;
    }, 50);
  };
  const view = await open('pages-30.pdf', `[${name}]="value()" (${name}Change)="echo($event)"`, {
    value,
    echo,
  });
  const quiet = async () => {
    await settle();
    await until(() => !underway);
    await settle();
  };
  return { ...view, value, quiet };
}

describe('two-way state with a late echo', () => {
  it('ends on page 21 after 20 quick clicks', async () => {
    const view = await withLateEcho('page', 1);
    for (let click = 0; click < 20; click++) {
      await view.click('Next page');
      await settle(click % 3);
    }
    await view.quiet();
    expect([view.viewer.pages.page(), view.value(), topOf(view, 21)]).toEqual([21, 21, 12]);
  });

  it('never snaps while the reader scrolls, forth or back', async () => {
    const view = await withLateEcho('page', 1);
    const scroller = scrollerOf(view);
    for (const step of [...Array(15).fill(650), ...Array(8).fill(-900), 700, -700, 700]) {
      const wanted = (scroller.scrollTop += step);
      await settle(2);
      expect(scroller.scrollTop).toBe(wanted);
    }
    const wanted = scroller.scrollTop;
    await view.quiet();
    expect(scroller.scrollTop).toBe(wanted);
    expect(view.value()).toBe(view.viewer.pages.page());
    view.value.set(2);
    await eventually(() => topOf(view, 2), 12);
  });

  it('keeps quick turns and zoom steps', async () => {
    const turning = await withLateEcho('rotation', 0);
    const zooming = await withLateEcho('zoom', 1);
    for (let step = 0; step < 5; step++) {
      turning.viewer.pages.rotateBy(90);
      zooming.viewer.pages.zoomIn();
      await settle(1);
    }
    await Promise.all([turning.quiet(), zooming.quiet()]);
    expect([
      turning.value(),
      turning.viewer.pages.rotation(),
      zooming.value(),
      zooming.viewer.pages.scale(),
    ]).toEqual([90, 90, 2, 2]);
  });

  it("keeps 'page-width' and the place through a resize", async () => {
    const view = await withLateEcho('zoom', 'page-width');
    scrollerOf(view).scrollTop = 7000;
    await settle();
    const before = view.viewer.view.state();
    view.element.style.width = '600px';
    await until(() => Math.abs(boxOf(view, 1).width - (scrollerOf(view).clientWidth - 24)) < 2);
    await view.quiet();
    expect(view.value()).toBe('page-width');
    expect(view.viewer.pages.page()).toBe(before.page);
    expect(view.viewer.view.state().offset!.y).toBeCloseTo(before.offset!.y, 1);
    expect(scrollerOf(view).scrollWidth).toBe(scrollerOf(view).clientWidth);
  });
});

describe('the page input', () => {
  it('is corrected when out of range, each time', async () => {
    const view = await open('pages-3.pdf', '[(page)]="page"', { page: signal(99) });
    await eventually(view.host.page, 3);
    view.host.page.set(50);
    await eventually(view.host.page, 3);
  });

  it('is obeyed at once when bound one way', async () => {
    const view = await open('pages-30.pdf', '[page]="page()"', { page: signal(1) });
    for (const page of [2, 3]) {
      view.viewer.pages.goTo(page);
      await settle(2);
    }
    view.host.page.set(2);
    await eventually(view.viewer.pages.page, 2);
  });

  it('starts a new document at 1, unless it is set together with the source', async () => {
    const view = await mount('<pdf-viewer [src]="src()" [(page)]="page" />', {
      src: signal(fixtureUrl('pages-30.pdf')),
      page: signal(1),
    });
    view.viewer.pages.goTo(3);
    await eventually(view.host.page, 3);
    view.host.src.set(fixtureUrl('pages-3.pdf'));
    await eventually(() => [view.viewer.document.pageCount(), view.host.page()], [3, 1]);
    view.host.src.set(fixtureUrl('big.pdf'));
    view.host.page.set(33);
    await view.painted(33);
    expect(topOf(view, 33)).toBe(12);
  });

  it('refuses values that mean nothing, and names the right ones', async () => {
    const { pages } = (await open('pages-3.pdf')).viewer;
    expect(() => pages.setZoom('fit' as never)).toThrowError(/"fit" is not a valid zoom.*page-fit/);
    expect(() => pages.setRotation(45)).toThrowError(/multiple of 90/);
    expect(() => pages.goTo(NaN)).toThrowError(/not a valid page/);
    expect(() => pages.setScrollMode('grid' as never)).toThrowError(/wrapped/);
  });
});

describe('the pages', () => {
  it('are painted in a worker on request, with the same ink, and that worker ends with the document', async () => {
    const inkWith = async (renderInWorker: boolean) => {
      const view = await open('geometry.pdf', '[options]="options"', { options: { renderInWorker } });
      const { left, top, right, bottom } = inkOf(view.one('.page canvas'))!;
      expect((await view.viewer.exporter.pageImage(2)).size).toBeGreaterThan(1000);
      view.viewer.document.close();
      return [left, top, right, bottom];
    };
    const plain = await inkWith(false);
    const writing = spyOn(CanvasRenderingContext2D.prototype, 'fillText').and.callThrough();
    const ending = spyOn(Worker.prototype, 'terminate').and.callThrough();
    (await inkWith(true)).forEach((edge, index) => expect(edge).toBeCloseTo(plain[index], 2));
    expect([writing.calls.count(), ending.calls.count()]).toEqual([0, 2]);
  });

  it('paint the same pixels after paging away and back', async () => {
    const view = await open('/samples/sample.pdf');
    const pixels = () => view.one<HTMLCanvasElement>('.page[data-page-number="1"] canvas')?.toDataURL();
    const first = pixels();
    view.viewer.pages.setScrollMode('page');
    view.viewer.pages.setZoom(0.5);
    for (let page = 2; page <= 8; page++) {
      view.viewer.pages.next();
      await view.painted(page);
    }
    view.viewer.pages.setScrollMode('vertical');
    view.viewer.pages.setZoom('auto');
    view.viewer.pages.first();
    await eventually(() => pixels() === first, true);
  });

  it('keep few canvases, of a capped size', async () => {
    const view = await open('pages-30.pdf', '[options]="{ maxCanvasPixels: 1000000 }" zoom="3"');
    for (let page = 2; page <= 14; page++) {
      view.viewer.pages.goTo(page);
      await view.painted(page);
    }
    const canvases = view.all<HTMLCanvasElement>('canvas:not(.detailView)');
    expect(canvases.length).toBeLessThanOrEqual(11);
    expect(Math.max(...canvases.map(({ width, height }) => width * height))).toBeLessThanOrEqual(1e6);
  });

  it('have a sensible height when the app gives none, and otherwise that of the app', async () => {
    const view = await mount(`
      <div><pdf-viewer src="/fixtures/pages-3.pdf" /></div>
      <div style="height: 250px"><pdf-viewer /></div>
      <div style="height: 900px; display: flex; flex-direction: column"><p style="height: 100px; margin: 0; flex: none"></p><pdf-viewer /></div>`);
    const [unsized, ...sized] = view
      .all('pdf-page-area')
      .map((area) => area.closest<HTMLElement>('.pdf-root')!.offsetHeight);
    expect(unsized).toBeGreaterThanOrEqual(360);
    expect(sized).toEqual([250, 800]);
  });

  it('open right when first shown, after being mounted hidden', async () => {
    const view = render(
      '<div [hidden]="hidden()" style="height: 600px"><pdf-viewer src="/fixtures/pages-30.pdf" page="7" zoom="page-width" /></div>',
      { hidden: signal(true) },
    );
    await until(() => view.viewer.document.status() === 'ready');
    await settle();
    for (let showing = 0; showing < 2; showing++) {
      view.host.hidden.set(false);
      await eventually(
        () => [topOf(view, 7), Math.abs(boxOf(view, 7).width + 24 - scrollerOf(view).clientWidth) < 2],
        [12, true],
      );
      await view.painted(7);
      view.host.hidden.set(true);
      await settle();
      expect(view.viewer.pages.page()).toBe(7);
    }
  });

  it('show overlays near the view only, turned and zoomed with the page', async () => {
    const view = await mount(`
      <pdf-viewer src="/fixtures/pages-2415.pdf" zoom="0.5">
        <ng-template pdfPageOverlay let-page>
          <i [attr.data-for]="page" style="position: absolute; left: 0; top: 0; width: 50%; height: 10%"></i>
        </ng-template>
      </pdf-viewer>`);
    view.viewer.pages.goTo(1000);
    const mark = await until(() => view.one('.page [data-for="1000"]'));
    expect(view.all('[data-for]').length).toBeLessThan(6);
    view.viewer.pages.rotateBy(90);
    view.viewer.pages.setZoom(0.8);
    const place = () => {
      const [page, box] = [boxOf(view, 1000), mark.getBoundingClientRect()];
      return [
        (box.x - page.x) / page.width,
        (box.y - page.y) / page.height,
        box.width / page.width,
        box.height / page.height,
      ].map((part) => Math.round(part * 100) + 0);
    };
    await eventually(place, [90, 0, 10, 50]);
    await view.painted(1000);
    expect(mark.isConnected).toBeTrue();
  });
});

describe('layouts', () => {
  const steps = ({ pages }, count) =>
    Array.from({ length: count }, () => {
      pages.next();
      return pages.page();
    });

  it('step by a whole spread', async () => {
    const view = await open('pages-30.pdf', 'spreadMode="even"');
    expect(steps(view.viewer, 3)).toEqual([2, 4, 6]);
    expect(boxOf(view, 6).top).toBe(boxOf(view, 7).top);
    view.viewer.pages.setSpreadMode('odd');
    expect(steps(view.viewer, 2)).toEqual([7, 9]);
    view.viewer.pages.goTo(10);
    await settle();
    expect(view.viewer.pages.page()).toBe(10);
    view.viewer.pages.previous();
    expect(view.viewer.pages.page()).toBe(7);
    view.viewer.pages.goTo(29);
    expect(view.viewer.pages.hasNext()).toBeFalse();
  });

  it('step by a whole row when wrapped', async () => {
    const view = await open('pages-30.pdf', 'scrollMode="wrapped" zoom="0.35"');
    expect(steps(view.viewer, 3)).toEqual([4, 7, 10]);
    view.viewer.pages.previous();
    await eventually(() => [view.viewer.pages.page(), topOf(view, 7)], [7, 12]);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`scroll sideways, ${direction}`, async () => {
      const view = await open(
        'pages-30.pdf',
        `scrollMode="horizontal" [options]="{ readingDirection: '${direction}' }"`,
      );
      view.viewer.pages.goTo(12);
      await view.painted(12);
      expect(boxOf(view, 12).top).toBe(boxOf(view, 13).top);
      expect(boxOf(view, 13).left > boxOf(view, 12).left).toBe(direction === 'ltr');
      expect(view.viewer.pages.visiblePages()).toContain(12);
      expect(scrollerOf(view).scrollHeight).toBe(scrollerOf(view).clientHeight);
    });
  }

  it('show one page, or one spread of a book, whole', async () => {
    const view = await open('pages-30.pdf', 'scrollMode="page"');
    expect(press(scrollerOf(view), 'PageDown')).toBeTrue();
    await eventually(() => availablePages(view), [2]);
    view.viewer.pages.setScrollMode('book');
    press(scrollerOf(view), 'ArrowRight');
    await eventually(() => availablePages(view), [4, 5]);
    await view.painted(5);
    expect(scrollerOf(view).scrollHeight).toBe(scrollerOf(view).clientHeight);
  });

  it("follow the file's layout, direction and open action, unless the app has its own", async () => {
    const view = await open('opening.pdf');
    const { pages } = view.viewer;
    expect([pages.page(), pages.spreadMode(), pages.zoom()]).toEqual([4, 'even', 'page-fit']);
    expect(boxOf(view, 5).left).toBeLessThan(boxOf(view, 4).left);
    const own = (await open('opening.pdf', 'page="1" zoom="1" spreadMode="none"')).viewer.pages;
    expect([own.page(), own.spreadMode(), own.zoom()]).toEqual([1, 'none', 1]);
  });

  it('let the host scroll at full length', async () => {
    const view = await mount(
      '<div id="host" style="height: 600px; overflow: auto"><p style="height: 200px"></p><pdf-viewer src="/fixtures/pages-30.pdf" scrollMode="infinite" /></div>',
    );
    const host = view.one('#host');
    expect(host.scrollTop).toBe(0);
    host.scrollTop = boxOf(view, 20).top;
    await view.painted(20);
    expect(view.viewer.pages.page()).toBe(20);
    expect(view.all('canvas').length).toBeLessThan(7);
    view.viewer.pages.goTo(5);
    expect(Math.round(boxOf(view, 5).top - view.one('pdf-toolbar').getBoundingClientRect().bottom)).toBe(12);
  });

  for (const mode of ['vertical', 'wrapped', 'horizontal', 'page', 'book']) {
    it(`show some pages only, under the file's numbers, in ${mode}`, async () => {
      const view = await open(
        'pages-30.pdf',
        `scrollMode="${mode}" zoom="0.8" [options]="{ pageSubset: [3, 4, 25] }"`,
      );
      expect(view.viewer.pages.page()).toBe(3);
      expect(steps(view.viewer, 3)).toEqual([4, 25, 25]);
      await view.painted(25);
      expect(view.all('.pdf-excluded canvas')).toEqual([]);
      expect(
        (await view.viewer.find.search('fox', { scroll: false })).matches.map(({ page }) => page),
      ).toEqual([3, 4, 25]);
    });
  }
});
