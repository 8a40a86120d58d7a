import { inkOf, mount } from '../../test/harness';
import { rawPdf, rawStream } from '../../test/raw-pdf';

describe('in a shadow root', () => {
  it("a page's colours are the same, though pdf.js paints some through filters of the document's", async () => {
    // The transfer function turns the white square black.
    const src = rawPdf(
      '<</Type/Catalog/Pages 2 0 R>>',
      '<</Type/Pages/Count 1/Kids[3 0 R]>>',
      '<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents 4 0 R/Resources<</ExtGState<</G<</TR<</FunctionType 2/Domain[0 1]/C0[1]/C1[0]/N 1>>>>>>>>>>',
      rawStream('/G gs 1 g 0 0 100 200 re f'),
    );
    const inks: unknown[] = [];
    for (const inShadowRoot of [false, true]) {
      const view = await mount('<pdf-viewer [src]="src" zoom="1" />', { src }, { inShadowRoot });
      inks.push(inkOf(view.one('.page canvas')));
      view.fixture.destroy();
    }
    expect(inks[1]).toEqual(inks[0]);
  });
});
