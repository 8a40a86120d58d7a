import { clearPdfTextCache, PdfText, providePdfLens, withTextCache, ɵReadings } from 'ngx-pdf-lens';
import { withOcr } from 'ngx-pdf-lens/ocr';
import { eventually, mount, until } from '../src/test/harness';
import { readWithPdfium } from '../src/test/pdfium';
import { rawStream } from '../src/test/raw-pdf';
import { line, lines, setPdf } from '../src/test/set-pdf';

const TEXT = [
  'Every morning the keeper climbed ninety steps,',
  'polished great curved glasses with vinegar,',
  'trimmed wicks, measured remaining paraffin',
  'and wrote weather reports into heavy ledgers.',
  'Passing ships depended upon his patient work',
];
const WORDS = TEXT.join(' ').match(/\w{4,}/g)!;
const original = (text = TEXT) => setPdf([lines(text, 72, 120, 12)]);

/** A picture of a text page at 200 dpi, as PDFium paints it. */
async function pictureOf(file: Blob): Promise<string> {
  const canvas = (await readWithPdfium(file)).render(1, 200 / 72);
  const bytes = atob(canvas.toDataURL('image/jpeg', 0.7).split(',')[1]);
  const hex = Array.from(bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('');
  const entries = `/Subtype/Image/Width ${canvas.width}/Height ${canvas.height}/ColorSpace/DeviceRGB/BitsPerComponent 8`;
  return rawStream(`${hex}>`).replace('<<', `<<${entries}/Filter[/ASCIIHexDecode/DCTDecode]`);
}

const placing = (degrees: number) => {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180).toFixed(5));
  return `1 0 0 1 306 396 cm ${cos} ${sin} ${-sin} ${cos} 0 0 cm 1 0 0 1 -306 -396 cm `;
};
const scanPage = (degrees = 0, entries = '', more = '') => ({
  content: `q ${placing(degrees)} 612 0 0 792 0 0 cm /Scan Do Q ${more}`,
  resources: `/XObject<</Scan 3 0 R>>`,
  entries,
});

const opened = (file: Blob, attributes = '', ...features) =>
  mount(
    `<pdf-viewer [src]="file" ${attributes} />`,
    { file },
    { providers: providePdfLens({}, withOcr(), ...features) },
  );

/** The pictures that go to Tesseract. */
function watchPictures() {
  const posting = spyOn(Worker.prototype, 'postMessage').and.callThrough();
  return () => posting.calls.allArgs().filter(([message]) => message?.action === 'recognize').length;
}

describe('OCR', () => {
  for (const [name, degrees, entries] of [
    ['upright', 0, ''],
    ['askew', 3, ''],
    ['on its side', 1, '/Rotate 90'],
    ['upside down', 180, ''],
  ] as const) {
    it(`finds and marks the words of a scan that is ${name}, and lets them be selected`, async () => {
      const real = { content: placing(degrees) + lines(TEXT, 72, 120, 12), entries };
      const view = await opened(
        setPdf([scanPage(degrees, entries), real], '', [await pictureOf(original())]),
        'zoom="0.8"',
      );
      const { find } = view.viewer;
      const { matches } = await find.locate(WORDS, { entireWord: true });
      const middleOf = async (term: number, page: number) => {
        const match = matches.find((one) => one.term === term && one.page === page);
        const [rect] = match ? await find.rectsOf(match) : [];
        return rect ? [rect.x + rect.width / 2, rect.y + rect.height / 2] : [NaN, NaN];
      };
      const offsets = await Promise.all(
        WORDS.map(async (_, term) => {
          const [[x, y], [realX, realY]] = [await middleOf(term, 1), await middleOf(term, 2)];
          return Math.hypot(x - realX, y - realY) * 792;
        }),
      );
      expect(offsets.filter((points) => points < 4).length / WORDS.length).toBeGreaterThanOrEqual(0.9);

      const span = await until(() =>
        view
          .all('[data-page-number="1"] .textLayer span')
          .find((one) => one.textContent.includes('paraffin')),
      );
      const [box, sheet] = [span, view.one('.page')].map((one) => one.getBoundingClientRect());
      const [x, y] = await middleOf(WORDS.indexOf('paraffin'), 2);
      expect(
        Math.hypot(
          box.x + box.width / 2 - sheet.x - x * sheet.width,
          box.y + box.height / 2 - sheet.y - y * sheet.height,
        ),
      ).toBeLessThan(6);
      const range = new Range();
      range.selectNodeContents(span);
      const text = view.inject(PdfText);
      const [{ start, end }] = await text.rangesOf(range);
      expect((await text.of(1)).slice(start, end).trim()).toBe('paraffin');
      expect(view.errors).toEqual([]);
    });
  }

  it('skips pages with text and blank ones, reads a stamped scan, runs on over its number, and ends with the viewer', async () => {
    const pictures = watchPictures();
    const ending = spyOn(Worker.prototype, 'terminate').and.callThrough();
    const pages = [
      line('Title', 72, 99),
      '',
      scanPage(0, '', line('Z-0041', 280, 760)),
      lines(['during winter storms.', ...TEXT], 72, 120, 12),
      scanPage(0, '', lines(TEXT.slice(0, 2), 72, 400)),
    ];
    const view = await opened(setPdf(pages, '', [await pictureOf(original())]));
    const { matches } = await view.viewer.find.locate(['Title', 'Z-0041', 'patient work during winter']);
    expect(matches.map(({ page, term }) => [page, term])).toEqual([
      [1, 0],
      [3, 2],
      [3, 1],
    ]);
    expect(pictures()).toBe(1);
    expect(await view.viewer.exporter.pageText(3)).toContain('keeper climbed');
    view.fixture.destroy();
    await until(() => ending.calls.count() >= 2);
  });

  it('reads the page in view first and the others on a search, which shows progress and can be stopped', async () => {
    const pictures = watchPictures();
    const file = setPdf(
      Array.from({ length: 200 }, () => scanPage()),
      '',
      [await pictureOf(original())],
    );
    const view = await opened(file, 'page="50" findbarOpen');
    await until(() => view.one('[data-page-number="50"] .textLayer span'));
    expect(pictures()).toBeLessThan(4);
    const searching = view.viewer.find.search('vinegar');
    await until(() => view.viewer.find.matches().length > 3);
    expect(view.one('pdf-findbar-message-container').textContent).toMatch(/Searching… \d/);
    await view.click('Stop');
    const { status, matches } = await searching;
    expect([status, matches[0].page]).toEqual(['cancelled', 50]);
    await until(() => view.one('pdf-findbar-message-container').textContent.includes('Stopped at'));
    expect(pictures()).toBeLessThan(matches.length + 6);
  });

  it('keeps its words in the text cache', async () => {
    await clearPdfTextCache();
    const pictures = watchPictures();
    const file = setPdf([scanPage()], '', [await pictureOf(original())]);
    const view = await opened(file, '', withTextCache());
    const count = async () => (await view.viewer.find.locate('vinegar')).matches.length;
    expect(await count()).toBe(1);
    const { cache } = view.inject(ɵReadings).known();
    await until(() => cache!.loadExtra('ocr eng 1'));
    await view.viewer.document.open(new Blob([file]));
    expect([await count(), pictures()]).toEqual([1, 1]);
    await clearPdfTextCache();
  });

  it('names the fix for a missing language', async () => {
    const file = setPdf([scanPage()], '', [await pictureOf(original())]);
    const providers = providePdfLens({}, withOcr({ languages: ['eng', 'deu'] }));
    const view = await mount('<pdf-viewer [src]="file" />', { file }, { providers });
    const { error } = await view.viewer.find.search('vinegar');
    expect(error?.code).toBe('assets-missing');
    expect(error?.message).toMatch(/ocr\/deu\.traineddata\.gz\. Run "ng add ngx-pdf-lens --ocr=eng,deu"/);
    await eventually(() => view.errors.map(({ message }) => message), [error?.message]);
    expect(() => withOcr({ languages: ['en-GB'] })).toThrowError(/Tesseract's codes/);
  });
});
