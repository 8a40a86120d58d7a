import { PdfAnalytics } from 'ngx-pdf-lens/analytics';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { PdfRedaction } from 'ngx-pdf-lens/redaction';
import { PdfTimeline } from 'ngx-pdf-lens/timeline';

export const ALL_PLUGINS = [
  PdfAnalytics,
  PdfEditor,
  PdfForm,
  PdfHighlights,
  PdfOrganizer,
  PdfRedaction,
  PdfTimeline,
];

/** A viewer with every optional entry point in it. */
export const fullViewer = (attributes: string) => `
  <pdf-viewer ${attributes} [formData]="null">
    <pdf-editor />
    <pdf-organizer />
    <pdf-redaction />
    <pdf-highlights [highlights]="[{ id: 'a', quote: { text: 'Page 1', page: 1 } }]" />
    <pdf-timeline time="1" [marks]="[{ type: 'circle', start: 0, end: 2, rect: { page: 1, x: 0.1, y: 0.1, width: 0.1, height: 0.1 } }]" />
    <pdf-analytics />
  </pdf-viewer>`;
