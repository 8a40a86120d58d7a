export { PdfDialog } from '../lib/controls/dialog';
