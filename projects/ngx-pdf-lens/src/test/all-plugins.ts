import { PdfAnalytics } from 'ngx-pdf-lens/analytics';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { PdfTimeline } from 'ngx-pdf-lens/timeline';

export const ALL_PLUGINS = [PdfAnalytics, PdfHighlights, PdfTimeline];

/** A viewer with every optional entry point in it. */
export const fullViewer = (attributes: string) => `
  <pdf-viewer ${attributes}>
    <pdf-highlights [highlights]="[{ id: 'a', quote: { text: 'Page 1', page: 1 } }]" />
    <pdf-timeline time="1" [marks]="[{ type: 'circle', start: 0, end: 2, rect: { page: 1, x: 0.1, y: 0.1, width: 0.1, height: 0.1 } }]" />
    <pdf-analytics />
  </pdf-viewer>`;
