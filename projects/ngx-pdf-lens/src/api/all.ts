export { PDF_LENS } from '../lib/viewer/imports';
