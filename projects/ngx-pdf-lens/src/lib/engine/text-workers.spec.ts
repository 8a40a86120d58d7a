import { PdfText } from 'ngx-pdf-lens';
import { corpusFiles } from '../../test/corpus';
import { open } from '../../test/harness';
import { DocumentState } from '../document/state';
import { startTextWorkers } from './text-workers';

const FILES = [
  ...['text', 'cjk', 'geometry', 'restricted'].map((name) => ({
    url: `/fixtures/${name}.pdf`,
    password: undefined,
  })),
  ...corpusFiles
    .filter(({ covers }) =>
      covers.some((tag) => /find|cjk|cmap|rtl|normalisation|password|standard-fonts/.test(tag)),
    )
    .map(({ file, password }) => ({ url: `/corpus/${file}`, password })),
];

async function publicText(proxy, page: number) {
  const { items } = await (await proxy.getPage(page)).getTextContent({ disableNormalization: true });
  return items.map(({ str, hasEOL }) => (hasEOL ? `${str}\n` : str)).join('');
}

describe('a text worker', () => {
  it("reads the very text that pdf.js's public API gives", async () => {
    const view = await open('pages-3.pdf');
    const { document } = view.viewer;
    for (const { url, password } of FILES) {
      await document.open(url, password);
      const pages = Array.from({ length: Math.min(document.pageCount(), 8) }, (_, index) => index + 1);
      const done = new AbortController();
      const worker = await startTextWorkers(view.inject(DocumentState).require(), done.signal)[0];
      const expected = await Promise.all(
        pages.map((page) => publicText(view.viewer.engine.document(), page)),
      );
      expect((await worker.read(pages)).map(({ text }) => text))
        .withContext(url)
        .toEqual(expected);
      expect(await Promise.all(pages.map((page) => view.inject(PdfText).of(page))))
        .withContext(url)
        .toEqual(expected);
      done.abort();
    }
  });

  it('fails where a missing CMap would leave a page without text', async () => {
    const view = await open('cjk.pdf', `[options]="{ assetsUrl: '/without/cmaps/ngx-pdf-lens' }"`);
    const done = new AbortController();
    const worker = await startTextWorkers(view.inject(DocumentState).require(), done.signal)[0];
    await expectAsync(worker.read([1])).toBeRejectedWith({
      missingAsset: jasmine.stringContaining('.bcmap'),
    });
    done.abort();
  });
});
