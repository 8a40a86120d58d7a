import { CSS_UNITS } from '../engine/page-size';
import type { PDFDocumentProxy, Pdfjs, PDFPageProxy } from '../engine/pdfjs';

/** XFA pages are HTML, so the frame needs the rules and fonts that they have in the viewer. */
export function adoptXfaStyles(frame: Window, styles: CSSStyleSheet): void {
  const inlineRules = [...document.styleSheets].flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]));
  for (const { cssText } of inlineRules) {
    if (cssText.includes('.pdf-scroller') && cssText.includes('xfa')) {
      styles.insertRule(cssText.replaceAll('.pdf-scroller', '.pdf-sheet'), styles.cssRules.length);
    }
  }
  document.fonts.forEach((font) => {
    try {
      frame.document.fonts.add(font);
    } catch {
      // A font that a stylesheet declared is the host's, and cannot be shared.
    }
  });
}

export async function renderXfaSheet(
  { pdfjs, proxy }: { pdfjs: Pdfjs; proxy: PDFDocumentProxy },
  page: PDFPageProxy,
  sheet: HTMLElement,
): Promise<void> {
  const builder = new pdfjs.web.XfaLayerBuilder({
    pdfPage: page,
    annotationStorage: proxy.annotationStorage,
    linkService: new pdfjs.web.SimpleLinkService(),
    xfaHtml: (await page.getXfa()) ?? undefined,
  });
  await builder.render({ viewport: page.getViewport({ scale: CSS_UNITS }), intent: 'print' });
  if (builder.div) sheet.append(builder.div);
}
