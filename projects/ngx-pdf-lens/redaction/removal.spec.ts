import { describeCorpus } from '../src/test/corpus';
import { fixtureUrl, inkOf } from '../src/test/harness';
import { describeJudged, encrypted, judge } from '../src/test/judges';
import { addTo, payslips, pdfOf } from '../src/test/payslips';
import { readWithPdfium } from '../src/test/pdfium';
import { rawStream } from '../src/test/raw-pdf';
import { changedAway, keptWords, onePage, openRedaction } from '../src/test/redaction';

const LINE = 'BT /F 12 Tf 40 250 Td (Paid to Acme Ltd in May) Tj 0 -13 Td (jiggly typography, kept) Tj ET';

/** Redacts a search, and has the result judged. */
async function expectGone(
  src: Blob | string,
  query: string,
  { password = '', pictures = [] as number[], isScan = false } = {},
) {
  const view = await openRedaction(src, password && `password="${password}"`);
  const before = await judge(await view.viewer.exporter.toBlob(), password);
  const marks = await view.redaction.markMatches(query);
  const report = await view.redaction.apply();
  const file = await view.viewer.exporter.toBlob();
  const after = await judge(file, password);
  const term = new RegExp(query, 'i');
  expect([marks.length > 0, report.picturePages]).toEqual([true, pictures]);
  expect(after.pages.join().normalize('NFKC')).not.toMatch(term);
  expect(term.exec(after.everything)?.[0]).toBeUndefined();
  expect([after.revisions, after.unreferenced, before.complaints ? '' : after.complaints]).toEqual([
    1,
    [],
    '',
  ]);
  const { share, lost } = keptWords(
    before.pages.join(),
    after.pages.join(),
    new RegExp(query.replaceAll(' ', '|'), 'i'),
  );
  expect(share)
    .withContext(`lost: ${lost.slice(0, 20)}`)
    .toBeGreaterThanOrEqual(0.99);
  const painted = new Set([1, before.pages.length, ...marks.slice(0, 40).map(({ page }) => page)]);
  for (const page of [...painted].filter((one) => !isScan && !pictures.includes(one))) {
    const own = marks.filter((mark) => mark.page === page);
    expect(changedAway(await before.paint(page), await after.paint(page), own))
      .withContext(`page ${page}`)
      .toBe(0);
  }
  return { ...view, before, after, file, marks, report };
}

describeJudged('a redacted text is gone, and the rest of the page is as it was', () => {
  for (const page of ['', '/Rotate 90', '/Rotate 180/CropBox[20 100 280 290]', '/Rotate 270/UserUnit 1']) {
    it(`on a page with ${page || 'nothing special'}`, async () => {
      const { file, marks } = await expectGone(onePage(LINE, page), 'Acme Ltd');
      const canvas = (await readWithPdfium(file)).render(1);
      const { x, y, width, height } = marks[0].rects[0];
      const box = canvas
        .getContext('2d')!
        .getImageData((x + width / 2) * canvas.width, (y + height / 2) * canvas.height, 1, 1);
      expect([...box.data]).toEqual([0, 0, 0, 255]);
    });
  }

  for (const [producer, { matrix, size, up, line }] of Object.entries({
    pdfTeX: { matrix: '0.012 0 0 0.012', size: 12, up: 1, line: '1 0 0 1' },
    Ghostscript: { matrix: '0.012 0 0 -0.012', size: 12, up: -1, line: '1 0 0 1' },
    dvips: { matrix: '1 0 0 -1', size: 0.144, up: 1, line: '1 0 0 -1' },
  })) {
    it(`in a Type 3 font as ${producer} writes it`, async () => {
      const letters = [...'abcdefg'];
      const [low, high] = up > 0 ? [0, 60] : [-60, 0];
      const box = producer === 'Ghostscript' ? '0 0 1 -1' : '0 0 40 60';
      const src = onePage(
        `BT /F ${size} Tf ${line} 40 250 Tm [(abc) -${6000 / size} (fed)] TJ ${line} 40 238 Tm (gagged) Tj ET`,
        '',
        '',
        {
          font: `<</Type/Font/Subtype/Type3/FontBBox[${box}]/FontMatrix[${matrix} 0 0]/FirstChar 97/LastChar 103
            /Widths[${letters.map(() => 50).join(' ')}]/Encoding<</Differences[97/${letters.join('/')}]>>
            /CharProcs<<${letters.map((letter) => `/${letter} @glyph`).join('')}>>>>`,
          glyph: rawStream(`50 0 0 ${low} 40 ${high} d1 0 ${low} 40 60 re f`),
        },
      );
      const { marks } = await expectGone(src, 'abc');
      const [{ y, height }] = marks[0].rects;
      expect([y < 44 / 300, y + height > 50 / 300, y + height < 54 / 300]).toEqual([true, true, true]);
    });
  }

  it('where the page is cropped, so that no reader sees it', async () => {
    await expectGone(
      onePage(`${LINE} BT /F 12 Tf 40 20 Td (Acme Ltd) Tj ET`, '/CropBox[0 100 300 300]'),
      'Acme Ltd',
    );
  });

  it('in a form that all pages share', async () => {
    await expectGone(pdfOf(payslips()), 'Acme Ltd');
  });

  it('in forms within forms, turned and scaled', async () => {
    const form = (content: string, more = '') => rawStream(content, `/Subtype/Form/BBox[0 0 300 300]${more}`);
    const forms = {
      outer: form('0.5 0 0 0.5 30 0 cm /Inner Do', '/Matrix[1 0 0 1 10 10]'),
      inner: form(LINE),
    };
    await expectGone(
      onePage(
        'q 0 1 -1 0 300 0 cm /Outer Do Q /Inner Do',
        '',
        '/XObject<</Outer @outer/Inner @inner>>',
        forms,
      ),
      'Acme Ltd',
    );
  });

  for (const options of ['256', '128 --use-aes=y --cleartext-metadata']) {
    it(`in a file that is encrypted with ${options}, and stays so`, async () => {
      const { before, after } = await expectGone(
        await encrypted(pdfOf(payslips()), 'pw', options),
        'Acme Ltd',
        { password: 'pw' },
      );
      expect(after.qpdf.encrypt).toEqual(before.qpdf.encrypt);
      expect(after.everything).toContain('<dc:rights>Internal');
    });
  }

  it('in Japanese, in a font that is not embedded', async () => {
    const font = `<</Type/Font/Subtype/Type0/BaseFont/MS-Mincho/Encoding/UniJIS-UCS2-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType2
      /BaseFont/MS-Mincho/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>/FontDescriptor<</Type/FontDescriptor
      /FontName/MS-Mincho/Flags 6/FontBBox[0 -140 1000 860]/Ascent 860/Descent -140/ItalicAngle 0/CapHeight 700/StemV 80>>>>]>>`;
    const { redaction, viewer } = await openRedaction(
      onePage('BT /F 14 Tf 40 250 Td <79c1306f5c71753030673059> Tj ET', '', '', { font }),
    );
    await redaction.markMatches('山田');
    expect((await redaction.apply()).marks).toBe(1);
    const file = await viewer.exporter.toBlob();
    expect((await readWithPdfium(file)).pages[0].text.replace(/\s/g, '')).toBe('私はです');
    expect((await judge(file)).everything).not.toMatch(/5c71\s*7530|\\qu0/i);
  });

  it('in the words that a tag gives for its content', async () => {
    const tagged =
      '/Span<</ActualText(Acme Ltd)>>BDC BT /F 12 Tf 40 200 Td (Acme Ltd) Tj ET EMC /Figure<</Alt(Logo of Acme Ltd)>>BDC 9 9 9 9 re f EMC';
    await expectGone(onePage(`${LINE} ${tagged}`), 'Acme Ltd');
  });

  it('where only a picture of the page can do that, which stays searchable', async () => {
    const pattern = rawStream(
      LINE,
      '/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 300 300]/XStep 300/YStep 300/Resources<</Font<</F @font>>>>',
    );
    const src = onePage(
      `q /Pattern cs /P scn 0 245 300 20 re f Q ${LINE}`,
      '/Rotate 90',
      '/Pattern<</P @pattern>>',
      { pattern },
    );
    const { viewer, before, after, marks } = await expectGone(src, 'Acme Ltd', { pictures: [1] });
    expect((await viewer.find.search('jiggly typography')).matches.length).toBe(1);
    const [old, now] = await Promise.all([before.paint(1), after.paint(1)]);
    // The edges of letters differ in a picture, and a page that was turned wrongly would differ in all of them twice.
    expect(changedAway(old, now, marks)).toBeLessThan(
      changedAway(
        old,
        new ImageData(
          old.data.map(() => 255),
          old.width,
        ),
        marks,
      ),
    );
  });
});

describeJudged('a redacted area', () => {
  const image = rawStream(
    `${'10 80 f0 40 '.repeat(16)}>`,
    '/Subtype/Image/Width 8/Height 8/BitsPerComponent 8/ColorSpace/DeviceGray/Filter/ASCIIHexDecode',
  );
  const LEFT_HALF = { page: 1, x: 0, y: 0.5, width: 0.5, height: 0.5 };
  const withoutBoxes = async (file: Blob) => {
    const { qpdf } = await judge(file);
    return Object.values<{ stream? }>(qpdf.qpdf[1]).flatMap(({ stream }) =>
      stream?.dict['/Subtype'] === '/Image' ? stream : [],
    );
  };

  it("takes an image's covered pixels, and leaves the same image whole where it is drawn again", async () => {
    const content = 'q 100 0 0 100 100 20 cm /I Do Q q 100 0 0 100 100 180 cm /I Do Q';
    const { redaction, viewer } = await openRedaction(
      onePage(content, '', '/XObject<</I @image>>', { image }),
    );
    const before = await judge(await viewer.exporter.toBlob());
    const marks = await redaction.mark(LEFT_HALF);
    expect((await redaction.apply()).picturePages).toEqual([]);
    const file = await viewer.exporter.toBlob();
    const firstRows = (await withoutBoxes(file)).map(({ data }) => {
      const bytes = atob(data);
      const size = bytes.length / 64;
      return [0, 1, 2, 3, 4, 5, 6, 7].map((x) => bytes.charCodeAt(x * size));
    });
    expect(firstRows.map((row) => [new Set(row.slice(0, 4)).size, row.slice(4)]).sort()).toEqual([
      [1, [16, 128, 240, 64]],
      [4, [16, 128, 240, 64]],
    ]);
    expect(changedAway(await before.paint(1), await (await judge(file)).paint(1), marks)).toBe(0);
  });

  it('takes the drawings in it, and turns the page into a picture for one that it only cuts', async () => {
    for (const [curve, pictures] of [
      ['21 21 m 33.25 77 55 77 99 21 c S', []],
      ['21 21 m 33.25 77 55 77 250 21 c S', [1]],
    ] as const) {
      const { redaction, viewer, fixture } = await openRedaction(onePage(`${LINE} ${curve}`));
      await redaction.mark(LEFT_HALF, { label: 'Withheld' });
      expect((await redaction.apply()).picturePages).toEqual(pictures);
      const { everything, pages } = await judge(await viewer.exporter.toBlob());
      expect([everything.includes('33.25'), pages[0]]).toEqual([
        false,
        jasmine.stringMatching(/Acme Ltd[^]*Withheld/),
      ]);
      fixture.destroy();
    }
  });

  it('leaves the looks of the other fields as they are stored', async () => {
    const src = pdfOf(payslips());
    const { redaction, viewer } = await openRedaction(src);
    await redaction.mark({ page: 1, x: 0.1, y: 0.35, width: 0.2, height: 0.03 });
    expect((await redaction.apply()).fields).toEqual(['payAnn']);
    const after = await judge(await viewer.exporter.toBlob());
    expect(after.at('Root', 'AcroForm', 'NeedAppearances')).toBeUndefined();
    expect(changedAway(await (await judge(src)).paint(2), await after.paint(2), [])).toBe(0);
  });

  it('takes the annotations and fields under it, and a whole page takes all that is on that', async () => {
    const { redaction, viewer } = await openRedaction(pdfOf(payslips()));
    await redaction.mark([
      { page: 1, x: 0.1, y: 0.3, width: 0.2, height: 0.08 },
      { page: 1, x: 0.8, y: 0.05, width: 0.15, height: 0.15 },
      { page: 2 },
    ]);
    const report = await redaction.apply();
    expect([report.annotations, report.fields]).toEqual([2, ['payAnn', 'payBob', 'company']]);
    const file = await viewer.exporter.toBlob();
    const { everything, pages } = await judge(file);
    expect(everything).not.toMatch(/secretAnn (value|note)|secretBob (text|form|value|note|tag)/);
    expect([pages[0], pages[1].trim(), pages[2]]).toEqual([
      jasmine.stringContaining('secretAnn text'),
      '',
      jasmine.stringContaining('secretCem value'),
    ]);
    expect(inkOf((await readWithPdfium(file)).render(2))?.count).toBe(300 * 300);
  });
});

describeJudged('a redacted term', () => {
  it('goes from all that the file says beside its pages, with attachments, scripts and thumbnails', async () => {
    const objects = payslips();
    for (const [name, from, to] of [
      ['info', 'Payslips', 'Payslips of Acme Ltd'],
      ['bookmarkAnn', 'secretAnn bookmark', 'For ACME LTD staff'],
      ['tagAnn', 'secretAnn tag', 'Logo of Acme Ltd'],
      ['wordsAnn', 'secretAnn note', 'Ask Acme Ltd first'],
      ['fieldBob', 'secretBob value', 'Owed by Acme Ltd today'],
      ['pageAnn', '/Annots[', '/Thumb @thumbnail/Annots[@link'],
      [
        'catalog',
        '/Names<<',
        '/OpenAction<</S/JavaScript/JS(hidden script)>>/Names<</EmbeddedFiles<</Names[(a)<</F(pay.csv)/EF<</F @attachment>>>>]>>',
      ],
      ['catalog', 'unusedAnn', 'z-acme-ltd'],
      ['catalog', '/Fields[', '/Fields[@unseen'],
    ])
      objects[name] = objects[name].replace(from, to);
    addTo(objects, 'widgetAnn', '/TU(As Acme Ltd knows you)');
    Object.assign(objects, {
      lookBob: rawStream(
        'BT /F 9 Tf 2 5 Td (Owed by Acme Ltd today) Tj ET',
        '/Subtype/Form/BBox[0 0 180 20]/Resources @resources',
      ),
      xmp: rawStream(
        '<r xmlns:dc="d" dc:source="Acme Ltd"><dc:title>Acme&#32;Ltd &amp; Sons</dc:title></r>',
        '/Type/Metadata/Subtype/XML',
      ),
      link: '<</Subtype/Link/Rect[0 0 9 9]/Border[0 0 0]/A<</S/URI/URI(https://example.com/acme%20ltd)>>>>',
      unseen: '<</FT/Tx/T(unseen)/V(Acme Ltd, and DE89370400440532013000)>>',
      attachment: rawStream('hidden attachment'),
      thumbnail: rawStream('hidden thumbnail'),
    });
    const { redaction, viewer } = await openRedaction(pdfOf(objects));
    const marks = await redaction.markMatches(['Acme Ltd', /\bDE\d{20}\b/]);
    expect(marks.map(({ source }) => source).sort()).toEqual(['comment', 'field', 'page', 'page', 'page']);
    expect(await redaction.apply()).toEqual({
      marks: 5,
      picturePages: [],
      annotations: 1,
      fields: [],
      attachments: ['pay.csv'],
      scripts: 1,
    });
    const { everything, complaints } = await judge(await viewer.exporter.toBlob());
    expect([/acme|DE89|hidden \w+/i.exec(everything)?.[0], complaints]).toEqual([undefined, '']);
    for (const rest of [
      'Payslips of ***',
      'For *** staff',
      'Ask *** first',
      'Owed by *** today',
      '*** &#38; Sons',
    ])
      expect(everything).toContain(rest);
  });

  it('goes from where it does not show, and from no comment in which it is not marked', async () => {
    const look = (commands: string) =>
      rawStream(
        `BT /F 9 Tf 2 5 Td ${commands} ET`,
        '/Subtype/Form/BBox[0 0 90 20]/Resources<</Font<</F @font>>>>',
      );
    const objects = {
      catalog: '<</Type/Catalog/Pages @pages/AcroForm<</Fields[@iban @choice]>>>>',
      ann: '<</Subtype/Text/Rect[0 0 9 9]/Contents(Ann)>>',
      annual: '<</Subtype/Text/Rect[20 0 29 9]/Contents(Annual planning)>>',
      overflow:
        '<</Subtype/FreeText/Rect[40 100 130 120]/DA(/F 9 Tf)/Contents(To Ann)/AP<</N @overflowLook>>>>',
      overflowLook: look('(To) Tj 0 -40 Td (Ann) Tj'),
      printed: '<</Subtype/Watermark/F 36/Rect[40 140 130 160]/AP<</N @printedLook>>>>',
      printedLook: look('(Printed for Ann) Tj'),
      iban: '<</Subtype/Widget/FT/Tx/T(iban)/V(DE89370400440532013000)/Rect[40 170 130 190]/AA<</F<</S/JavaScript/JS(0)>>>>/AP<</N @ibanLook>>>>',
      ibanLook: look('(DE89 **** 3000) Tj'),
      choice:
        '<</Subtype/Widget/F 2/FT/Ch/Ff 131072/T(who)/Opt[(Ann)]/V(Ann)/Rect[140 170 230 190]/AP<</N @choiceLook>>>>',
      choiceLook: look('(Ann) Tj'),
    };
    const { redaction, viewer } = await openRedaction(
      onePage(LINE, '/Annots[@ann @annual @overflow @printed @iban @choice]', '', objects),
    );
    await redaction.markMatches([/\bAnn\b/, /\bDE\d{20}\b/], { sources: undefined });
    await redaction.apply();
    const { everything } = await judge(await viewer.exporter.toBlob());
    expect(everything.match(/\bAnn\b|DE\d{20}|Annual planning/g)).toEqual(['Annual planning']);
  });

  it('goes 500 times from 100 pages', async () => {
    const people = Array.from({ length: 100 }, (_, index) => `P${index}x`);
    const objects = payslips(people);
    for (const name of people)
      objects[`form${name}`] = objects[`form${name}`].replace(/<<(.*)\/Length[^]*/, (_, entries) =>
        rawStream(`BT /F 9 Tf 20 100 Td ${'(By Acme Ltd and others) Tj 0 -10 Td '.repeat(4)}ET`, entries),
      );
    const { marks, viewer } = await expectGone(pdfOf(objects), 'Acme Ltd');
    expect([marks.length, (await viewer.find.search('and others')).matches.length]).toEqual([500, 400]);
  }, 400_000);

  it('goes from the sample with its embedded fonts and figures', async () => {
    await expectGone('/samples/sample.pdf', 'telescope');
    await expectGone(fixtureUrl('pages-3.pdf'), 'brown');
  });
});

describeCorpus('a redaction of a real file', () => {
  for (const [file, query, options] of [
    // PDFium drops an image that it changes inside a form, as in a figure on page 2.
    ['tracemonkey.pdf', 'trace', { pictures: [2] }],
    ['freeculture.pdf', 'Disney'],
    ['rotation.pdf', 'second'],
    ['issue6010_2.pdf', 'Issue', { password: 'æøå' }],
    ['pdfjs_wikipedia.pdf', 'Mozilla'],
    ['prefilled_f1040.pdf', 'spouse'],
    ['issue15340.pdf', '漏電'],
  ]) {
    it(`takes "${query}" out of ${file}`, () => expectGone(`/corpus/${file}`, query, options), 400_000);
  }

  it('takes "ipsum" out of a turned scan, and leaves its other pixels as they are stored', async () => {
    const { before, after, marks } = await expectGone('/corpus/issue5747.pdf', 'ipsum', { isScan: true });
    // Poppler's boxes of the words, in points. pdf.js levels the scan's skewed lines, so the marks are up to 10 points off.
    const corners = [
      [95.5, 86.1],
      [310.3, 218.8],
      [141.8, 236.8],
      [332.2, 367.1],
      [136.3, 383.9],
      [326.9, 514.5],
    ];
    const [width, height] = [25.5 / 595.2, 49.5 / 419.52];
    const rects = corners.map(([x, y]) => ({
      page: 1,
      x: 1 - y / 595.2 - width,
      y: x / 419.52,
      width,
      height,
    }));
    const unturned = [{ ...marks[0], rects }];
    const [old, now] = [await before.image(), await after.image()];
    expect([changedAway(old, now, []) > 10_000, changedAway(old, now, unturned, 300)]).toEqual([true, 0]);
  });
});
