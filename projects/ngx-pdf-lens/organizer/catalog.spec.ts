import { corpusFiles, describeCorpus } from '../src/test/corpus';
import { eventually, inkOf, settle, until } from '../src/test/harness';
import { organize } from '../src/test/organizer';
import { readWithPdfium } from '../src/test/pdfium';
import { rawPdf, rawStream } from '../src/test/raw-pdf';

const page = (contents: number) =>
  `<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents ${contents} 0 R/Resources<</Properties<</A 6 0 R/B 7 0 R>>>>>>`;

/** On page 1 the left half is in a layer that shows, and the right half in one that does not. */
const layered = (name: string, state: string, more = '') =>
  rawPdf(
    `<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[6 0 R 7 0 R]/D<<${state}/Order[6 0 R 7 0 R]>>>>${more}>>`,
    '<</Type/Pages/Count 2/Kids[3 0 R 4 0 R]>>',
    page(5),
    page(8),
    rawStream('/OC /A BDC 0 0 100 200 re f EMC /OC /B BDC 100 0 100 200 re f EMC'),
    `<</Type/OCG/Name(${name} shown)>>`,
    `<</Type/OCG/Name(${name} hidden)>>`,
    rawStream('% of the second page'),
    rawStream('function twice(n) { return 2 * n; }'),
  );

describe('what belongs to no page', () => {
  it('includes the layers of each file, and the hidden ones stay hidden', async () => {
    const { organizer, viewer } = await organize(layered('Own', '/OFF[7 0 R]'));
    await organizer.move(1, 2);
    await organizer.merge(layered('Added', '/BaseState/OFF/ON[6 0 R]'), { pages: [1] });
    const saved = await readWithPdfium(await viewer.exporter.toBlob());
    expect([2, 3].map((number) => inkOf(saved.render(number))?.right)).toEqual([0.5, 0.5]);
    await eventually(
      () => viewer.contents.layers()?.map((layer) => [layer.name, layer['visible']]),
      [
        ['Own shown', true],
        ['Own hidden', false],
        ['Added shown', true],
        ['Added hidden', false],
      ],
    );
  });

  it('includes scripts and preferences, which bring no deleted page back', async () => {
    const script = '<</S/JavaScript/JS 9 0 R/Next<</S/GoTo/D[4 0 R/Fit]>>>>';
    const { organizer, viewer } = await organize(
      layered(
        'Own',
        '',
        `/Lang(de)/PageLayout/OneColumn/ViewerPreferences<</Direction/R2L>>/Names<</JavaScript<</Names[(helpers)${script}]>>>>`,
      ),
    );
    const facts = async () => {
      const file = viewer.engine.document()!;
      const { info } = await file.getMetadata();
      return [
        await file.getJSActions(),
        await file.getViewerPreferences(),
        await file.getPageLayout(),
        info['Language'],
      ];
    };
    const before = await facts();
    expect(before.every(Boolean)).toBeTrue();
    await organizer.remove(2);
    expect(await facts()).toEqual(before);
    expect(await (await viewer.exporter.toBlob()).text()).not.toContain('of the second page');
  });

  it('does not take the tab or the layout that the reader has chosen', async () => {
    const { organizer, viewer, painted } = await organize(
      layered('Own', '', '/PageMode/UseOC/PageLayout/SinglePage'),
    );
    const chosen = () => [viewer.panels.sidebarView(), viewer.pages.scrollMode()];
    await eventually(chosen, ['layers', 'page']);
    viewer.panels.showSidebar('thumbnails');
    viewer.pages.setScrollMode('vertical');
    await organizer.move(1, 2);
    await painted(2);
    await until(() => viewer.contents.layers()?.length);
    await settle();
    expect(chosen()).toEqual(['thumbnails', 'vertical']);
  });

  it('does not include signatures, of which the tab warns', async () => {
    const { viewer, one } = await organize(layered('Own', ''));
    viewer.panels.showSidebar('thumbnails');
    await until(() => one('pdf-organizer-panel [role=option]'));
    await settle();
    expect(one('.pdf-organizer-note')).toBeNull();
    await viewer.document.open('/fixtures/reviewed.pdf');
    await eventually(
      () => one('.pdf-organizer-note')?.textContent,
      'Changing the pages voids this file’s signatures.',
    );
  });
});

describeCorpus('the layers of real files', () => {
  for (const { file } of corpusFiles.filter(({ facts }) => facts?.['layers'])) {
    it(`are the same in a page that is extracted from ${file}`, async () => {
      const { organizer, viewer } = await organize(`/corpus/${file}`);
      const state = async () => ({
        layers: JSON.stringify(await until(viewer.contents.layers), (key, value) =>
          key === 'id' ? null : value,
        ),
        ink: inkOf((await readWithPdfium(await viewer.exporter.toBlob())).render(1)),
      });
      const before = await state();
      await viewer.document.open(await organizer.extract(1));
      expect(await state()).toEqual(before);
    });
  }
});
