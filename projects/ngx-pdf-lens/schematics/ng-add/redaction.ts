import type { Asset } from './assets';

export const PDFIUM: [name: string, range: string] = ['@embedpdf/pdfium', '^2.15.1'];

export const PDFIUM_ASSETS: readonly Asset[] = [
  {
    glob: '{index.browser.js,pdfium.wasm}',
    input: 'node_modules/@embedpdf/pdfium/dist',
    output: 'redaction',
  },
  { glob: 'LICENSE*', input: 'node_modules/@embedpdf/pdfium', output: 'redaction' },
];
