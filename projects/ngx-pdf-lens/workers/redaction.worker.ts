// Runs the app's copy of PDFium, for one redaction.
import type { PdfiumJobs, PdfiumReply } from '../redaction/worker-messages';
import { cleanPage, hasImageNear } from './pdfium/clean-page';
import { boxOf, glyphsOf, isBlank, isUnder, withText } from './pdfium/glyphs';
import { Pdfium, upTo } from './pdfium/library';
import { rangesOfTerms } from './redact/terms';

let pdfium: Pdfium;

const reply = (message: PdfiumReply) => postMessage(message);

function withProgress<T, R>(items: readonly T[], work: (item: T) => R): R[] {
  return items.map((item, index) => {
    reply({ progress: index / items.length });
    return work(item);
  });
}

async function start(folder: string): Promise<void> {
  const [{ init }, response] = await Promise.all([
    import(`${folder}index.browser.js`) as Promise<typeof import('@embedpdf/pdfium')>,
    fetch(`${folder}pdfium.wasm`),
  ]);
  if (!response.ok) throw new Error(`pdfium.wasm came with status ${response.status}`);
  const silent = () => undefined;
  pdfium = new Pdfium(
    await init({ wasmBinary: await response.arrayBuffer(), print: silent, printErr: silent }),
  );
}

const jobs: Omit<PdfiumJobs, 'start'> = {
  findCropped: ({ file, terms }) =>
    pdfium.withDocument(file, (document) => {
      const boxesOn = (page: number) =>
        withText(pdfium, page, (texts, glyphAt) => {
          const indexes = texts.flatMap((text, index) => Array<number>(text.length).fill(index));
          const view = [pdfium.viewOf(page)];
          return rangesOfTerms(texts.join(''), terms)
            .flatMap(({ start, end }) => indexes.slice(start, end).map(glyphAt))
            .filter((glyph) => !isBlank(glyph) && !isUnder(glyph, view))
            .map(boxOf);
        });
      const pages = upTo(pdfium.lib.FPDF_GetPageCount(document)).map((index) => index + 1);
      return withProgress(pages, (page) => ({
        page,
        boxes: pdfium.withPage(document, page, boxesOn),
      })).filter(({ boxes }) => boxes.length);
    }),

  findImages: ({ file, pages }) =>
    pdfium.withDocument(file, (document) =>
      pages.flatMap(({ page, targets }) =>
        pdfium.withPage(document, page, (handle) => hasImageNear(pdfium, handle, targets)) ? page : [],
      ),
    ),

  clean({ file, uncut, pages }) {
    const cleanAll = (original?: number) =>
      pdfium.withDocument(file, (document) => ({
        pages: withProgress(pages, (page) => cleanPage(pdfium, document, page, original)),
        bytes: pdfium.save(document),
      }));
    return uncut ? pdfium.withDocument(uncut, cleanAll) : cleanAll();
  },

  findLeftovers: ({ file, pages }) =>
    pdfium.withDocument(file, (document) =>
      withProgress(pages, ({ page, boxes }) => {
        const glyphs = pdfium.withPage(document, page, (handle) => glyphsOf(pdfium, handle));
        const under = glyphs
          .filter((glyph) => !isBlank(glyph) && isUnder(glyph, boxes))
          .map(({ text }) => text);
        const labels = boxes
          .flatMap(({ label }) => label?.replace(/\s/g, '') || [])
          .sort((a, b) => b.length - a.length);
        return labels.reduce((rest, label) => rest.replaceAll(label, ''), under.join('')) ? [page] : [];
      }).flat(),
    ),
};

addEventListener(
  'message',
  async ({ data: { job, request } }: MessageEvent<{ job: keyof PdfiumJobs; request: never }>) => {
    try {
      reply({ result: job === 'start' ? await start(request) : jobs[job](request) });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  },
);
postMessage('ready');
