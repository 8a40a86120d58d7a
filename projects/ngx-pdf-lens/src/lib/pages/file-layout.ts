import type { PdfScrollMode, PdfSpreadMode, PdfZoom } from '../core/types';
import type { DocumentFacts } from '../engine/document-facts';

/** How a file asks to be shown, through `/PageLayout` and `/OpenAction`. */
export function modesOfFile(facts: DocumentFacts | null): {
  zoom: PdfZoom;
  scrollMode: PdfScrollMode;
  spreadMode: PdfSpreadMode;
} {
  const layout = facts?.pageLayout ?? '';
  return {
    zoom: facts?.openAt?.zoom ?? 'auto',
    scrollMode: layout.includes('Page') ? 'page' : 'vertical',
    spreadMode: layout.endsWith('Left') ? 'odd' : layout.endsWith('Right') ? 'even' : 'none',
  };
}
