export { PdfAttachments } from '../lib/sidebar/attachments';
export { PdfFindResults } from '../lib/sidebar/find-results';
export { PdfLayers } from '../lib/sidebar/layers';
export { PdfOutline } from '../lib/sidebar/outline';
export { PdfSidebar } from '../lib/sidebar/sidebar';
export { PdfThumbnail } from '../lib/sidebar/thumbnail';
export { PdfThumbnails } from '../lib/sidebar/thumbnails';
