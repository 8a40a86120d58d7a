import { PdfText, providePdfLens, withFindMatcher } from 'ngx-pdf-lens';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { eventually, mount, press, type, until } from '../../test/harness';
import { rawStream } from '../../test/raw-pdf';
import { FONTS, line, setPdf } from '../../test/set-pdf';

const twice = (text: string, x: number, y: number) => line(text, x, y, 14) + line(text, x + 0.3, y, 14);
/** Helvetica's widths at 14 points. */
const BOLD = [
  ['H', 0],
  ['U', 10.1],
  ['L', 20.2],
  ['L', 28],
] as const;

const CONTENT = [
  line('DEED OF SALE', 50, 50, 14, '3 Tc'),
  'BT /F 14 Tf 50 712 Td [(N)-250(O)-250(T)-250(I)-250(C)-250(E)] TJ ET\n',
  'BT /F 14 Tf 50 682 Td (read it ) Tj 2.5 Tc (closely) Tj 0 Tc ( now) Tj ET\n',
  twice('Total owed', 50, 140),
  BOLD.map(([letter, x]) => twice(letter, 50 + x, 170)).join(''),
  'BT /F 14 Tf 50 592 Td (o) Tj /Span<</ActualText(ffi)>>BDC (#) Tj EMC (ce ) Tj /Span/Named BDC (*) Tj EMC ET\n',
  line('a b c', 50, 230, 14),
  line('light', 50, 260, 14) + line('house', 81, 260, 14),
  '/Form Do\n',
].join('');
const SHOWN = [
  'DEED OF SALE',
  'NOTICE',
  'read it closely now',
  'Total owed',
  'HULL',
  'office star',
  'a b c',
  'light house',
  'Inner',
];

const FILE = setPdf(
  [{ content: CONTENT, resources: '/Properties<</Named<</ActualText(star)>>>>/XObject<</Form 3 0 R>>' }],
  '',
  [
    rawStream(twice('Inner', 50, 290)).replace(
      '<<',
      `<</Subtype/Form/BBox[0 0 612 792]/Resources<<${FONTS}>>`,
    ),
  ],
);

const opened = (inside = '', fields = {}, options = {}) =>
  mount(`<pdf-viewer [src]="file" zoom="1">${inside}</pdf-viewer>`, { file: FILE, ...fields }, options);

async function select(view, from: string, to: string) {
  const spanOf = (text: string) =>
    view.all('.textLayer span').findLast((span) => span.textContent.includes(text));
  const first = await until(() =>
    view.all('.textLayer span').find((span) => span.textContent.includes(from)),
  );
  const last = await until(() => spanOf(to));
  getSelection()!.setBaseAndExtent(first.firstChild, 0, last.lastChild, last.lastChild.length);
  return first;
}

describe('text that pdf.js spells otherwise than it shows', () => {
  it("is found once, and is so in pageText, while offsets stay those of pdf.js's string", async () => {
    const view = await opened();
    const { find, exporter } = view.viewer;
    expect((await exporter.pageText(1)).split('\n')).toEqual(SHOWN);
    const own = await view.inject(PdfText).of(1);
    expect(own).toContain('N O T I C E');
    for (const query of [...SHOWN, 'N O T I C E', /clo(se)ly/]) {
      const { matches } = await find.locate(query, { entireWord: true });
      expect(matches.length).withContext(String(query)).toBe(1);
      expect((await find.rectsOf(matches[0])).length)
        .withContext(String(query))
        .toBe(1);
    }
    const [{ start, end, groups }] = (await find.locate(/NO(TI)CE/)).matches;
    expect([own.slice(start, end), own.slice(groups![1]!.start, groups![1]!.end)]).toEqual([
      'N O T I C E',
      'T I',
    ]);
    expect((await find.locate(['o#ce', 'abc', 'HH'])).matches).toEqual([]);
  });

  it('is copied as it shows, and starts a search with Ctrl+F', async () => {
    const view = await opened();
    const span = await select(view, 'Total', 'ce');
    const copied = () => {
      const clipboardData = new DataTransfer();
      const event = new Event('copy', { bubbles: true, cancelable: true });
      span.dispatchEvent(Object.assign(event, { clipboardData }));
      return clipboardData.getData('text/plain').trim();
    };
    await view.inject(PdfText).of(1);
    expect(copied()).toBe('Total owed\nHULL\noffice');

    await select(view, 'N O T', 'N O T');
    press(view.one('.pdf-scroller'), 'f', { ctrlKey: true });
    await eventually(() => view.one<HTMLInputElement>('[role=searchbox]')?.value, 'NOTICE');
    await eventually(() => view.viewer.find.matches().length, 1);
  });

  it('does not go into the search field where copying is forbidden', async () => {
    const view = await mount('<pdf-viewer [src]="file" [options]="{ permissions: { copy: false } }" />', {
      file: FILE,
    });
    await select(view, 'N O T', 'N O T');
    await view.inject(PdfText).of(1);
    press(view.one('.pdf-scroller'), 'f', { ctrlKey: true });
    expect((await until(() => view.one<HTMLInputElement>('[role=searchbox]'))).value).toBe('');
  });

  it("leaves an app's matcher the page's own string, and finds a quote in either spelling", async () => {
    const seen: string[] = [];
    const match = (text: string) => {
      seen.push(text);
      return [];
    };
    const highlights = ['Total owed', 'o#ce'].map((text, index) => ({ id: `q${index}`, quote: { text } }));
    const view = await opened(
      '<pdf-highlights [highlights]="highlights" />',
      { highlights },
      {
        imports: [PdfHighlights],
        providers: providePdfLens({}, withFindMatcher({ id: 'own', label: 'Own', match })),
      },
    );
    await view.viewer.find.locate('any', { mode: 'own' });
    expect(seen).toEqual([await view.inject(PdfText).of(1)]);
    await eventually(() => view.all('.pdf-highlight').length, 2);
  });
});

describe('a phrase with no match', () => {
  it('is shown with spaces ignored, and the findbar says so', async () => {
    const view = await opened();
    const { find, panels } = view.viewer;
    panels.focusFindbar();
    const message = () => view.one('pdf-findbar-message-container').textContent.trim();
    const field = await until(() => view.one<HTMLInputElement>('[role=searchbox]'));
    type(field, 'lighthouse');
    await eventually(() => [find.matches().length, message()], [1, 'No exact match. Spaces were ignored.']);
    type(field, 'house');
    await eventually(() => [find.matches()[0]?.text, message()], ['house', '']);

    expect((await find.search('lighthouse')).ignoredSpaces).toBeTrue();
    const strict = [
      find.search('lighthouse', { ignoreWhitespace: false }),
      find.locate('lighthouse'),
      find.pin('a', 'lighthouse'),
    ];
    expect((await Promise.all(strict)).flatMap(({ matches }) => matches)).toEqual([]);
  });
});
