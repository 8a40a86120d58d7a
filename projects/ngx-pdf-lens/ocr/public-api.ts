export { type PdfOcrOptions, withOcr } from './ocr';
