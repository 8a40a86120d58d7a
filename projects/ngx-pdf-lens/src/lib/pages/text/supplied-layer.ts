import { asPdfError, type PdfError } from '../../core/error';
import { rectToPdfPoints, turn } from '../../core/geometry';
import type { Pdfjs, PDFPageView, PDFViewer } from '../../engine/pdfjs';
import type { Readings } from '../../document/text/readings';
import { uprightBox, type WordLayout } from '../../document/text/word-layout';

type TextContent = ConstructorParameters<Pdfjs['core']['TextLayer']>[0]['textContentSource'];

/** The words as pdf.js has a page's own text. Each reaches to the next, so that a selection has no gaps. */
function contentOf({ words, starts, text, size }: WordLayout): TextContent {
  const items = words.map((word, index) => {
    const { rotation = 0 } = word;
    const box = uprightBox(word);
    const after = text[starts[index] + word.text.length];
    const gap = after === ' ' ? uprightBox(words[index + 1]).x - box.x - box.width : 0;
    const pointAt = (along: number, down: number) => {
      const [x, y] = turn([box.x + along, box.y + down * box.height], rotation);
      return rectToPdfPoints({ page: size.page, x, y, width: 0, height: 0 }, size);
    };
    const start = pointAt(0, 0.8);
    const end = pointAt(box.width + (gap > 0 && gap < 0.03 ? gap : 0), 0.8);
    const top = pointAt(0, -0.2);
    const up = [top.x - start.x, top.y - start.y];
    return {
      str: after === ' ' ? `${word.text} ` : word.text,
      dir: 'auto',
      transform: [up[1], -up[0], ...up, start.x, start.y],
      width: Math.hypot(end.x - start.x, end.y - start.y),
      height: Math.hypot(...up),
      fontName: 'word',
      hasEOL: after === '\n',
    };
  });
  const word = { fontFamily: 'sans-serif', ascent: 0.8, descent: -0.2, vertical: false };
  return { items, styles: { word }, lang: null };
}

/** Puts a text source's words in the text layers, one page at a time and those in view first. */
export function showSuppliedWords(
  { core }: Pdfjs,
  viewer: PDFViewer,
  readings: Readings,
  { signal, report }: { signal: AbortSignal; report: (error: PdfError) => void },
): void {
  const waiting = new Set<PDFPageView>();
  const filled = new WeakSet<HTMLElement>();
  let isWorking = false;

  const fill = async (view: PDFPageView) => {
    // A page that the reader has scrolled far past has lost its layer, and comes again with the next.
    if (!view.textLayer) return;
    const { layout } = await readings.of(view.id);
    const container = view.textLayer?.div as HTMLElement | undefined;
    if (!layout || !container || filled.has(container) || signal.aborted) return;
    filled.add(container);
    const end = container.querySelector('.endOfContent');
    container.replaceChildren();
    await new core.TextLayer({
      textContentSource: contentOf(layout),
      container,
      viewport: view.viewport,
    }).render();
    if (end) container.append(end);
  };
  const work = async () => {
    isWorking = true;
    while (waiting.size && !signal.aborted) {
      const distanceOf = ({ id }: PDFPageView) => Math.abs(id - viewer.currentPageNumber - 0.1);
      const [view] = [...waiting].sort((a, b) => distanceOf(a) - distanceOf(b));
      waiting.delete(view);
      await fill(view).catch((error: unknown) => signal.aborted || report(asPdfError(error)));
    }
    isWorking = false;
  };
  const rendered = ({ source }: { source: PDFPageView }) => {
    waiting.add(source);
    if (!isWorking) void work();
  };
  viewer.eventBus.on('textlayerrendered', rendered, { signal });
}
