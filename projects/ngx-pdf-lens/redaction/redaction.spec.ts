import { signal } from '@angular/core';
import {
  clearPdfTextCache,
  PdfTextSource,
  providePdfLens,
  withTextCache,
  withTextSource,
} from 'ngx-pdf-lens';
import { dragOnScreen } from '../src/test/editor';
import { catchDownloads, eventually, fixtureUrl, inkOf, settle, until } from '../src/test/harness';
import { payslips, pdfOf } from '../src/test/payslips';
import { readWithPdfium } from '../src/test/pdfium';
import { rawPdf, rawStream, textPage } from '../src/test/raw-pdf';
import { openRedaction } from '../src/test/redaction';
import sample from './samples/redaction-v1.json';

const withLines = (...lines: string[]) =>
  rawPdf(
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Count 1/Kids[3 0 R]>>',
    textPage(4),
    rawStream(`BT /F 10 Tf 30 700 Td ${lines.map((line) => `(${line}) Tj 0 -20 Td`).join(' ')} ET`),
  );
const textsOf = async (file: Blob | Promise<Blob>) =>
  (await readWithPdfium(await file)).pages.map(({ text }) => text);
const PAGES = fixtureUrl('pages-3.pdf');

describe('PdfRedaction', () => {
  it('has patterns that check what they find', async () => {
    const { redaction } = await openRedaction(
      withLines(
        'Write to ann.lee+pay@mail.example.com. Not to ann@ or @lee.',
        'Call +49 (0)30 1234-567, 020 7946 0958 or (415) 555-0132, by 01.02.2024, for 12 345 678 units.',
        'Pay DE89 3704 0044 0532 0130 00 BIC COBADEFF or gb82west12345698765432, not DE89370400440532013001.',
        'Use 4111 1111 1111 1111 12 28 or 3782-822463-10005, not 4111 1111 1111 1112.',
      ),
    );
    const found = async (name) => (await redaction.markPattern(name)).map(({ text }) => text);
    expect(await found('email')).toEqual(['ann.lee+pay@mail.example.com']);
    expect(await found('phone')).toEqual(['+49 (0)30 1234-567', '020 7946 0958', '(415) 555-0132']);
    expect(await found('iban')).toEqual(['DE89 3704 0044 0532 0130 00', 'gb82west12345698765432']);
    expect(await found('card')).toEqual(['4111 1111 1111 1111', '3782-822463-10005']);
  });

  it('lets the reader mark, review and apply in its tab', async () => {
    const view = await openRedaction(PAGES, 'sidebarOpen sidebarView="redaction"');
    const { redaction, viewer, one, all, click } = view;
    await viewer.find.search('fox');
    await until(() => view.named('Mark all matches of the search')[0]?.ariaDisabled === null);
    await click('Mark all matches of the search');
    await eventually(
      () => all('.pdf-redaction-list mark').map(({ textContent }) => textContent),
      ['fox', 'fox', 'fox'],
    );
    all('.pdf-redaction-list input')[1].click();

    const span = all('.textLayer span').find(({ textContent }) => textContent.includes('lazy'))!;
    const start = span.textContent.indexOf('lazy');
    getSelection()!.setBaseAndExtent(span.firstChild!, start, span.firstChild!, start + 4);
    await click('Mark text');
    await eventually(() => redaction.marks().length, 4);
    await click('Mark an area');
    const { x, y } = (await until(() => one('.pdf-redaction-surface'))).getBoundingClientRect();
    dragOnScreen([
      [x + 20, y + 300],
      [x + 120, y + 340],
    ]);
    await eventually(
      () => redaction.marks().map(({ kind }) => kind),
      ['text', 'text', 'area', 'text', 'text'],
    );
    redaction.undo();
    expect(viewer.dirty()).toBeFalse();

    await click('Apply (3)');
    await click('Remove');
    await until(() => one('pdf-dialog [role=status]'));
    const kept = (await textsOf(viewer.exporter.toBlob())).map((text) => text.match(/fox|lazy/g)?.join());
    expect([kept, redaction.marks(), redaction.canUndo(), viewer.dirty()]).toEqual([
      [undefined, 'fox,lazy', 'lazy'],
      [],
      false,
      true,
    ]);
  });

  it('asks before a download or a print with marks that are not applied', async () => {
    const { redaction, viewer, click, one } = await openRedaction(PAGES);
    const downloads = catchDownloads();
    await redaction.markMatches('fox');
    const printing = viewer.printer.print();
    await click('Cancel');
    expect(await printing).toBeFalse();
    await settle();

    await Promise.all([viewer.exporter.download(), click('Go on without removing')]);
    expect((await textsOf(downloads[0].content))[0]).toContain('fox');
    await settle();
    const downloading = viewer.exporter.download();
    await click('Remove');
    await until(() => one('pdf-dialog [role=status]'));
    await Promise.all([downloading, click('Close')]);
    expect((await textsOf(downloads[1].content)).join()).not.toContain('fox');
  });

  it('changes nothing when it is cancelled, or when text would remain', async () => {
    const { redaction, viewer } = await openRedaction(withLines('Acme Ltd', 'other words'));
    const before = await (await viewer.exporter.toBlob()).text();
    const [mark] = await redaction.markMatches('Acme Ltd');
    const applying = redaction.apply();
    await until(() => redaction.progress()! > 0);
    redaction.cancel();
    await expectAsync(applying).toBeRejectedWith(jasmine.objectContaining({ name: 'AbortError' }));
    expect(redaction.marks()).toEqual([mark]);

    // A mark that is not where its text is.
    const file = JSON.parse(redaction.exportJson());
    file.marks[0].rects[0].y += 0.5;
    redaction.clear();
    await redaction.importJson(JSON.stringify(file));
    await expectAsync(redaction.apply()).toBeRejectedWith(
      jasmine.objectContaining({ code: 'redaction-failed', message: jasmine.stringContaining('page 1') }),
    );
    expect([await (await viewer.exporter.toBlob()).text(), viewer.dirty(), redaction.progress()]).toEqual([
      before,
      false,
      null,
    ]);
  });

  it("moves and turns marks with their pages, and leaves nothing in the organizer's undo", async () => {
    const { redaction, organizer, viewer } = await openRedaction(PAGES);
    await redaction.markMatches('fox', { pages: [1] });
    await organizer.move(1, 2);
    await organizer.rotate(2);
    await organizer.duplicate(2);
    await redaction.apply();
    expect((await textsOf(viewer.exporter.toBlob())).map((text) => text.includes('fox'))).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect(organizer.canUndo()).toBeFalse();
  });

  it('gives a page that undo brings back its marks again', async () => {
    const { redaction, organizer } = await openRedaction(PAGES);
    await redaction.markMatches('fox');
    await organizer.remove(2);
    expect(redaction.marks().map(({ page }) => page)).toEqual([1, 2]);
    await organizer.undo();
    expect(redaction.marks().map(({ page }) => page)).toEqual([1, 2, 3]);
  });

  it('does not let a bound value come back, and tells the app what is left', async () => {
    const values = signal<object>({ payAnn: 'Owed by Globex today' });
    const { redaction, viewer } = await openRedaction(
      pdfOf(payslips()),
      '[(formData)]="values"',
      {},
      { values },
    );
    await until(async () => (await redaction.markMatches('Globex')).length);
    await redaction.apply();
    await eventually(() => values()['payAnn'], 'Owed by *** today');
    expect((await readWithPdfium(await viewer.exporter.toBlob())).form['payAnn']).toBe('Owed by *** today');
  });

  it('leaves nothing in the text cache', async () => {
    const cached = () =>
      new Promise<string>((resolve) => {
        indexedDB.open('ngx-pdf-lens-text').onsuccess = ({ target }) => {
          const database = (target as IDBOpenDBRequest).result;
          database.transaction('texts').objectStore('texts').getAll().onsuccess = (event) =>
            resolve(JSON.stringify((event.target as IDBRequest).result));
          database.close();
        };
      });
    await clearPdfTextCache();
    const { redaction } = await openRedaction(PAGES, '', {
      providers: [providePdfLens({}, withTextCache())],
    });
    await redaction.markMatches('fox');
    await until(async () => (await cached()).includes('fox'));
    await redaction.apply();
    expect(await cached()).not.toContain('fox');
  });

  it("removes the pixels of a scan's word that a text source has read", async () => {
    class Reader extends PdfTextSource {
      async words() {
        return [{ text: 'Secret', x: 0.1, y: 0.1, width: 0.3, height: 0.05 }];
      }
    }
    const { redaction, viewer } = await openRedaction('/samples/scanned.pdf', '', {
      providers: [providePdfLens({}, withTextSource(Reader))],
    });
    await redaction.markMatches('secret', { pages: [1] });
    expect((await redaction.apply()).picturePages).toEqual([]);
    const page = (await readWithPdfium(await viewer.exporter.toBlob())).render(1);
    const word = Object.assign(document.createElement('canvas'), { width: 100, height: 20 });
    word
      .getContext('2d')!
      .drawImage(
        page,
        page.width * 0.1,
        page.height * 0.1,
        page.width * 0.3,
        page.height * 0.05,
        0,
        0,
        100,
        20,
      );
    expect((await viewer.find.search('secret', { pages: [1] })).matches).toEqual([]);
    expect(inkOf(word, (r, g, b) => r + g + b < 30)?.count).toBe(2000);
  });

  it('reads version 1 of its format, and writes it', async () => {
    const { redaction, viewer } = await openRedaction(PAGES);
    await redaction.importJson(JSON.stringify(sample));
    expect(JSON.parse(redaction.exportJson())).toEqual(sample);
    for (const broken of [
      { version: 2 },
      { pageCount: 4 },
      { marks: [...sample.marks, { ...sample.marks[0], page: 9 }] },
      { terms: [{ pattern: '(', flags: '' }] },
    ])
      await expectAsync(redaction.importJson(JSON.stringify({ ...sample, ...broken }))).toBeRejectedWith(
        jasmine.objectContaining({ code: 'invalid-import' }),
      );
    expect((await redaction.apply()).marks).toBe(2);
    expect((await textsOf(viewer.exporter.toBlob()))[2]).toBe('');
  });

  it('refuses what it cannot do', async () => {
    const { redaction, viewer } = await openRedaction(PAGES);
    const codes = [
      { page: 4 },
      { page: 1, x: 0, y: 0, width: 0, height: 1 },
      { page: 1, start: 0, end: 9999 },
      { page: 1, left: 0.1 },
    ].map((target) => redaction.mark(target).catch(({ code }) => code));
    expect(await Promise.all(codes)).toEqual(Array(4).fill('invalid-argument'));
    await expectAsync(redaction.markMatches('(', { mode: 'regex' })).toBeRejectedWith(
      jasmine.objectContaining({ code: 'invalid-pattern' }),
    );
    await viewer.document.open(fixtureUrl('xfa.pdf'));
    await expectAsync(redaction.apply()).toBeRejectedWithError(/XFA/);
  });
});
