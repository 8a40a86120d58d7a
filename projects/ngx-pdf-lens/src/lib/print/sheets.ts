import { onAbort, untilAborted } from '../core/async';
import type { PageSize } from '../core/types';
import type { LayerConfig } from '../engine/layers';
import { sizeOf } from '../engine/page-size';
import type { PDFDocumentProxy, Pdfjs } from '../engine/pdfjs';
import { renderPage, toImage } from '../engine/render-page';
import { adoptXfaStyles, renderXfaSheet } from './xfa-sheet';

export interface PrintJob {
  readonly pdfjs: Pdfjs;
  readonly proxy: PDFDocumentProxy;
  readonly host: HTMLElement;
  /** Removes the frame and all in it. */
  readonly signal: AbortSignal;
  readonly pages: readonly number[];
  readonly resolution: number;
  readonly layers: LayerConfig | undefined;
  readonly title: string;
  progress(done: number): void;
}

/** Past this, browsers give a blank canvas. */
const MAX_SHEET_PIXELS = 2 ** 26;

/** Each sheet is as high as the paper and clips its content, so no page can spill onto a second one. */
const sheetStyles = ({ width, height }: PageSize) => `
  @page { size: ${width}pt ${height}pt; margin: 0; }
  html, body { height: 100%; margin: 0; }
  .sheet { position: relative; height: 100%; overflow: hidden; break-inside: avoid; }
  .sheet + .sheet { break-before: page; }
  .sheet > img { display: block; width: 100%; height: 100%; object-fit: contain; }`;

function openFrame({ host, signal, title }: PrintJob): Window & typeof globalThis {
  const frame = document.createElement('iframe');
  frame.className = 'pdf-print-frame';
  frame.tabIndex = -1;
  frame.ariaHidden = 'true';
  host.append(frame);
  onAbort(signal, () => frame.remove());
  const view = frame.contentWindow as Window & typeof globalThis;
  // Firefox replaces a frame's first document a moment later, unless it has been written.
  view.document.open();
  view.document.close();
  view.document.title = title;
  return view;
}

/** The file's own rules for print, with the reader's switches on top. */
async function layersForPrint({ proxy, layers }: PrintJob): Promise<LayerConfig> {
  const [print, initial] = await Promise.all([
    proxy.getOptionalContentConfig({ intent: 'print' }),
    proxy.getOptionalContentConfig(),
  ]);
  for (const [id, { visible }] of layers ?? []) {
    if (visible !== initial.getGroup(id).visible) print.setVisibility(id, visible, false);
  }
  return print;
}

/** Fills a hidden frame with one sheet per page, and gives its window. */
export async function prepareSheets(job: PrintJob): Promise<Window> {
  const { proxy, signal } = job;
  signal.throwIfAborted();
  const view = openFrame(job);
  const paper = sizeOf(await untilAborted(proxy.getPage(job.pages[0]), signal));
  // A constructed sheet needs no nonce under a content security policy.
  const styles = new view.CSSStyleSheet();
  styles.replaceSync(sheetStyles(paper));
  view.document.adoptedStyleSheets = [styles];
  if (proxy.isPureXfa) adoptXfaStyles(view, styles);
  const parameters = {
    intent: 'print',
    optionalContentConfigPromise: layersForPrint(job),
    printAnnotationStorage: proxy.annotationStorage.print,
    signal,
  };

  for (const [index, number] of job.pages.entries()) {
    const page = await untilAborted(proxy.getPage(number), signal);
    const sheet = view.document.body.appendChild(view.document.createElement('div'));
    sheet.className = 'sheet';
    if (proxy.isPureXfa) {
      await untilAborted(renderXfaSheet(job, page, sheet), signal);
    } else {
      const { width, height } = sizeOf(page);
      const scale = Math.min(job.resolution / 72, Math.sqrt(MAX_SHEET_PIXELS / (width * height)));
      // Not every browser can change paper within a job, so a page of the other orientation is turned.
      const rotation = width > height === paper.width > paper.height ? 0 : 270;
      const picture = await toImage(await renderPage(page, { ...parameters, scale, rotation }));
      await untilAborted(addImage(sheet, URL.createObjectURL(picture), signal), signal);
      page.cleanup();
    }
    job.progress(index + 1);
  }
  return view;
}

function addImage(sheet: HTMLElement, url: string, signal: AbortSignal): Promise<unknown> {
  onAbort(signal, () => URL.revokeObjectURL(url));
  signal.throwIfAborted();
  const image = sheet.appendChild(sheet.ownerDocument.createElement('img'));
  return new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () =>
      reject(new Error('A sheet could not be shown. A content security policy must allow img-src blob:.'));
    image.src = url;
  });
}
