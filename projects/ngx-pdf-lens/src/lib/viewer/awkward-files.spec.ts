import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import { eventually, mount, until } from '../../test/harness';
import { rawPdf, textPage, textStream } from '../../test/raw-pdf';

const show = (src) =>
  mount(fullViewer('[src]="src" sidebarOpen sidebarView="outline"'), { src }, { imports: ALL_PLUGINS });
const tree = (...pages) =>
  `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((number) => `${number} 0 R`).join(' ')}]>>`;

describe('an awkward file', () => {
  it('keeps its markup as text', async () => {
    const markup = '(<img src=x class=injected>)';
    const annotations = `/Annots[<</Subtype/Widget/FT/Tx/T(a)/V${markup}/Rect[50 700 300 720]>> <</Subtype/Text/Contents${markup}/T${markup}/Rect[50 600 70 620]/Open true>>]`;
    const view = await show(
      rawPdf(
        `<</Type/Catalog/Pages 2 0 R/Outlines<</First 5 0 R>>/Names<</EmbeddedFiles<</Names[(a)<</F${markup}/EF<</F 4 0 R>>>>]>>>>>>`,
        tree(3),
        textPage(4, '612 792', annotations),
        textStream('<img src=x class=injected>'),
        `<</Title${markup}>>`,
      ),
    );
    await view.viewer.find.search('<img src=x class=injected>');
    (await until(() => view.one('.textAnnotation'))).dispatchEvent(new MouseEvent('click'));
    for (const tab of ['outline', 'attachments', 'findResults']) {
      view.viewer.panels.setSidebarView(tab);
      view.fixture.detectChanges();
      await until(() => view.one('[role=tabpanel]').textContent.includes('<img src=x'));
      expect(view.all('.injected')).toEqual([]);
    }
    expect(view.one<HTMLInputElement>('.annotationLayer input').value).toContain('<img');
  });

  const withOutline = (levels) => {
    const items = Array.from(
      { length: levels },
      (_, index) => `<</Title(Level)/Count 1${index < levels - 1 ? `/First ${index + 6} 0 R` : ''}>>`,
    );
    return show(
      rawPdf(
        '<</Type/Catalog/Pages 2 0 R/Outlines<</First 5 0 R>>>>',
        tree(3),
        textPage(4),
        textStream('Deep'),
        ...items,
      ),
    );
  };

  it('shows a deep outline to its hundredth level, and stays usable with a bottomless one', async () => {
    const deep = await withOutline(300);
    await eventually(() => deep.all('[role=treeitem]').length, 100);
    const bottomless = await withOutline(20_000);
    expect((await bottomless.viewer.find.search('deep')).matches.length).toBe(1);
  });

  it('paints a page of 35 metres on a canvas of a bounded size', async () => {
    const view = await show(
      rawPdf('<</Type/Catalog/Pages 2 0 R>>', tree(3), textPage(4, '100000 100000'), textStream('Vast')),
    );
    expect(
      Math.max(...view.all<HTMLCanvasElement>('canvas').map(({ width, height }) => width * height)),
    ).toBeLessThanOrEqual(2 ** 24);
  });

  it('shows and searches the pages around a broken one', async () => {
    const view = await show(
      rawPdf(
        '<</Type/Catalog/Pages 2 0 R>>',
        tree(3, 5, 6),
        textPage(4),
        textStream('Sound'),
        textPage(7),
        textPage(4),
        '<</Length 9/Filter/FlateDecode>>stream\nx\x9cbroken!\nendstream',
      ),
    );
    view.viewer.pages.goTo(2);
    view.viewer.pages.goTo(3);
    expect((await view.painted(3)).textContent).toContain('Sound');
    expect((await view.viewer.find.search('sound')).matches.map(({ page }) => page)).toEqual([1, 3]);
  });
});
