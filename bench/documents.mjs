import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PDFDocument, PDFName, StandardFonts } from '@cantoo/pdf-lib';
import { root, write } from '../scripts/lib/workspace.mjs';

const LINE = 'A lens bends light by the right amount at every point, and so it makes a picture.';
const SECRETS = 'Acme sold it to Acme, and Acme gave Acme what Acme had.';

async function generate(name, pageCount, imageSide = 0) {
  const path = join(root, 'generated/bench', name);
  if (existsSync(path)) return path;
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  for (let number = 1; number <= pageCount; number++) {
    const page = pdf.addPage([612, 792]);
    page.drawText([`Page ${number}`, ...Array(20).fill(LINE), SECRETS].join('\n'), {
      x: 72,
      y: 720,
      size: 11,
      lineHeight: 15,
      font,
    });
    if (!imageSide) continue;
    const facts = {
      Subtype: 'Image',
      Width: imageSide,
      Height: imageSide,
      ColorSpace: 'DeviceGray',
      BitsPerComponent: 8,
    };
    page.node.setXObject(
      PDFName.of('Noise'),
      pdf.context.register(pdf.context.stream(randomBytes(imageSide ** 2), facts)),
    );
    page.node.addContentStream(
      pdf.context.register(pdf.context.stream('q 300 0 0 300 72 72 cm /Noise Do Q')),
    );
  }
  write(path, await pdf.save());
  return path;
}

/** The showcase's scan, with its pages repeated. */
async function repeatScan(name, pageCount) {
  const path = join(root, 'generated/bench', name);
  if (existsSync(path)) return path;
  const scan = await PDFDocument.load(readFileSync(join(root, 'generated/samples/scanned.pdf')));
  const pdf = await PDFDocument.create();
  while (pdf.getPageCount() < pageCount)
    for (const page of await pdf.copyPages(scan, scan.getPageIndices())) pdf.addPage(page);
  write(path, await pdf.save());
  return path;
}

function existing(path, remedy) {
  if (!existsSync(path)) throw new Error(`${path} is missing. ${remedy}`);
  return path;
}

export const realDocuments = () => ({
  'short.pdf': existing(
    resolve(root, process.env.PDF_CORPUS ?? '', 'tracemonkey.pdf'),
    "Set PDF_CORPUS to a folder with that file from pdf.js's test suite.",
  ),
  'long.pdf': existing(
    process.env.BENCH_LONG_PDF ?? '/usr/share/R/doc/manual/fullrefman.pdf',
    "Install Debian's r-doc-pdf, or set BENCH_LONG_PDF.",
  ),
});

export const generatedDocuments = async () => ({
  'pages-100.pdf': await generate('pages-100.pdf', 100),
  'scan-3.pdf': await repeatScan('scan-3.pdf', 3),
  'scan-30.pdf': await repeatScan('scan-30.pdf', 30),
  'pages-1000.pdf': await generate('pages-1000.pdf', 1000),
  'pages-10000.pdf': await generate('pages-10000.pdf', 10_000),
  'large.pdf': await generate('large.pdf', 200, 1000),
});
