export { PdfSecondaryToolbar } from '../lib/toolbar/secondary-toolbar';
export { PdfShyMenu } from '../lib/toolbar/shy-menu';
