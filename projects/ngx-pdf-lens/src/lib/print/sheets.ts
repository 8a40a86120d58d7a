import { onAbort, untilAborted } from '../core/async';
import type { PageSize } from '../core/types';
import type { EditedAnnotations } from '../document/edits';
import type { Watermarks } from '../document/watermarks';
import type { LayerConfig } from '../engine/layers';
import { sizeOf } from '../engine/page-size';
import type { PDFDocumentProxy, Pdfjs } from '../engine/pdfjs';
import { renderPage, toImage } from '../engine/render-page';
import { canMixSizes, framePaper, isMobile, pagePaper } from './paper';
import { adoptXfaStyles, renderXfaSheet } from './xfa-sheet';

export interface SheetsRequest {
  readonly pdfjs: Pdfjs;
  readonly proxy: PDFDocumentProxy;
  readonly host: HTMLElement;
  /** Removes the sheets. */
  readonly signal: AbortSignal;
  readonly pages: readonly number[];
  readonly resolution: number;
  readonly layers: LayerConfig | undefined;
  readonly title: string;
  readonly watermarks: Watermarks;
  readonly annotations?: EditedAnnotations;
  progress(done: number): void;
}

/** Past this, browsers give a blank canvas. */
const MAX_SHEET_PIXELS = 2 ** 26;

/** Each sheet is as high as its paper and clips its content, so no page can spill onto a second one. */
const SHEET_RULES = [
  '.pdf-sheet { position: relative; height: 100%; overflow: hidden; break-inside: avoid; }',
  '.pdf-sheet + .pdf-sheet { break-before: page; }',
  '.pdf-sheet > img { position: absolute; inset: 0; z-index: 1; width: 100%; height: 100%; object-fit: contain; }',
];

const paperRule = ({ width, height }: PageSize, name = '') =>
  `@page ${name} { size: ${width}pt ${height}pt; margin: 0; }`;

function addRules(styles: CSSStyleSheet, ...rules: string[]): void {
  for (const rule of rules) styles.insertRule(rule, styles.cssRules.length);
}

/** Gives a sheet a paper of its page's size. */
function setPaper(sheet: HTMLElement, size: PageSize, styles: CSSStyleSheet): void {
  const name = `sheet${size.page}`;
  addRules(styles, paperRule(size, name));
  sheet.style.setProperty('page', name);
  // A percentage would be one of the first paper's height.
  sheet.style.height = `${Math.floor(size.height)}pt`;
}

/** The file's own rules for print, with the reader's switches on top. */
async function layersForPrint({ proxy, layers }: SheetsRequest): Promise<LayerConfig> {
  const [print, initial] = await Promise.all([
    proxy.getOptionalContentConfig({ intent: 'print' }),
    proxy.getOptionalContentConfig(),
  ]);
  for (const [id, { visible }] of layers ?? []) {
    if (visible !== initial.getGroup(id).visible) print.setVisibility(id, visible, false);
  }
  return print;
}

/** Lays out one sheet per page, and gives the window that prints them. */
export async function prepareSheets(job: SheetsRequest): Promise<Window> {
  const { proxy, signal, watermarks } = job;
  signal.throwIfAborted();
  const { view, sheets, styles } = isMobile() ? pagePaper(signal) : framePaper(job.host, job.title, signal);
  const paper = sizeOf(await untilAborted(proxy.getPage(job.pages[0]), signal));
  addRules(styles, paperRule(paper), ...SHEET_RULES);
  if (proxy.isPureXfa) adoptXfaStyles(view, styles);
  job.annotations?.flush();
  const parameters = {
    intent: 'print',
    optionalContentConfigPromise: layersForPrint(job),
    printAnnotationStorage: proxy.annotationStorage.print,
    signal,
  };

  for (const [index, number] of job.pages.entries()) {
    const page = await untilAborted(proxy.getPage(number), signal);
    const size = sizeOf(page);
    const { width, height } = size;
    const sheet = sheets.appendChild(view.document.createElement('div'));
    sheet.className = 'pdf-sheet';
    const hasOwnPaper = canMixSizes() && (width !== paper.width || height !== paper.height);
    if (hasOwnPaper) setPaper(sheet, size, styles);
    // On the first page's paper, a page of the other orientation is turned.
    const isTurned = !hasOwnPaper && !proxy.isPureXfa && width > height !== paper.width > paper.height;
    const rotation = isTurned ? 270 : 0;
    const scale = Math.min(job.resolution / 72, Math.sqrt(MAX_SHEET_PIXELS / (width * height)));

    let canvas: HTMLCanvasElement | undefined;
    if (proxy.isPureXfa) {
      await untilAborted(renderXfaSheet(job, page, sheet), signal);
      const pixels = { width: Math.round(width * scale), height: Math.round(height * scale) };
      if (watermarks.of(number)) canvas = Object.assign(document.createElement('canvas'), pixels);
    } else {
      canvas = await renderPage(page, { ...parameters, scale, rotation });
      page.cleanup();
      await untilAborted(job.annotations?.paint(canvas, size, rotation, true), signal);
    }
    if (canvas) {
      await watermarks.paint(canvas, size, rotation);
      await untilAborted(addImage(sheet, URL.createObjectURL(await toImage(canvas)), signal), signal);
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
