import { PdfForm } from 'ngx-pdf-lens/forms';
import { catchDownloads, eventually, fixtureUrl, focused, press, until } from '../src/test/harness';
import { organize } from '../src/test/organizer';
import { readWithPdfium } from '../src/test/pdfium';

/** With the numbers that are printed on its pages. */
async function read(file: Promise<Blob>, password?: string) {
  const saved = await readWithPdfium(await file, password);
  return { ...saved, order: saved.pages.map(({ text }) => Number(/Page (\d+)/.exec(text)?.[1])) };
}

describe('PdfOrganizer', () => {
  it('keeps values and annotations with their pages through every change and its undoing', async () => {
    const { organizer, viewer, inject } = await organize(fixtureUrl('fields.pdf'), 'pdfForm zoom="0.5"');
    const form = inject(PdfForm);
    const saved = () => read(viewer.exporter.toBlob());
    const changes: unknown[] = [];
    organizer.changed.subscribe(({ previous }) => changes.push(previous));
    await form.setValues({ code: 'A1', colour: 'blue', extras: ['Cloth'] });
    const ink = {
      annotationType: 15,
      color: [255, 0, 0],
      thickness: 2,
      opacity: 1,
      rotation: 0,
      pageIndex: 1,
    };
    const line = [NaN, NaN, NaN, NaN, 100, 100, NaN, NaN, NaN, NaN, 200, 200];
    const paths = { lines: [line], points: [[100, 100, 200, 200]] };
    viewer.engine
      .document()!
      .annotationStorage.setValue('pdfjs_internal_editor_0', { ...ink, paths, rect: [99, 99, 201, 201] });

    void organizer.remove(Array.from({ length: 17 }, (_, index) => index + 3));
    await organizer.move([3, 2], 1);
    let file = await saved();
    expect(file.order).toEqual([20, 2, 1]);
    expect(file.pages[0].form).toEqual({
      'person.name': 'Old',
      colour: 'blue',
      code: 'A1',
      extras: ['Cloth'],
    });
    expect(
      file.pages.map(({ annotations }) =>
        annotations.filter(({ subtype }) => subtype !== 'Widget').map(({ subtype }) => subtype),
      ),
    ).toEqual([['Text'], ['Ink'], []]);
    expect([viewer.pages.page(), viewer.pages.zoom(), viewer.dirty(), viewer.document.fileName()]).toEqual([
      3,
      0.5,
      true,
      'fields.pdf',
    ]);
    expect((await viewer.find.search('Page 20')).matches.map(({ page }) => page)).toEqual([1]);

    await organizer.merge(fixtureUrl('locked.pdf'), { at: 2, pages: [3], password: 'secret' });
    expect(changes.at(-1)).toEqual([1, null, 2, 3]);
    const extracted = await read(organizer.extract([2, 1]));
    expect([extracted.order, extracted.form['code']]).toEqual([[3, 20], 'A1']);

    await organizer.remove(1);
    await form.setValues({ notes: 'Entered later' });
    await organizer.undo();
    await organizer.undo();
    await organizer.undo();
    await organizer.redo();
    file = await saved();
    expect([file.order, file.form['code'], file.form['notes']]).toEqual([[20, 2, 1], 'A1', 'Entered later']);
    await viewer.document.open(fixtureUrl('pages-3.pdf'));
    expect([organizer.canUndo(), organizer.canRedo(), viewer.dirty()]).toEqual([false, false, false]);
  });

  it('changes nothing when it fails, keeps a password, and undoes to the very bytes', async () => {
    const { organizer, viewer } = await organize(fixtureUrl('locked.pdf'), 'password="secret"');
    const bytes = async () => new Uint8Array(await (await viewer.exporter.toBlob()).arrayBuffer()).join();
    const before = await bytes();
    const failures = [
      organizer.remove([1, 2, 3]),
      organizer.move(4, 1),
      organizer.move([1, 2], 3),
      organizer.merge(new Blob(['text'])),
      organizer.merge(fixtureUrl('xfa.pdf')),
      organizer.merge(fixtureUrl('locked.pdf'), { password: 'wrong' }),
    ].map((work) => work.catch(({ code }) => code));
    const invalid = 'invalid-argument';
    expect(await Promise.all(failures)).toEqual([
      invalid,
      invalid,
      invalid,
      'not-pdf',
      invalid,
      'wrong-password',
    ]);
    expect([viewer.dirty(), organizer.canUndo()]).toEqual([false, false]);

    await organizer.move(1, 3);
    expect((await read(viewer.exporter.toBlob(), 'secret')).order).toEqual([2, 3, 1]);
    await expectAsync(read(viewer.exporter.toBlob())).toBeRejected();
    await organizer.undo();
    expect(await bytes()).toBe(before);

    const overtaken = organizer.remove(1);
    void viewer.document.open(fixtureUrl('pages-30.pdf'));
    await expectAsync(overtaken).toBeRejectedWithError(/closed/);
    await eventually(viewer.document.pageCount, 30);
  });

  it('loses no edit that is made while it works', async () => {
    const { organizer, viewer, inject } = await organize(fixtureUrl('fields.pdf'), 'pdfForm');
    const toBlob = viewer.exporter.toBlob.bind(viewer.exporter);
    spyOn(viewer.exporter, 'toBlob').and.callFake(async () => {
      const file = await toBlob();
      await inject(PdfForm).importFile('{ "notes": "Meanwhile", "colour": null }');
      return file;
    });
    await organizer.remove(2);
    expect((await read(toBlob())).form['notes']).toBe('Meanwhile');
    expect(inject(PdfForm).values()['colour']).toBeNull();
  });

  it('lets a save that it overtakes go on with the new file', async () => {
    const { organizer, viewer } = await organize(fixtureUrl('pages-3.pdf'));
    const getData = spyOn(viewer.engine.document()!, 'getData').and.returnValue(new Promise(() => undefined));
    const saving = read(viewer.exporter.toBlob());
    getData.and.callThrough();
    await organizer.remove(2);
    expect((await saving).order).toEqual([1, 3]);
  });

  it('works from a virtual list of thumbnails by keys, buttons, dragging and dropping', async () => {
    const view = await organize(fixtureUrl('pages-30.pdf'), 'sidebarOpen');
    const { viewer, all, one, click } = view;
    const rows = () => all('.pdf-organizer-page');
    const order = async () => (await read(viewer.exporter.toBlob())).order.slice(0, 5);
    const list = (await until(
      () => rows().length && one('pdf-organizer-list [role=listbox]'),
    )) as HTMLElement;
    expect([rows().length < 10, view.named('Thumbnails').length, one('pdf-thumbnails')]).toEqual([
      true,
      1,
      null,
    ]);

    list.focus();
    press(list, 'ArrowDown', { shiftKey: true });
    press(list, 'ArrowDown', { altKey: true });
    press(list, 'ArrowDown', { altKey: true });
    await eventually(order, [3, 4, 1, 2, 5]);
    await eventually(
      () => all('.pdf-organizer-page[aria-selected=true]').map(({ ariaPosInSet }) => ariaPosInSet),
      ['3', '4'],
    );
    expect(focused()).toBe(list);
    const downloads = catchDownloads();
    await click('Save as a new PDF');
    expect((await read((await until(() => downloads[0])).content)).order).toEqual([1, 2]);
    await click('Delete');
    await eventually(order, [3, 4, 5, 6, 7]);
    await until(() => !view.organizer.busy());

    press(list, 'Home');
    await until(() => !list.scrollTop && rows()[0].ariaPosInSet === '1');
    const at = (row: number) => ({
      clientY: list.getBoundingClientRect().top + row * 184,
      bubbles: true,
      cancelable: true,
    });
    const point = (type: string, row: number) =>
      rows()[0].dispatchEvent(new PointerEvent(type, { composed: true, ...at(row), pointerType: 'mouse' }));
    point('pointerdown', 0.5);
    point('pointermove', 2);
    await until(() => rows()[2].matches('.pdf-gap-before'));
    point('pointerup', 2);
    await eventually(order, [4, 3, 5, 6, 7]);

    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([await (await fetch(fixtureUrl('pages-3.pdf'))).blob()], 'more.pdf'));
    dataTransfer.items.add(new File(['text'], 'notes.txt'));
    list.dispatchEvent(new DragEvent('drop', { ...at(1), dataTransfer }));
    await until(() => one('pdf-organizer-panel [role=alert]'));
    expect(await order()).toEqual([4, 1, 2, 3, 3]);
    press(list, 'z', { ctrlKey: true });
    await eventually(viewer.document.pageCount, 28);
  });

  it('leaves the plain thumbnails where the file denies changes', async () => {
    const { organizer, one } = await organize(
      fixtureUrl('restricted.pdf'),
      'sidebarOpen [options]="{ enforcePermissions: true }"',
    );
    await expectAsync(organizer.remove(1)).toBeRejectedWithError(/denies/);
    expect(await until(() => one('pdf-thumbnails'))).toBeDefined();
  });
});
