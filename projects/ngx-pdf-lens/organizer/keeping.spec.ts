import { By } from '@angular/platform-browser';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { editorsIn } from '../src/test/editor';
import { eventually, fixtureUrl, inkOf, mount, press, type, until } from '../src/test/harness';
import { describeJudged, encrypted, judge } from '../src/test/judges';
import { organize } from '../src/test/organizer';
import { payslips, pdfOf } from '../src/test/payslips';
import { readWithPdfium } from '../src/test/pdfium';

/** What a file says beside its pages, as qpdf reads it. */
async function factsOf(file: Promise<Blob> | Blob, password = '') {
  const { at, qpdf, everything, complaints } = await judge(await file, password);
  return {
    complaints,
    info: at('Info'),
    isTagged: at('Root', 'MarkInfo', 'Marked'),
    hasXmp: everything.includes('<dc:rights>Internal'),
    encryption: qpdf.encrypt.parameters,
    permissions: qpdf.encrypt.capabilities,
    places: at('Root', 'Names', 'Dests', 'Names').filter((item) => typeof item === 'string'),
    bookmarks: qpdf.outlines.map(({ title, destpageposfrom1: page }) => `${title} ${page}`),
    tags: everything.match(/secret\w+ tag/g)?.sort(),
  };
}

describeJudged('a changed file', () => {
  for (const options of ['256 --print=low', '128 --use-aes=y --cleartext-metadata', '128 --use-aes=n']) {
    it(`keeps what it says of itself, and its encryption with ${options}`, async () => {
      const src = await encrypted(pdfOf(payslips()), 'pw', options);
      const { organizer, viewer } = await organize(src, 'password="pw"');
      const before = await factsOf(src, 'pw');
      await organizer.move(3, 1);
      expect(await factsOf(viewer.exporter.toBlob(), 'pw')).toEqual({
        ...before,
        bookmarks: ['secretAnn bookmark 2', 'secretBob bookmark 3', 'secretCem bookmark 1'],
      });
      await organizer.merge(await encrypted(pdfOf(payslips(['Ann', 'Dee'])), 'other'), {
        at: 2,
        password: 'other',
      });
      const merged = await factsOf(viewer.exporter.toBlob(), 'pw');
      expect(merged).toEqual({
        ...before,
        places: jasmine.arrayContaining([...before.places, 'u:secretAnn place_2', 'u:secretDee place']),
        bookmarks: [
          'Ann bookmark 4',
          'Bob bookmark 5',
          'Cem bookmark 1',
          'Ann bookmark 2',
          'Dee bookmark 3',
        ].map((one) => `secret${one}`),
        tags: ['Ann', 'Ann', 'Bob', 'Cem', 'Dee'].map((name) => `secret${name} tag`),
      });
      expect(viewer.document.pageLabels()).toEqual(['A-2', 'i', 'A-1', 'i', 'A-1']);
      const tagOf = async (page: number) =>
        JSON.stringify(await (await viewer.engine.document()!.getPage(page)).getStructTree());
      expect([await tagOf(3), await tagOf(5)]).toEqual([
        jasmine.stringContaining('secretDee tag'),
        jasmine.stringContaining('secretBob tag'),
      ]);
      await expectAsync(judge(await viewer.exporter.toBlob())).toBeRejectedWithError(/password/);
    });
  }

  it('is as it was after undo, with what the reader has entered since', async () => {
    const src = await encrypted(pdfOf(payslips()), 'pw');
    const { organizer, viewer, inject } = await organize(src, 'password="pw" pdfForm');
    await organizer.remove(2);
    await inject(PdfForm).setValues({ company: 'Globex', payCem: 'Raised' });
    await organizer.undo();
    const file = await viewer.exporter.toBlob();
    expect(await factsOf(file, 'pw')).toEqual(await factsOf(src, 'pw'));
    expect(viewer.document.pageLabels()).toEqual(['i', 'A-1', 'A-2']);
    expect((await readWithPdfium(file, 'pw')).form).toEqual({
      company: 'Globex',
      payAnn: 'secretAnn value',
      payBob: 'secretBob value',
      payCem: 'Raised',
    });
    expect((await judge(file, 'pw')).pages.map((text) => /Globex|Initech/.exec(text)?.[0])).toEqual([
      'Globex',
      'Globex',
      'Globex',
    ]);

    await inject(PdfForm).setValues({ payAnn: 'Later' });
    await organizer.redo();
    const redone = await judge(await viewer.exporter.toBlob(), 'pw');
    expect([redone.everything.includes('Bob'), redone.pages[0].includes('Later')]).toEqual([false, true]);
  });
});

describe('the organizer', () => {
  for (const [name, change] of Object.entries({
    move: (organizer) => organizer.move(3, 2),
    deletion: (organizer) => organizer.remove(3),
    merge: (organizer) => organizer.merge(pdfOf(payslips())),
  })) {
    it(`keeps each edit of a note between the undos and redos of a ${name}`, async () => {
      const view = await mount(
        '<pdf-viewer [src]="src"><pdf-organizer /><pdf-editor /></pdf-viewer>',
        { src: fixtureUrl('pages-3.pdf') },
        { imports: [PdfOrganizer, PdfEditor] },
      );
      const organizer = view.fixture.debugElement.query(By.directive(PdfOrganizer)).componentInstance;
      const [{ annotations }] = editorsIn(view);
      const write = async (text: string) => {
        for (const { id } of await annotations.list()) await annotations.update(id, { comment: text });
        await annotations.add({
          kind: 'note',
          page: 1,
          box: { x: 0.1, y: 0.1, width: 0.05, height: 0.05 },
          comment: text,
        });
      };
      await change(organizer);
      for (const [index, direction] of ['undo', 'redo', 'undo', 'redo'].entries()) {
        await write(`Step ${index}`);
        await organizer[direction]();
        const { pages } = await readWithPdfium(await view.viewer.exporter.toBlob());
        const notes = pages[0].annotations
          .filter(({ subtype }) => subtype === 'Text')
          .map(({ contents }) => contents);
        expect(notes).toEqual(Array(index + 1).fill(`Step ${index}`));
        expect(pages.every(({ text }) => text)).toBeTrue();
      }
    });
  }

  it('turns single pages, and copies one with fields of its own', async () => {
    const { organizer, viewer, inject } = await organize(pdfOf(payslips()), 'pdfForm');
    const changes: unknown[] = [];
    organizer.changed.subscribe((change) => changes.push(change));
    await organizer.rotate(2, -90);
    await organizer.duplicate(2);
    await inject(PdfForm).setValues({ payBob_2: 'Copy' });
    const { pages } = await readWithPdfium(await viewer.exporter.toBlob());
    expect(pages.map(({ rotation }) => rotation)).toEqual([0, 270, 270, 0]);
    expect([pages[2].text, pages[2].annotations.length]).toEqual([pages[1].text, 3]);
    expect([pages[1].form, pages[2].form]).toEqual([
      { payBob: 'secretBob value', company: 'Initech' },
      { payBob_2: 'Copy', company_2: 'Initech' },
    ]);
    await organizer.undo();
    expect(changes).toEqual([
      { previous: [1, 2, 3], turns: [0, 270, 0] },
      { previous: [1, 2, 2, 3] },
      { previous: [1, 2, 4] },
    ]);
    await expectAsync(organizer.rotate(1, 45)).toBeRejectedWithError(/multiple of 90/);
  });

  it('inserts blank pages and pictures', async () => {
    const { organizer, viewer } = await organize(pdfOf(payslips(['Ann'])));
    const canvas = new OffscreenCanvas(200, 100);
    canvas.getContext('2d')!.fillRect(0, 0, 50, 100);
    await organizer.insertPictures(
      await Promise.all(['image/png', 'image/jpeg'].map((type) => canvas.convertToBlob({ type }))),
    );
    await organizer.insertBlank({ at: 1 });
    await organizer.insertBlank({ size: { width: 100, height: 200 } });
    const saved = await readWithPdfium(await viewer.exporter.toBlob());
    const pages = [1, 3, 4, 5].map((page) => saved.render(page));
    expect(pages.map(({ width, height }) => `${width} ${height}`)).toEqual([
      '300 300',
      '300 150',
      '300 150',
      '100 200',
    ]);
    // A JPEG has no transparency, so the second picture is black all over.
    expect(pages.map((page) => inkOf(page)?.right.toFixed(2))).toEqual([
      undefined,
      '0.25',
      '1.00',
      undefined,
    ]);
    await expectAsync(organizer.insertPictures(new File(['text'], 'a.png'))).toBeRejectedWithError(
      /"a.png" is no picture/,
    );
    await expectAsync(organizer.insertBlank({ size: { width: 0, height: 1 } })).toBeRejectedWithError(
      /3 to 14400/,
    );
  });

  it("asks for a dropped file's password, and says that its pages will have none", async () => {
    const { viewer, one } = await organize(fixtureUrl('pages-3.pdf'), 'sidebarOpen');
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([await (await fetch(fixtureUrl('locked.pdf'))).blob()], 'locked.pdf'));
    (await until(() => one('pdf-organizer-list [role=listbox]'))).dispatchEvent(
      new DragEvent('drop', { dataTransfer, cancelable: true }),
    );
    const answer = (password: string) => {
      type(one('pdf-dialog input'), password);
      press(one('pdf-dialog input'), 'Enter');
    };
    expect((await until(() => one('pdf-dialog'))).textContent).toMatch(/locked.pdf.*no password/s);
    answer('wrong');
    await until(() => one('pdf-dialog [role=alert]'));
    answer('secret');
    await eventually(viewer.document.pageCount, 6);
  });
});
