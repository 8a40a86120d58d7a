import { DefaultFindController, PdfText } from 'ngx-pdf-lens';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { corpusFiles } from '../../test/corpus';
import { mount, open, until } from '../../test/harness';
import { line, lines, prose, setPdf } from '../../test/set-pdf';

const END = 'the tenant shall pay the whole amount that is still out-';
const START = 'standing before the last day of the following month';
const PHRASE = 'that is still outstanding before the last day';
const ending = (seed = 1, x = 72) => lines([...prose(30, seed), END], x, 110);
const starting = (seed = 2, x = 72) => lines([START, ...prose(30, seed)], x, 110);
const narrow = (seed: number, count = 20) => prose(count, seed, 7);
const LEFT_END = 'the amount that is still out-';
const RIGHT_START = 'standing before the last day';

async function opened(file: Blob) {
  const view = await open('pages-3.pdf');
  await view.viewer.document.open(file);
  const { find } = view.viewer;
  const matches = async (query, options = {}) => (await find.locate(query, options)).matches;
  return { view, find, matches, text: view.inject(PdfText) };
}

describe('a later search, which reuses the folded text and the passages', () => {
  it('finds what a first search finds, whatever was searched before', async () => {
    const file = () =>
      setPdf([line('Caf\\351 au lait', 72, 60) + ending(), starting(), ending(3), starting(4)]);
    const searches = [
      [PHRASE, {}],
      [PHRASE, { pages: '1,3-4' }],
      ['out', {}],
      [`${END.slice(0, -1)}${START}`, {}],
      ['cafe', { matchDiacritics: true }],
      ['cafe', {}],
    ] as const;
    const { view, matches } = await opened(file());
    const first = [];
    for (const [query, options] of searches) {
      await view.viewer.document.open(file());
      first.push(await matches(query, options));
    }
    expect([0, 1, 3, 4, 5].map((index) => first[index].length)).toEqual([2, 1, 2, 0, 1]);
    for (const index of [0, 1, 0, 2, 3, 4, 5, 4, 1, 3]) {
      const [query, options] = searches[index];
      expect(await matches(query, options))
        .withContext(`search ${index}`)
        .toEqual(first[index]);
    }
  });

  it("uses the layout that the first lacked, if the app's own text was quicker", async () => {
    const file = furnished(() => line('Terms of the lease', 72, 70));
    const { text } = await opened(file);
    const texts = await Promise.all([1, 2, 3, 4].map((page) => text.of(page)));
    class FromServer extends DefaultFindController {
      protected override async pageText(page: number) {
        return texts[page - 1];
      }
    }
    const view = await mount('<pdf-viewer [src]="file" [findController]="FromServer" />', {
      file,
      FromServer,
    });
    await view.viewer.find.locate(PHRASE);
    await Promise.all([1, 2, 3, 4].map((page) => view.inject(PdfText).of(page)));
    const { matches } = await view.viewer.find.locate(PHRASE);
    expect(matches.map(({ page, continuation }) => [page, continuation?.page])).toEqual([[2, 3]]);
  });
});

const furnished = (head: (page: number) => string) =>
  setPdf(
    [prose(31, 7), null, null, prose(31, 8)].map((own, index) => {
      const body = own ? lines(own, 72, 110) : index === 1 ? ending() : starting();
      return head(index + 1) + body;
    }),
  );

const BOOKS: Record<string, [file: () => Blob, skipped: string]> = {
  'a running head and a page number': [
    () => furnished((page) => line('Terms of the lease', 72, 70) + line(`- ${page + 40} -`, 300, 720)),
    'Terms of the lease',
  ],
  'heads that change, with the number in them': [
    () =>
      furnished(
        (page) =>
          line(`${page + 206}`, 72, 75) + line(['Aback', 'Cabin', 'Eagle', 'Gable'][page - 1], 460, 75),
      ),
    'Eagle',
  ],
  'a foot of several rows': [
    () =>
      furnished((page) =>
        lines(['Acme Ltd, registered in Wales', `Sheet ${page}/4, printed today`], 72, 700),
      ),
    'registered in Wales',
  ],
  'footnotes that are longer than the text': [
    () =>
      setPdf([
        lines([...prose(8, 1), END], 72, 110) + lines(['1 See the annex.', ...prose(30, 3, 14)], 72, 300, 9),
        starting(),
      ]),
    'See the annex',
  ],
  'line numbers': [
    () =>
      setPdf(
        [
          [...prose(9, 1), END],
          [START, ...prose(9, 2)],
        ].map((texts) =>
          texts
            .map((text, row) => line(`${row + 101}`, 40, 110 + 24 * row) + line(text, 72, 110 + 24 * row))
            .join(''),
        ),
      ),
    '110',
  ],
  'a margin note': [
    () =>
      setPdf([
        lines([...prose(9, 1), END], 150, 110) +
          lines(['Late rent', 'is due'], 40, 232) +
          lines([START, ...prose(9, 2)], 150, 253),
      ]),
    'Late rent',
  ],
  "a footnote's mark": [
    () =>
      setPdf([
        lines(prose(9, 1), 72, 110) +
          'BT /F 11 Tf 72 553 Td (an amount that is still) Tj /F 7 Tf 4 Ts (12) Tj /F 11 Tf 0 Ts ( outstanding before the last day) Tj ET',
      ]),
    '12',
  ],
  'small print under a column': [
    () =>
      setPdf([
        lines([...narrow(1), LEFT_END], 50, 110) +
          lines(['Copies are allowed for study', ...narrow(3, 3)], 50, 440, 8) +
          lines([RIGHT_START, ...narrow(2, 30)], 320, 110),
      ]),
    'Copies are allowed',
  ],
  'columns that are painted row by row': [
    () => {
      const right = [RIGHT_START, ...narrow(2)];
      const rows = [...narrow(1), LEFT_END].map(
        (text, row) => line(text, 50, 110 + 14 * row) + line(right[row], 320, 110 + 14 * row),
      );
      return setPdf([rows.join('')]);
    },
    narrow(1)[5],
  ],
  'columns that are painted from the right': [
    () => setPdf([lines([RIGHT_START, ...narrow(2)], 320, 110) + lines([...narrow(1), LEFT_END], 50, 110)]),
    narrow(1)[5],
  ],
  'a page that lies on its side': [
    () =>
      setPdf(
        [ending() + line('7', 300, 700), line('8', 300, 700) + starting()].map((content) => ({
          content: `0 1 -1 0 792 0 cm ${content}`,
          entries: '/MediaBox[0 0 792 612]/Rotate 90',
        })),
      ),
    '7',
  ],
  'what only its tags tell from the body': [
    () => {
      const tagged = (id: number, content: string) => `/P<</MCID ${id}>>BDC ${content} EMC `;
      const content =
        tagged(0, lines([START, ...prose(3, 2)], 72, 110)) +
        tagged(1, lines([...prose(3, 1), END], 72, 170)) +
        tagged(2, line('A remark in the same type as all the rest', 72, 227)) +
        `/Artifact BMC ${line('Printed by the office of the landlord', 72, 241)} EMC`;
      const element = (role: string, id: number) => `<</S/${role}/P 4 0 R/Pg 8 0 R/K ${id}>>`;
      return setPdf([{ content, entries: '/StructParents 0' }], '/StructTreeRoot 3 0 R', [
        '<</Type/StructTreeRoot/K 4 0 R/ParentTree<</Nums[0[5 0 R 6 0 R 7 0 R]]>>>>',
        '<</S/Document/P 3 0 R/K[6 0 R 7 0 R 5 0 R]>>',
        element('P', 0),
        element('P', 1),
        element('Note', 2),
      ]);
    },
    'A remark in the same type',
  ],
};

describe('a phrase', () => {
  for (const [name, [file, skipped]] of Object.entries(BOOKS)) {
    it(`passes over ${name}, which stays unmarked and can be found`, async () => {
      const { find, matches, text } = await opened(file());
      const found = await matches(PHRASE);
      expect(found.length).toBe(1);
      const [match] = found;
      const parts = match.parts ?? [match, match.continuation!];
      const slices = await Promise.all(
        parts.map(async ({ page, start, end }) => (await text.of(page)).slice(start, end)),
      );
      expect(slices.join('').replace(/[\s-]/g, '')).toBe(PHRASE.replaceAll(' ', ''));

      const others = await matches(skipped);
      expect(others.length).toBeGreaterThan(0);
      const marks = await find.rectsOf(match);
      expect(marks.length).toBeGreaterThan(0);
      const middles = (await Promise.all(others.map((one) => find.rectsOf(one)))).flat();
      const covers = (a, b) =>
        a.page === b.page &&
        b.x > a.x &&
        b.x < a.x + a.width &&
        b.y + b.height / 2 > a.y &&
        b.y + b.height / 2 < a.y + a.height;
      if (skipped !== '12')
        expect(middles.filter((one) => marks.some((mark) => covers(mark, one)))).toEqual([]);
    });
  }

  it('passes over nothing of the body', async () => {
    const lone = line('A line of its own that is part of the text', 72, 600);
    const heading = line('Second chapter', 72, 70, 18);
    const quote = lines(prose(2, 5), 90, 560, 9);
    const { view, matches } = await opened(setPdf(['']));
    for (const pages of [
      [ending() + lone, starting()],
      [ending(), heading + starting()],
      [ending() + quote + lines([START, ...prose(4, 2)], 72, 600)],
      [ending(), lines(prose(9, 4), 72, 110), starting()],
    ]) {
      await view.viewer.document.open(setPdf(pages));
      expect((await matches(END)).length).toBe(1);
      expect(await matches(PHRASE)).toEqual([]);
    }
  });

  it('leaves a match in the footnote that it passes over a step of its own', async () => {
    const { matches } = await opened(BOOKS['footnotes that are longer than the text'][0]());
    expect((await matches([PHRASE, 'See the'])).map(({ term }) => term)).toEqual([0, 1]);
  });

  it('runs on in the fuzzy and near modes, and only into pages that are searched', async () => {
    const { matches } = await opened(BOOKS['a running head and a page number'][0]());
    expect((await matches('stil outstandng before', { mode: 'fuzzy' })).length).toBe(1);
    expect((await matches('before amount', { mode: 'near', within: 4 })).length).toBe(1);
    expect(await matches(PHRASE, { pages: [2] })).toEqual([]);
  });

  it("places a highlight's quote in the same way", async () => {
    const view = await mount(
      `<pdf-viewer [src]="file" page="2" zoom="0.4"><pdf-highlights [highlights]="highlights" /></pdf-viewer>`,
      {
        file: BOOKS['a running head and a page number'][0](),
        highlights: [
          { id: 'a', quote: { text: PHRASE, page: 2, before: 'whole amount', after: 'of the following' } },
        ],
      },
      { imports: [PdfHighlights] },
    );
    const marksOn = (page: number) => view.all(`.page[data-page-number="${page}"] .pdf-highlight`).length;
    await until(() => marksOn(3));
    expect([2, 3].map(marksOn)).toEqual([1, 1]);
  });

  if (corpusFiles.length) {
    it('is found over the page breaks of real books', async () => {
      const view = await open('/corpus/freeculture.pdf');
      const pagesOf = async (query: string) =>
        (await view.viewer.find.locate(query, { pages: '1-25' })).matches.map(({ page, continuation }) => [
          page,
          continuation?.page,
        ]);
      expect(await pagesOf('would crumble in another, are sustained')).toEqual([[22, 23]]);
      expect(await pagesOf('modem is turned off. It is')).toEqual([[12, 13]]);
      await view.viewer.document.open('/corpus/tracemonkey.pdf');
      const { matches } = await view.viewer.find.locate('web programming and is used for the application');
      expect(matches.map(({ parts }) => parts?.length)).toEqual([2]);
    });
  }
});
