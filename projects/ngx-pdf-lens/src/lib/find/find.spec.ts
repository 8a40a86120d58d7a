import { Component, inject, Injectable, signal, ChangeDetectionStrategy } from '@angular/core';
import {
  DefaultFindController,
  type FindRequest,
  matchPhrase,
  PdfDocument,
  PdfFindController,
  PdfText,
  providePdfLens,
  withFindController,
  withFindMatcher,
  withTextSource,
} from 'ngx-pdf-lens';
import { corpusFiles, corpusFindCases, describeCorpus } from '../../test/corpus';
import {
  elementAt,
  eventually,
  fixtureUrl,
  inkOf,
  mount,
  open,
  render,
  seeded,
  settle,
  until,
} from '../../test/harness';

const texts = ({ matches }) => matches.map(({ text }) => text);
const marksOf = (view, selector = '') => view.all(`.pdf-find-mark${selector}`);
const withFeatures = (...features) => ({ providers: providePdfLens({}, ...features) });

describe('a search', () => {
  it('gives matches of mixed terms in document order, with their surroundings', async () => {
    const view = await open('text.pdf', 'page="2"');
    const result = await view.viewer.find.search(['lease', /§\s*\d+/, { pattern: 'tenant', color: 'teal' }], {
      entireWord: true,
    });
    expect(result.status).toBe('complete');
    expect(result.matches.map(({ page, text, term }) => `${page} ${term} ${text}`)).toEqual([
      '1 2 tenant',
      '1 0 lease',
      '1 1 § 12',
      '1 1 § 345',
      '1 2 Tenant',
      '2 0 lease',
      '3 0 lease',
    ]);
    const [{ before, after, start, end }] = result.matches;
    expect([before, after.slice(0, 10), (await view.inject(PdfText).of(1)).slice(start, end)]).toEqual([
      'The ',
      ' signs the',
      'tenant',
    ]);
    expect(view.viewer.find.counts()).toEqual([3, 2, 2]);
    expect(view.viewer.find.current()?.page).toBe(2);
    view.viewer.find.select(0);
    await eventually(
      () => marksOf(view, '[data-term="2"]').map((mark) => getComputedStyle(mark).color),
      ['rgb(0, 128, 128)', 'rgb(0, 128, 128)'],
    );
  });

  it('has four modes, and a range', async () => {
    const { find } = (await open('text.pdf')).viewer;
    expect(texts(await find.search('forfeit "lease ends"', { mode: 'words' }))).toEqual([
      'forfeit',
      'lease ends',
    ]);
    expect(texts(await find.search('(?<=§ )\\d{3}', { mode: 'regex' }))).toEqual(['345']);
    expect(texts(await find.search('consonents', { mode: 'fuzzy' }))).toEqual(['consonants']);
    expect(
      (await find.search('lease', { pages: '2 –', scroll: false })).matches.map(({ page }) => page),
    ).toEqual([2, 3, 3]);
    expect((await find.search('lease', { pages: 'current' })).matches.length).toBe(1);
    for (const [options, code] of [
      [{ pages: 'x' }, 'invalid-page-range'],
      [{ mode: 'nope' }, 'invalid-argument'],
    ] as const) {
      expect((await find.search('lease', options)).error?.code).toBe(code);
    }
  });

  it('finds a phrase that runs on to the next page, as one match with marks on both', async () => {
    const view = await open('text.pdf', 'zoom="0.3"');
    const { matches } = await view.viewer.find.search('phrase runs on to');
    expect(matches.map(({ page, text, continuation }) => [page, text, continuation])).toEqual([
      [1, 'phrase runs\non to', { page: 2, start: 0, end: 5 }],
    ]);
    await eventually(() => marksOf(view).map((mark) => mark.closest('.page').dataset.pageNumber), ['1', '2']);
  });

  it('paints overlapping terms both, and steps once through a term within another', async () => {
    const view = await open('text.pdf');
    const result = await view.viewer.find.search(['signs the', 'the lease under', 'under'], { pages: [1] });
    expect(texts(result)).toEqual(['signs the', 'the lease under']);
    expect(view.viewer.find.counts()).toEqual([1, 1, 1]);
    await eventually(() => new Set(marksOf(view).map((mark) => getComputedStyle(mark).color)).size, 3);
  });

  it('steps round, brings each match into view, and moves nothing under scroll: false', async () => {
    const view = await open('pages-30.pdf', 'zoom="4" findbarOpen');
    const { find, pages } = view.viewer;
    await find.search('dog', { scroll: false });
    await settle();
    expect([view.one('.pdf-scroller').scrollTop, find.current()]).toEqual([0, null]);
    find.next();
    find.previous();
    expect([find.currentIndex(), find.wrapped()]).toEqual([29, 'end']);
    await eventually(pages.page, 30);
    const mark = (
      await until(() => view.one('.page[data-page-number="30"] .pdf-current'))
    ).getBoundingClientRect();
    expect(elementAt(mark.x + mark.width / 2, mark.y + 2)?.closest('.page')).not.toBeNull();
  });

  it('waits for the document, or fails with it', async () => {
    const view = render('<pdf-viewer [src]="src()" />', { src: signal<string | null>(null) });
    const early = view.viewer.find.search('lease');
    view.host.src.set(fixtureUrl('text.pdf'));
    expect((await early).matches.length).toBe(4);
    view.host.src.set(fixtureUrl('damaged.pdf'));
    view.fixture.detectChanges();
    expect(view.viewer.find.matches()).toEqual([]);
    expect((await view.viewer.find.search('lease')).error?.code).toBe('damaged');
  });

  it('streams from the current page, and is cancelled by the next', async () => {
    const { find } = (await open('pages-2415.pdf', 'page="2000"')).viewer;
    const first = find.search('fox');
    await until(() => find.matches().length);
    expect([find.status(), find.current()?.page]).toEqual(['searching', 2000]);
    const second = await find.search('Page 12', { scroll: false });
    expect((await first).status).toBe('cancelled');
    expect([second.matches.length, find.progress()]).toEqual([111, 1]);
  });

  it('takes 1,000 terms, and states its limits', async () => {
    const { find } = (await open('pages-30.pdf')).viewer;
    const terms = (count) => Array.from({ length: count }, (_, index) => `Page ${index + 1}`);
    expect((await find.search(terms(1000), { entireWord: true })).matches.map(({ term }) => term)).toEqual([
      ...Array(30).keys(),
    ]);
    expect((await find.search(terms(5001))).error?.code).toBe('query-too-long');
    expect((await find.search('x'.repeat(100_001))).error?.code).toBe('query-too-long');
  });

  it('survives bad patterns', async () => {
    const { find } = (await open('text.pdf')).viewer;
    const pinned = find.pin('sections', /§/);
    const runaway = find.search('(\\w+\\s?)+@@', { mode: 'regex' });
    await settle();
    expect(find.status()).toBe('searching');
    // WebKit's own engine gives such a pattern up, and says that nothing matches.
    const outcome = navigator.vendor.startsWith('Apple') ? /find-timeout|complete/ : /find-timeout/;
    expect((await runaway).error?.code ?? find.status()).toMatch(outcome);
    expect((await pinned).matches.length).toBe(2);
    expect((await find.search('(', { mode: 'regex' })).error?.code).toBe('invalid-pattern');
    expect((await find.search('^', { mode: 'regex' })).matches).toEqual([]);
    expect(texts(await find.search('a*', { mode: 'regex', pages: [3] }))).toEqual(['a', 'a', 'a']);
  });

  it('keeps pins through other searches, zoom, scrolling away and the next document', async () => {
    const view = await open('pages-30.pdf');
    const { find, pages, document } = view.viewer;
    const pinsOnPage1 = () => view.all('.page[data-page-number="1"] [data-pin="animals"]').length;
    await find.pin('animals', ['fox', 'dog']);
    await find.search('Page 25');
    await eventually(pinsOnPage1, 0);
    find.clear();
    pages.setZoom(2);
    pages.first();
    await eventually(pinsOnPage1, 2);
    await document.open(fixtureUrl('pages-3.pdf'));
    await eventually(() => [find.pins()[0].matches.length, pinsOnPage1()], [6, 2]);
    find.unpin('animals');
    await eventually(pinsOnPage1, 0);
  });
});

describe('marks', () => {
  for (const rotation of [0, 90, 180]) {
    it(`lie on their glyphs on plain, cropped, turned and scaled pages, at rotation ${rotation}`, async () => {
      const view = await open('geometry.pdf', `rotation="${rotation}" zoom="0.9" scrollMode="page"`);
      await view.viewer.find.search('target');
      for (const page of [1, 2, 3, 4]) {
        view.viewer.pages.goTo(page);
        const element = await view.painted(page);
        const mark = (await until(() => element.querySelector('.pdf-find-mark'))).getBoundingClientRect();
        const canvas = element.querySelector('canvas')!;
        const box = canvas.getBoundingClientRect();
        const red = inkOf(canvas, (r, g) => r > 200 && g < 120)!;
        const across = [box.x + red.left * box.width - mark.left, mark.right - box.x - red.right * box.width];
        const down = [box.y + red.top * box.height - mark.top, mark.bottom - box.y - red.bottom * box.height];
        const [along, beside] = mark.width > mark.height ? [across, down] : [down, across];
        const unit = page === 4 ? 2 : 1;
        for (const gap of along)
          expect(Math.abs(gap))
            .withContext(`page ${page}`)
            .toBeLessThan(2.5 * unit);
        for (const gap of beside)
          expect(gap > -2 && gap < 12 * unit)
            .withContext(`page ${page}: ${gap}`)
            .toBeTrue();
      }
    });
  }

  it('leave the text layer and the selection alone', async () => {
    const view = await open('text.pdf');
    const layer = view.one('.textLayer');
    getSelection()!.selectAllChildren(layer.firstElementChild!);
    await settle();
    const [before, selected] = [layer.cloneNode(true), String(getSelection())];
    await view.viewer.find.search('tenant');
    await until(() => marksOf(view).length);
    expect([layer.isEqualNode(before), String(getSelection())]).toEqual([true, selected]);
  });

  it('show on XFA pages', async () => {
    const view = await open('xfa.pdf');
    expect(texts(await view.viewer.find.search('permit'))).toEqual(['permit', 'permit']);
    view.viewer.find.next();
    const mark = (
      await until(() => view.one('.page[data-page-number="2"] .pdf-current'))
    ).getBoundingClientRect();
    const words = document.createRange();
    words.selectNodeContents(
      [...view.all('.page[data-page-number="2"] .xfaLayer *')].findLast((node) =>
        node.textContent.includes('Second'),
      )!,
    );
    const line = words.getBoundingClientRect();
    expect(mark.left > line.left && mark.right < line.right && Math.abs(mark.top - line.top) < 4).toBeTrue();
  });
});

describe('find plugins', () => {
  it('add a mode, and one that throws or answers nonsense fails that search only', async () => {
    const matcher = (id, match) => withFindMatcher({ id, label: id, match });
    const view = await open(
      'text.pdf',
      '',
      {},
      withFeatures(
        matcher('backwards', async (text, term, context) =>
          matchPhrase(text, [...term].reverse().join(''), context),
        ),
        matcher('broken', () => {
          throw new Error('out of order');
        }),
        matcher('nonsense', () => [{ start: -1, end: 9e9 }]),
      ),
    );
    const { find } = view.viewer;
    expect((await find.search('a', { mode: 'broken' })).error).toEqual(
      jasmine.objectContaining({ code: 'find-failed', message: 'out of order' }),
    );
    expect((await find.search('a', { mode: 'nonsense' })).error?.message).toMatch(/ranges within the text/);
    expect(texts(await find.search('ytlanep', { mode: 'backwards' }))).toEqual(['penalty']);
  });

  it('give one viewer a subclass, which its children get though they are created first', async () => {
    class FirstPerPage extends DefaultFindController {
      readonly document = inject(PdfDocument);
      protected override async matchPage(page, text, request) {
        return (await super.matchPage(page, text, request)).slice(0, 1);
      }
    }
    @Component({
      selector: 'app-count',
      template: '{{ matches().length }}',
      changeDetection: ChangeDetectionStrategy.OnPush,
    })
    class Count {
      readonly matches = inject(PdfFindController).matches;
    }
    const view = await mount(
      '<pdf-viewer src="/fixtures/text.pdf" [findController]="own"><app-count /></pdf-viewer><pdf-viewer src="/fixtures/text.pdf" />',
      { own: FirstPerPage },
      { imports: [Count] },
    );
    const counts = await Promise.all(
      view.viewers.map(async ({ find }) => (await find.search('lease')).matches.length),
    );
    expect(counts).toEqual([3, 4]);
    expect(view.viewer.find instanceof FirstPerPage && view.viewer.find.document).toBe(view.viewer.document);
    await eventually(() => view.one('app-count').textContent, '3');
  });

  it('replace the controller whole, which still drives the findbar, the list and the marks, up to the limit', async () => {
    const hit = (page) => ({
      page,
      start: 0,
      end: 0,
      term: 0,
      text: 'hit',
      before: 'a ',
      after: '',
      rects: [{ page, x: 0.1, y: 0.1, width: 0.2, height: 0.1 }],
    });
    @Injectable()
    class Server extends PdfFindController {
      protected async findMatches({ terms, report }: FindRequest) {
        report(terms[0].pattern === 'flood' ? Array(1_000_001).fill(hit(3)) : [hit(3), hit(1)]);
      }
    }
    const view = await open(
      'pages-3.pdf',
      'findbarOpen sidebarOpen sidebarView="findResults"',
      {},
      withFeatures(withFindController(Server)),
    );
    await view.viewer.find.search('anything');
    await eventually(
      () => [
        view.one('pdf-find-results-count').textContent,
        view.all('.pdf-snippet').length,
        marksOf(view, '.pdf-current').length,
      ],
      ['1 of 2', 2, 1],
    );
    const flood = await view.viewer.find.locate('flood');
    expect([flood.status, flood.matches.length]).toEqual(['truncated', 1_000_000]);
  });

  it('make a scan searchable from words and boxes', async () => {
    const words = await (await fetch('/samples/scan-words.json')).json();
    const plain = await open('/samples/scan.pdf');
    await plain.viewer.find.search('invoice');
    expect(plain.viewer.find.hasText()).toBeFalse();
    class Ocr {
      words = async (_, { ownText }) => (ownText ? null : words);
    }
    const { find } = (await open('/samples/scan.pdf', '', {}, withFeatures(withTextSource(Ocr)))).viewer;
    const [rect] = await find.rectsOf((await find.search('invoice')).matches[0]);
    expect({ ...rect, text: 'INVOICE' }).toEqual({
      ...words.find(({ text }) => text === 'INVOICE'),
      page: 1,
    });
  });
});

describeCorpus('find in the corpus', () => {
  for (const [file, cases] of Map.groupBy(corpusFindCases, (one) => one.file)) {
    it(`gives the expected counts in ${file}`, async () => {
      const { find } = (await open(`/corpus/${file}`)).viewer;
      for (const { id, query, matchesPerPage, caseSensitive, entireWord, matchDiacritics } of cases) {
        const { matches } = await find.locate(query, { caseSensitive, entireWord, matchDiacritics });
        const counts = matchesPerPage.map(
          (_, index) => matches.filter(({ page }) => page === index + 1).length,
        );
        expect(counts).withContext(id).toEqual(matchesPerPage);
      }
    });
  }

  const SCRIPTS = ['find', 'cjk', 'rtl', 'standard-fonts', 'scan-with-text', 'xfa'];
  for (const { file } of corpusFiles.filter(({ covers }) => covers.some((tag) => SCRIPTS.includes(tag)))) {
    it(`finds any passage of ${file} where it was taken from`, async () => {
      const view = await open(`/corpus/${file}`, 'page="1"');
      const text = await view.inject(PdfText).of(1);
      const starts = Array.from(new Intl.Segmenter().segment(text), ({ index }) => index);
      const random = seeded(3);
      const missed: string[] = [];
      for (let round = 0; round < 60; round++) {
        const from = Math.floor(random() * starts.length);
        const [start, end = text.length] = [starts[from], starts[from + 1 + Math.floor(random() * 80)]];
        const query = text.slice(start, end);
        // As from the clipboard: ligatures resolved, and in one line.
        const copied = view.viewer.engine
          .pdfjs()!
          .normalizeUnicode(query)
          .replaceAll('\0', '')
          .replaceAll('\n', ' ');
        for (const form of /[\p{L}\p{N}]/u.test(query) ? [query, copied] : []) {
          const { matches } = await view.viewer.find.locate(form, { pages: [1] });
          if (!matches.some((match) => match.start < end && match.end > start)) missed.push(form);
        }
      }
      expect(missed).toEqual([]);
    });
  }
});
