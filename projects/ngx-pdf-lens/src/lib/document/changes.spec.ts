import { catchDownloads, fixtureUrl, inkOf, open, type, until } from '../../test/harness';
import { readWithPdfium } from '../../test/pdfium';

async function openForm() {
  const view = await open('form.pdf', '[options]="{ dropToOpen: true }"');
  return { ...view, field: await until(() => view.one<HTMLInputElement>('input[name=name]')) };
}

describe('unsaved changes', () => {
  it('stay until a save that holds them all has succeeded', async () => {
    const { viewer, field, one } = await openForm();
    const downloads = catchDownloads();
    expect(viewer.dirty()).toBeFalse();
    type(field, 'Ada');
    const saving = viewer.exporter.toBlob();
    one('input[name=agree]').click();
    viewer.document.markSaved(await saving);
    expect(viewer.dirty()).withContext('edited during the save').toBeTrue();

    const save = spyOn(viewer.engine.document()!, 'saveDocument').and.rejectWith(new Error('No room'));
    await expectAsync(viewer.exporter.download()).toBeRejected();
    save.and.callThrough();
    await viewer.exporter.toBlob();
    expect(viewer.dirty()).withContext('nothing was saved').toBeTrue();
    await viewer.exporter.download();
    expect(viewer.dirty()).toBeFalse();

    const saved = await readWithPdfium(await downloads[0].content);
    expect(saved.form).toEqual({ name: 'Ada', agree: 'Yes' });
    expect(inkOf(saved.render(1))!.count).toBeGreaterThan(
      inkOf((await readWithPdfium(await (await fetch(fixtureUrl('form.pdf'))).blob())).render(1))!.count,
    );

    viewer.document.withoutMarking(() => type(field, 'From the app'));
    expect(viewer.dirty()).toBeFalse();
    viewer.document.markChanged();
    expect(() => viewer.document.markSaved(new Blob())).toThrowError(/toBlob/);
    expect(viewer.dirty()).toBeTrue();
    viewer.document.markSaved(viewer.document.revision());
    expect(viewer.dirty()).toBeFalse();
  });

  it('are given up for a dropped file only if the reader agrees', async () => {
    const { viewer, field, one, click } = await openForm();
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([await (await fetch(fixtureUrl('pages-3.pdf'))).blob()], 'other.pdf'));
    const drop = () => one('pdf-viewer').dispatchEvent(new DragEvent('drop', { dataTransfer }));
    type(field, 'Ada');
    drop();
    await click('Cancel');
    await until(() => !one('pdf-dialog'));
    expect([viewer.dirty(), field.isConnected]).toEqual([true, true]);
    drop();
    await click('Discard changes');
    await until(() => viewer.document.pageCount() === 3);
    expect(viewer.dirty()).toBeFalse();
  });
});
