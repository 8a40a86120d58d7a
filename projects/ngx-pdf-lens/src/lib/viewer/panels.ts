// What the first page does not show. The layout fetches it when it is needed.
export { FindMarks } from '../find/marks';
export { PdfFindbar } from '../findbar/findbar';
export { FindTicks } from '../findbar/ticks';
export { PdfSidebar } from '../sidebar/sidebar';
export { PdfSecondaryToolbar } from '../toolbar/secondary-toolbar';
