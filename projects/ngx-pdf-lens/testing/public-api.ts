export { PdfFindbarHarness } from './findbar-harness';
export { PdfSidebarHarness } from './sidebar-harness';
export { PdfToolbarHarness } from './toolbar-harness';
export { PdfViewerHarness } from './viewer-harness';
export { PdfTestingController, providePdfLensTesting } from './controller';
export type { PdfTestDocument } from './played-document';
