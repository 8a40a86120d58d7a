import { onAbort } from '../core/async';

/** Where sheets are laid out and printed from. */
export interface Paper {
  readonly view: Window & typeof globalThis;
  readonly sheets: HTMLElement;
  readonly styles: CSSStyleSheet;
}

/** An iPad says that it is a Mac. */
export const isMobile = () =>
  /Android|iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

/** Only Chromium on a desktop changes the size of the paper within one job, whatever the printer. */
export const canMixSizes = () => /Chrome\//.test(navigator.userAgent) && !isMobile();

export function addFrame(host: HTMLElement, signal: AbortSignal, src?: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.className = 'pdf-print-frame';
  frame.tabIndex = -1;
  frame.ariaHidden = 'true';
  if (src) frame.src = src;
  host.append(frame);
  onAbort(signal, () => frame.remove());
  return frame;
}

/** A hidden frame, which leaves the host's own printing alone. */
export function framePaper(host: HTMLElement, title: string, signal: AbortSignal): Paper {
  const view = addFrame(host, signal).contentWindow as Paper['view'];
  // Firefox replaces a frame's first document a moment later, unless it has been written.
  view.document.open();
  view.document.close();
  view.document.title = title;
  // A constructed sheet needs no nonce under a content security policy.
  const styles = new view.CSSStyleSheet();
  styles.replaceSync('html, body { height: 100%; margin: 0; }');
  view.document.adoptedStyleSheets = [styles];
  return { view, sheets: view.document.body, styles };
}

const SHEETS_ALONE = `
  body > pdf-print-sheets { display: none; }
  @media print {
    html, body { all: initial !important; display: block !important; height: 100% !important; }
    body > :not(pdf-print-sheets), body::before, body::after { display: none !important; }
    body > pdf-print-sheets { display: block !important; height: 100%; }
  }`;

/** The page itself, of which only the sheets print. Phones' browsers print that, whichever frame asks. */
export function pagePaper(signal: AbortSignal): Paper {
  const sheets = document.body.appendChild(document.createElement('pdf-print-sheets'));
  const styles = new CSSStyleSheet();
  styles.replaceSync(SHEETS_ALONE);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, styles];
  onAbort(signal, () => {
    sheets.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== styles);
  });
  return { view: window, sheets, styles };
}
