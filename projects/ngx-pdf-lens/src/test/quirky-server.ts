import { signal } from '@angular/core';
import type { PdfOptions, PdfSourceInput } from 'ngx-pdf-lens';
import { type MountOptions, render, type, until } from './harness';
import { readWithPdfium } from './pdfium';
import { rawPdf, textStream } from './raw-pdf';

export const MiB = 2 ** 20;
export const PAGES = 20;

/** A file of about that size, with a field on page 1. Pages from `from` on name the edition. */
export function report(size: number, edition = 'A', from = 1) {
  const font = '/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>';
  const pages = Array.from({ length: PAGES }, (_, index) => index + 1);
  const padding = `<</Length ${Math.round(size / PAGES)}>>stream\n${' '.repeat(Math.round(size / PAGES))}\nendstream`;
  return rawPdf(
    `<</Type/Catalog/Pages 2 0 R/AcroForm<</Fields[3 0 R]/DA(/F 12 Tf 0 g)/DR<<${font}>>>>>>`,
    `<</Type/Pages/Count ${PAGES}/Kids[${pages.map((page) => `${3 + page} 0 R`).join(' ')}]>>`,
    '<</Type/Annot/Subtype/Widget/FT/Tx/T(name)/Rect[20 600 220 630]/F 4/P 4 0 R>>',
    ...pages.map(
      (page) =>
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents ${2 + PAGES + 2 * page} 0 R` +
        `/Resources<<${font}>>${page === 1 ? '/Annots[3 0 R]' : ''}>>`,
    ),
    ...pages.flatMap((page) => [textStream(`Page ${page} edition ${page < from ? '-' : edition}.`), padding]),
  );
}

const served: string[] = [];
afterEach(() => Promise.all(served.splice(0).map((url) => fetch(url, { method: 'DELETE' }))));

/** Puts editions of a file on a real server. `scripts/lib/quirky-server.cjs` lists the quirks. */
export async function serve(editions: BlobPart | BlobPart[], quirks = {}) {
  const folder = `/quirky/${Math.random()}/`;
  served.push(folder);
  for (const edition of [editions].flat()) await fetch(folder, { method: 'PUT', body: new Blob([edition]) });
  const change = (changes: object) => fetch(folder, { method: 'PATCH', body: JSON.stringify(changes) });
  await change(quirks);
  const state = async () => (await fetch(`${folder}state`)).json();
  return {
    url: `${folder}report.pdf`,
    /** The same on another origin. */
    foreignUrl: `http://localhost:${location.port}${folder}report.pdf`,
    change,
    state,
    requests: async () => (await state()).requests,
  };
}

/** A viewer on a source that can change, with the steps that the specs about loading share. */
export function viewerOn(source: unknown, options: PdfOptions = {}, mounting: MountOptions = {}) {
  const src = signal(source as PdfSourceInput | null);
  const view = render('<pdf-viewer [src]="src()" [options]="options" />', { src, options }, mounting);
  const events: string[] = [];
  view.viewer.events.subscribe((event) => /^(loaded|clos)/.test(event.type) && events.push(event.type));
  return {
    ...view,
    events,
    codes: () => view.errors.map(({ code }) => code),
    bind: (next: unknown) => {
      src.set(next as PdfSourceInput);
      view.fixture.detectChanges();
    },
    edit: async (text = 'Ada') =>
      type(await until(() => view.one<HTMLInputElement>('input[name=name]')), text),
    /** The editions that the pages name, in the viewer and in the saved file. */
    editions: async () => {
      const saved = await readWithPdfium(await view.viewer.exporter.toBlob());
      const shown = await Promise.all(
        saved.pages.map((_, index) => view.viewer.exporter.pageText(index + 1)),
      );
      const texts = [...shown, ...saved.pages.map(({ text }) => text)];
      return [...new Set(texts.map((text) => /edition (.*)\./.exec(text)![1]))].filter(
        (name) => name !== '-',
      );
    },
    savedName: async () => (await readWithPdfium(await view.viewer.exporter.toBlob())).form['name'],
  };
}
