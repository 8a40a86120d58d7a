import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { type PdfHighlight, PdfHighlights } from 'ngx-pdf-lens/highlights';
import {
  catchDownloads,
  elementAt,
  eventually,
  fixtureUrl,
  mount,
  press,
  settle,
  type,
  until,
} from '../src/test/harness';
import sample from './samples/highlights-v1.json';

async function withHighlights(
  list: unknown[],
  { file = 'text.pdf', attributes = '', content = '', width = 1000 } = {},
) {
  const events: unknown[][] = [];
  const view = await mount(
    `<pdf-viewer src="/fixtures/${file}" zoom="0.3">
      <pdf-highlights [(highlights)]="list" ${attributes} (unplaced)="events.push(['unplaced', $event.highlight.id, $event.reason])"
        (highlightHover)="events.push(['hover', $event.id])" (highlightLeave)="events.push(['leave', $event.id])"
        (highlightClick)="events.push(['click', $event.id])" (selectionChange)="events.push(['selection', $event])" />${content}
    </pdf-viewer>`,
    { list: signal(list as PdfHighlight[]), events },
    { imports: [PdfHighlights], width },
  );
  const plugin: PdfHighlights = view.fixture.debugElement.query(
    By.directive(PdfHighlights),
  ).componentInstance;
  /** Each mark as page and box, in percent of the page as it shows. */
  const marks = (id = '') =>
    view.all(id ? `.pdf-highlight[data-id="${id}"]` : '.pdf-highlight').map((mark) => {
      const page = mark.closest<HTMLElement>('.page')!;
      const [outer, box] = [page.getBoundingClientRect(), mark.getBoundingClientRect()];
      const parts = [
        (box.x - outer.x) / outer.width,
        (box.y - outer.y) / outer.height,
        box.width / outer.width,
        box.height / outer.height,
      ];
      return [Number(page.dataset['pageNumber']), ...parts.map((part) => Math.round(part * 100))];
    });
  return { ...view, plugin, marks, events, list: view.host.list };
}

function pointAt(element, type, [across, down] = [0.5, 0.5], init = {}) {
  const box = element.getBoundingClientRect();
  const [clientX, clientY] = [box.x + across * box.width, box.y + down * box.height];
  elementAt(clientX, clientY)!.dispatchEvent(
    new PointerEvent(type, { composed: true, clientX, clientY, bubbles: true, ...init }),
  );
}

async function select(view, [firstPage, from], [lastPage, to]) {
  const place = async (page, text) => {
    const node = [...(await view.painted(page)).querySelectorAll('.textLayer span')].find((span) =>
      span.textContent.includes(text),
    ).firstChild;
    return [node, node.data.indexOf(text)];
  };
  const [[startNode, start], [endNode, end]] = [await place(firstPage, from), await place(lastPage, to)];
  getSelection()!.setBaseAndExtent(startNode, start, endNode, end + to.length);
}

describe('highlights', () => {
  beforeEach(() => getSelection()!.removeAllRanges());

  it('of version 1 load whole, lie at one place in every unit, stay there when turned, and export the same', async () => {
    const view = await withHighlights([
      { id: 'p', rects: [{ page: 1, unit: 'percent', x: 10, y: 20, width: 30, height: 5 }] },
    ]);
    expect(
      await view.plugin.importJson(
        new Blob(['\ufeff', JSON.stringify(sample, null, 1).replaceAll('\n', '\r\n')]),
      ),
    ).toEqual({ imported: sample.highlights, problems: [] });
    await eventually(
      () => ['p', 'a', 'b'].flatMap(view.marks),
      [1, 1, 2, 3].map((page) => [page, 10, 20, 30, 5]),
    );
    await eventually(() => view.marks('c').length, 1);
    view.viewer.pages.rotateBy(270);
    view.viewer.pages.setZoom(0.5);
    await eventually(() => view.marks('a'), [[1, 20, 60, 5, 30]]);
    view.plugin.remove('p');
    expect(JSON.parse(view.plugin.exportJson())).toEqual(sample);
    expect(view.list()).toEqual(sample.highlights as never);
  });

  it('report a bad entry by its position and load the rest, and refuse another format', async () => {
    const { plugin } = await withHighlights([]);
    const [good] = sample.highlights;
    const entries = [null, good, good, { id: 'x', rects: [{ ...good.rects![0], x: 72 }] }, { id: 'y' }];
    const { imported, problems } = await plugin.importJson(
      JSON.stringify({ ...sample, highlights: entries }),
    );
    expect([imported, problems.map(({ entry }) => entry)]).toEqual([[good], [1, 3, 4, 5]]);
    expect(problems[2].message).toMatch(/Entry 4.*rects\[0\].*unit/);
    await expectAsync(plugin.importJson('{}')).toBeRejectedWithError(/not a highlights file/);
    await expectAsync(plugin.importJson(JSON.stringify({ ...sample, version: 2 }))).toBeRejectedWithError(
      /version 2/,
    );
    expect(() => plugin.add({ id: 'a', quote: { text: 'x' } })).toThrowError(/already/);
  });

  it("are placed by a quote, which leaves the reader's search alone, or are reported", async () => {
    const view = await withHighlights([
      { id: 'all', quote: { text: 'lease' } },
      { id: 'one', quote: { text: 'tenant', before: 'applies; the' } },
      { id: 'over', quote: { text: 'phrase runs on to', page: 1 } },
      { id: 'absent', quote: { text: 'zebra' }, note: 'Stripes' },
      { id: 'beyond', rects: [{ page: 9, x: 0, y: 0, width: 1, height: 1 }] },
    ]);
    await eventually(() => view.events.map(([, id]) => id).sort(), ['absent', 'beyond']);
    await eventually(
      () => ['all', 'one', 'over'].map((id) => view.marks(id).map(([page]) => page)),
      [[1, 2, 3, 3], [1], [1, 2]],
    );
    expect(view.viewer.find.status()).toBe('idle');
    view.viewer.pages.setZoom(2);
    expect([
      await view.plugin.goTo('all', 2),
      view.viewer.pages.page(),
      await view.plugin.goTo('all', 9),
    ]).toEqual([true, 3, false]);
    const order = [1, 2, 3].map(() => {
      view.plugin.next();
      return view.plugin.selected()?.id;
    });
    expect(order).toEqual(['one', 'over', 'all']);
    view.viewer.panels.showSidebar('notes');
    await eventually(
      () => view.all('.pdf-note-heading').at(-1)?.textContent.trim(),
      'Not found in the document',
    );
  });

  it('answer the pointer and the keyboard, and let the pointer through to the text', async () => {
    const view = await withHighlights([{ id: 'q', quote: { text: 'penalty' }, tooltip: '<i>Why</i>' }]);
    view.viewer.pages.setZoom(1);
    await view.painted();
    const mark = await until(() => view.one('.pdf-highlight'));
    const box = mark.getBoundingClientRect();
    expect(elementAt(box.x + box.width / 2, box.y + box.height / 2)?.textContent).toContain('A penalty');
    pointAt(mark, 'pointermove');
    await eventually(() => view.one('[role=tooltip]')?.textContent, '<i>Why</i>');
    pointAt(mark, 'click');
    pointAt(mark, 'pointermove', [0.5, 9]);
    mark.focus();
    press(mark, 'Enter');
    expect(view.events.map(([name]) => name)).toEqual(['hover', 'click', 'leave', 'hover', 'click']);
  });

  it("are in the DOM only near the view, out of 10,000, in the app's own rendering", async () => {
    const many = Array.from({ length: 10_000 }, (_, index) => ({
      id: `h${index}`,
      rects: [{ page: (index % 2415) + 1, x: 0.1, y: index / 11_000, width: 0.2, height: 0.02 }],
    }));
    const view = await withHighlights(many, {
      file: 'pages-2415.pdf',
      attributes: '[highlightTemplate]="own"',
      content: '<ng-template #own let-highlight><b>{{ highlight.id }}</b></ng-template>',
    });
    view.viewer.panels.showSidebar('notes');
    await view.plugin.goTo('h9000');
    await eventually(
      () => [view.one('.pdf-selected b')?.textContent, view.all('.pdf-note[aria-current]').length],
      ['h9000', 1],
    );
    expect(view.all('.pdf-highlight').length).toBeLessThan(40);
    expect(view.all('.pdf-note').length).toBe(101);
  });

  it("never show on the next document, and stay the app's", async () => {
    const view = await withHighlights([sample.highlights[0]]);
    const showing = async (file) => {
      await view.viewer.document.open(fixtureUrl(file));
      await view.painted();
      await settle();
      return view.marks().length;
    };
    expect([
      await showing('pages-3.pdf'),
      view.list().length,
      await showing('text.pdf'),
      await showing('pages-3.pdf'),
    ]).toEqual([0, 1, 1, 0]);
    view.list.set([{ ...view.list()[0] }]);
    await eventually(() => view.marks().length, 1);
  });

  it('come from a selection across pages, through a popup that stays in view and takes more actions', async () => {
    const content =
      '<ng-template #more let-selection let-close="close"><button (click)="close()">{{ selection.rects.length }} lines</button></ng-template>';
    const view = await withHighlights([], { attributes: '[popupActions]="more"', content, width: 330 });
    await select(view, [1, 'mization'], [2, 'next']);
    const [, selection] = (await until(() => view.events[0])) as [string, { text; rects; ranges }];
    expect(selection.text).toBe('mization in a well-\nknown café. This phrase runs\non to the next');
    expect([selection.rects.map(({ page }) => page), selection.ranges[1]]).toEqual([
      [1, 1, 2],
      { page: 2, start: 0, end: 14 },
    ]);
    const { left, right } = (
      await until(() => view.named('3 lines')[0])
    ).parentElement!.getBoundingClientRect();
    expect(left >= 0 && right <= 330).toBeTrue();
    await view.click('Highlight in colour 2');
    expect(view.list()).toEqual([
      jasmine.objectContaining({ color: '#3fd14a', text: selection.text, rects: selection.rects }),
    ]);
    await eventually(
      () => [view.one('pdf-selection-popup'), view.events.at(-1)],
      [null, ['selection', null]],
    );
  });

  it('come from an area under Alt+drag, with no popup if that is off', async () => {
    const view = await withHighlights([], { attributes: '[popup]="false"' });
    const page = await view.painted();
    pointAt(page, 'pointerdown', [0.75, 0.5], { altKey: true });
    pointAt(page, 'pointermove', [0.25, 1.2]);
    pointAt(page, 'pointerup');
    const { kind, rects } = await until(view.plugin.selection);
    expect([kind, ...Object.values(rects[0]).map((value) => Number(value.toFixed(2)))]).toEqual([
      'area',
      1,
      0.25,
      0.5,
      0.5,
      0.5,
    ]);
    await settle();
    expect(view.one('pdf-selection-popup')).toBeNull();
  });

  it('have notes to write, follow, delete, bring back and export', async () => {
    const files = catchDownloads();
    const view = await withHighlights([sample.highlights[0]]);
    await select(view, [2, 'lease'], [2, 'ends']);
    await view.click('Note');
    type(await until(() => view.one<HTMLTextAreaElement>('textarea:focus')), '# Ask');
    press(view.one('textarea'), 'Escape');
    await eventually(
      () => view.all('.pdf-note-text').map((note) => note.textContent),
      [sample.highlights[0].note, '# Ask'],
    );
    await view.click('[p.3]');
    expect(view.viewer.pages.page()).toBe(3);
    view.one('.pdf-note-quote').click();
    await eventually(() => [view.viewer.pages.page(), view.one('.pdf-selected')?.dataset['id']], [1, 'a']);

    const before = view.list();
    await view.click('Delete');
    expect(view.list().length).toBe(1);
    await view.click('Undo');
    expect(view.list()).toEqual(before);
    await view.click('Export as Markdown');
    expect([files[0].name, await (await files[0].content).text()]).toEqual([
      'text.md',
      '# text.pdf\n\n## Page 1\n\n**Risk**\n\n> known café\n\nSee \\[p.3\\] – über \\<b\\>alles\\</b\\>\n\n## Page 2\n\n> lease ends\n\n\\# Ask\n',
    ]);
  });
});
