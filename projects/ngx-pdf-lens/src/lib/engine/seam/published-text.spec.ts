import { PdfRewriter } from 'ngx-pdf-lens';
import { corpusFiles } from '../../../test/corpus';
import { open, seeded } from '../../../test/harness';
import { rawPdf, rawStream } from '../../../test/raw-pdf';
import { assetLocations } from '../assets';

const PUBLISHED = `${location.origin}/published-pdfjs/`;

/** The text items of the first pages, without the fonts' names, which each document makes up anew. */
async function itemsOf(proxy): Promise<string[]> {
  const lines: string[] = [];
  for (let page = 1; page <= Math.min(proxy.numPages, 3); page++) {
    const { items } = await (await proxy.getPage(page)).getTextContent({ disableNormalization: true });
    for (const item of items) lines.push(JSON.stringify({ ...item, fontName: undefined }));
  }
  return lines;
}

/** Text in two fonts, a missing one and a form's own, with all that moves or spaces it, and each way to write a string. */
function randomPage(random: () => number): Blob {
  const pick = (...choices: string[]) => choices[Math.floor(random() * choices.length)];
  const number = (from: number, to: number) => (from + random() * (to - from)).toFixed(3);
  const string = () =>
    pick(
      '(plain words)',
      '( )',
      '()',
      '(a(b)c\\051\\n\\101\\\n)',
      '<48 656c6>',
      '(\\344\\366 1.5)',
      '(\\1\\2 x \\2\\1\\1)',
    );
  const matrix = () => [number(0.5, 2), pick('0', '0', '0.3'), pick('0', '0.2'), number(0.5, 2)].join(' ');
  const step = () =>
    pick(
      `/${pick('A', 'B', '#41', 'A#4', 'Missing')} ${pick('9', '12')} Tf`,
      `${string()} Tj`,
      `[${string()} ${number(-900, 90)} ${string()} 0 ${string()} -250] TJ`,
      `${number(0.5, 2)} Tc (ab) Tj [${pick('', '-100')} ${string()}] TJ (cd) Tj`,
      `${string()} '`,
      `${number(-20, 20)} ${pick('0', '-12')} TD`,
      `${matrix()} ${number(0, 500)} ${number(0, 500)} Tm`,
      `${pick('0', number(-3, 3))} ${pick('Tc', 'Tw', 'Ts')}`,
      `${number(60, 140)} Tz`,
      `ET ${pick('q', 'Q', '/Form Do', `q ${matrix()} 5 7 cm`)} BT 99 299 Td`,
    );
  const content = (steps: number) =>
    `BT /A 10 Tf 50 400 Td ${Array.from({ length: steps }, step).join('\n')} ET`;
  return rawPdf(
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Count 1/Kids[3 0 R]>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 900 900]/Contents 4 0 R/Resources<</Font<</A 6 0 R/B 7 0 R>>/XObject<</Form 5 0 R>>>>>>',
    rawStream(content(300)),
    rawStream(content(20), '/Subtype/Form/BBox[0 0 900 900]/Resources<</Font<</A 7 0 R/B 6 0 R>>>>'),
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    '<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding<</Differences[1/uni05D0/uni0627]>>>>',
  );
}

describe('our build of the worker', () => {
  let frame: HTMLIFrameElement;
  let published;
  let worker;

  // In a frame, since pdf.js sets globals.
  beforeAll(async () => {
    frame = document.body.appendChild(document.createElement('iframe'));
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '' }));
    published = await (frame.contentWindow as Window & typeof globalThis).eval(
      `import('${PUBLISHED}legacy/build/pdf.min.mjs')`,
    );
    published.GlobalWorkerOptions.workerSrc = `${PUBLISHED}legacy/build/pdf.worker.min.mjs`;
    worker = new published.PDFWorker({ verbosity: 0 });
  });
  afterAll(() => {
    worker.destroy();
    frame.remove();
  });

  /** Gives the number of items. */
  async function expectAlike({ inject }, url: string, password?: string): Promise<number> {
    const locations = assetLocations(PUBLISHED);
    const task = published.getDocument({
      url: new URL(url, location.href).href,
      password,
      worker,
      verbosity: 0,
      ...locations,
    });
    const expected = await itemsOf(await task.promise);
    expect(await inject(PdfRewriter).withFile(url, itemsOf, password))
      .withContext(url)
      .toEqual(expected);
    await task.destroy();
    return expected.length;
  }

  it('reads random text just as the published worker does', async () => {
    const view = await open('pages-3.pdf');
    const random = seeded(5);
    let count = 0;
    for (let round = 0; round < 20; round++) {
      const url = URL.createObjectURL(randomPage(random));
      count += await expectAlike(view, url);
      URL.revokeObjectURL(url);
    }
    expect(count).toBeGreaterThan(1000);
  });

  it('reads files just as the published worker does', async () => {
    const view = await open('pages-3.pdf');
    for (const name of ['text', 'cjk', 'geometry']) await expectAlike(view, `/fixtures/${name}.pdf`);
    for (const { file, password } of corpusFiles.filter(({ covers }) => !covers.includes('xfa')))
      await expectAlike(view, `/corpus/${file}`, password);
  });
});
