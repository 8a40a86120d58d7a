// The sample's first pages as a scanner would give them: grey pictures, a little askew.
import { init } from '@embedpdf/pdfium';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../lib/workspace.mjs';
import { A4, addRawPage, createDocument, greyImage } from '../objects.mjs';
import { sample } from './sample.mjs';

const [WIDTH, HEIGHT] = A4.map((points) => Math.round((points * 200) / 72));
const GREY = 1;
/** By page index, the sine of its skew. */
const SKEWS = { 0: 0.004, 2: -0.012, 3: 0.008 };

function paint(pdfium, document, index) {
  const page = pdfium.FPDF_LoadPage(document, index);
  const bitmap = pdfium.FPDFBitmap_CreateEx(WIDTH, HEIGHT, GREY, 0, 0);
  pdfium.FPDFBitmap_FillRect(bitmap, 0, 0, WIDTH, HEIGHT, 0xfff8f8f8);
  pdfium.FPDF_RenderPageBitmap(bitmap, page, 0, 0, WIDTH, HEIGHT, 0, 0);
  const pixels = new Uint8Array(WIDTH * HEIGHT);
  for (let row = 0; row < HEIGHT; row++) {
    const start = pdfium.FPDFBitmap_GetBuffer(bitmap) + row * pdfium.FPDFBitmap_GetStride(bitmap);
    pixels.set(pdfium.pdfium.HEAPU8.subarray(start, start + WIDTH), row * WIDTH);
  }
  return pixels;
}

export async function scanned() {
  const pdfium = await init({
    wasmBinary: readFileSync(join(root, 'node_modules/@embedpdf/pdfium/dist/pdfium.wasm')),
  });
  pdfium.PDFiumExt_Init();
  const bytes = await sample();
  const address = pdfium.pdfium.wasmExports.malloc(bytes.length);
  pdfium.pdfium.HEAPU8.set(bytes, address);
  const original = pdfium.FPDF_LoadMemDocument(address, bytes.length, '');
  const doc = await createDocument();
  const [width, height] = A4;
  for (const [index, skew] of Object.entries(SKEWS)) {
    const resources = {
      XObject: { Scan: greyImage(doc, WIDTH, HEIGHT, paint(pdfium, original, Number(index))) },
    };
    addRawPage(doc, `${width} ${width * skew} ${-height * skew} ${height} 0 0 cm /Scan Do`, resources, A4);
  }
  return doc.save();
}
