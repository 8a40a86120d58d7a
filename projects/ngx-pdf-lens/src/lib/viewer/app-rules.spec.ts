import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { providePdfLens } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import {
  copied,
  catchDownloads,
  eventually,
  mount,
  open,
  press,
  settle,
  type,
  until,
} from '../../test/harness';
import { readWithPdfium } from '../../test/pdfium';
import { rawPdf } from '../../test/raw-pdf';

const forbidden = (rule) =>
  jasmine.objectContaining({
    code: 'not-permitted',
    message: jasmine.stringContaining(`option forbids "${rule}"`),
  });
const part = (view, type) => view.fixture.debugElement.query(By.directive(type)).injector.get(type);

async function ruled(permissions, src = '/samples/sample.pdf', attributes = '') {
  const fields = { permissions: signal(permissions), readOnly: signal(false) };
  const template = fullViewer(`src="${src}" [options]="{ permissions: permissions() }" ${attributes}`);
  return mount(template, fields, { imports: ALL_PLUGINS, width: 1400 });
}

describe("the app's permissions", () => {
  it('forbid printing and downloading, by button, key and API, and leave the app its own saving', async () => {
    const downloads = catchDownloads();
    const view = await ruled(
      { print: false, download: false },
      undefined,
      'sidebarOpen sidebarView="attachments"',
    );
    const { exporter, printer, contents } = view.viewer;
    const [attachment] = await until(contents.attachments);
    await eventually(
      () =>
        ['Print', 'Download', `Download ${attachment.name}`].map((name) =>
          view.named(name)[0]?.matches(':disabled'),
        ),
      [true, true, true],
    );
    await expectAsync(printer.print()).toBeRejectedWith(forbidden('print'));
    await expectAsync(exporter.download()).toBeRejectedWith(forbidden('download'));
    await expectAsync(contents.downloadAttachment(attachment)).toBeRejectedWith(forbidden('download'));
    expect(() => exporter.downloadFile(new Blob(), 'a.txt')).toThrow(forbidden('download'));
    // The keys are taken, or the browser would print and save the app's page.
    expect(['p', 's'].map((key) => press(view.one('.pdf-scroller'), key, { ctrlKey: true }))).toEqual([
      true,
      true,
    ]);
    await eventually(() => view.errors.map(({ code }) => code), ['not-permitted', 'not-permitted']);
    expect([downloads, view.one('iframe'), (await exporter.toBlob()).size]).toEqual([
      [],
      null,
      view.viewer.document.fileSize(),
    ]);

    view.host.permissions.set({});
    await until(() => !view.named('Download')[0].matches(':disabled'));
    await view.click('Download');
    await eventually(() => downloads.length, 1);
  });

  it('keep the keys of hidden controls from the browser, and a ban of the whole app in force', async () => {
    const { one, viewer } = await open(
      'pages-3.pdf',
      `[controls]="{ print: 'hidden' }" [options]="{ permissions: { print: undefined } }"`,
      {},
      { providers: providePdfLens({ permissions: { print: false } }) },
    );
    expect(viewer.document.allows('print')).toBeFalse();
    expect(press(one('.pdf-scroller'), 'p', { ctrlKey: true })).toBeTrue();
  });

  it('keep undo from changing annotations', async () => {
    const view = await ruled({}, '/fixtures/reviewed.pdf');
    const editor = part(view, PdfEditor);
    await editor.annotations.remove('own-ink');
    view.host.permissions.set({ annotate: false });
    view.fixture.detectChanges();
    editor.undo();
    expect([editor.canUndo(), editor.annotations.all().length]).toEqual([false, 3]);
  });

  it('forbid selecting and copying, after Ctrl+A too', async () => {
    const view = await ruled({ copy: false }, '/fixtures/pages-3.pdf');
    const writing = spyOn(navigator.clipboard, 'write').and.resolveTo();
    const span = view.one('.textLayer span');
    const copyAll = () => {
      press(span, 'a', { ctrlKey: true });
      return copied(view.element).text;
    };
    expect([
      getComputedStyle(span).getPropertyValue('-webkit-user-select'),
      copied(span).isLeftToBrowser,
    ]).toEqual(['none', false]);
    await expectAsync(view.viewer.exporter.pageText(1)).toBeRejectedWith(forbidden('copy'));
    await expectAsync(view.viewer.exporter.pageImage(1)).toBeRejectedWith(forbidden('copy'));
    expect((await view.viewer.find.search('fox')).matches.length).toBe(3);
    expect(copyAll()).toBe('');
    getSelection()!.selectAllChildren(view.one('.pdfViewer'));
    expect(copied(view.element).text).toBe('');
    await settle();
    expect(writing).not.toHaveBeenCalled();
    view.host.permissions.set({});
    view.fixture.detectChanges();
    expect(copyAll().match(/fox/g)?.length).toBe(3);
  });

  it('forbid annotating and changing pages, until they are lifted', async () => {
    const view = await ruled({ annotate: false, modify: false }, '/fixtures/pages-3.pdf');
    const { annotations } = part(view, PdfEditor);
    const add = () =>
      annotations.add({ type: 'note', page: 1, box: { x: 0.5, y: 0.5, width: 0, height: 0 }, comment: 'Hi' });
    await expectAsync(add()).toBeRejectedWith(forbidden('annotate'));
    await expectAsync(part(view, PdfOrganizer).remove(1)).toBeRejectedWith(forbidden('modify'));
    getSelection()!.selectAllChildren(
      view.all('.textLayer span').find((span) => span.textContent.includes('fox'))!,
    );
    await eventually(
      () => view.all('pdf-selection-popup button').map(({ ariaLabel }) => ariaLabel),
      ['Copy'],
    );
    getSelection()!.removeAllRanges();
    expect(view.named('Draw')[0].matches(':disabled')).toBeTrue();
    view.host.permissions.set({});
    await until(() => !view.named('Draw')[0].matches(':disabled'));
    expect((await add()).comment).toBe('Hi');
  });

  it("forbid filling in, beside the form's own lock, and leave the app its own values", async () => {
    const view = await ruled({ fillForms: false }, '/fixtures/form.pdf', '[formReadOnly]="readOnly()"');
    const locks = () =>
      ['name', 'agree'].map((name) => view.one<HTMLInputElement>(`input[name=${name}]`)?.disabled);
    await eventually(locks, [true, true]);
    const form = part(view, PdfForm);
    await expectAsync(form.reset()).toBeRejectedWith(forbidden('fillForms'));
    expect(await form.setValues({ name: 'Ada' })).toEqual([]);
    view.host.readOnly.set(true);
    view.host.permissions.set({});
    await settle();
    expect(locks()).toEqual([true, true]);
    view.host.readOnly.set(false);
    await eventually(locks, [false, false]);
  });

  it('forbid filling in with no plugin, through a reset button too, and unlock no field that the file locks', async () => {
    const widget = (more, y) => `<</Type/Annot/Subtype/Widget/Rect[20 ${y} 220 ${y + 30}]/F 4${more}>>`;
    const src = rawPdf(
      '<</Type/Catalog/Pages 2 0 R/AcroForm<</Fields[4 0 R 5 0 R 6 0 R]>>>>',
      '<</Type/Pages/Count 1/Kids[3 0 R]>>',
      '<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 300]/Annots[4 0 R 5 0 R 6 0 R]>>',
      widget('/FT/Tx/T(open)', 20),
      widget('/FT/Btn/Ff 1/T(fixed)', 70),
      widget('/FT/Btn/Ff 65536/T(reset)/A<</S/ResetForm>>', 120),
    );
    const fillForms = signal(false);
    const view = await mount(
      '<pdf-viewer [src]="src" [options]="{ permissions: { fillForms: fillForms() } }" />',
      { src, fillForms },
    );
    const locks = () => [
      ...['open', 'fixed'].map((name) => view.one<HTMLInputElement>(`input[name=${name}]`)?.disabled),
      !!view.one('.annotationLayer [inert]'),
    ];
    await eventually(locks, [true, true, true]);
    fillForms.set(true);
    await eventually(locks, [false, true, false]);
  });
});

describe('an action that the app takes over', () => {
  it('downloads nothing, and gives the name and the edited file, by button and by key', async () => {
    const downloads = catchDownloads();
    const view = await open('form.pdf');
    const taken: { fileName: string; kind: string; file: Promise<Blob> }[] = [];
    view.viewer.beforeDownload.subscribe(({ preventDefault, fileName, kind, toBlob }) => {
      preventDefault();
      taken.push({ fileName, kind, file: toBlob() });
    });
    type(await until(() => view.one<HTMLInputElement>('input[name=name]')), 'Ada');
    await view.click('Download');
    press(view.one('.pdf-scroller'), 's', { ctrlKey: true });
    expect(taken.map(({ fileName, kind }) => `${kind} ${fileName}`)).toEqual(
      Array(2).fill('document form.pdf'),
    );
    expect((await readWithPdfium(await taken[0].file)).form['name']).toBe('Ada');
    expect([downloads, view.viewer.dirty()]).toEqual([[], true]);
    view.viewer.document.markSaved(await taken[1].file);
    expect(view.viewer.dirty()).toBeFalse();
  });

  it('covers attachments and exports, and may download under another name', async () => {
    const downloads = catchDownloads();
    const { viewer } = await open('/samples/sample.pdf');
    const sizes: Record<string, Promise<number>> = {};
    viewer.beforeDownload.subscribe(({ preventDefault, kind, toBlob }) => {
      preventDefault();
      if (kind === 'document') void viewer.exporter.download('Renamed');
      else sizes[kind] = toBlob().then(({ size }) => size);
    });
    const [attachment] = await until(viewer.contents.attachments);
    await viewer.contents.downloadAttachment(attachment);
    viewer.exporter.downloadFile(new Blob(['abc']), 'notes.txt');
    await viewer.exporter.download();
    expect([await sizes['attachment'], await sizes['export']]).toEqual([
      (await viewer.contents.readAttachment(attachment)).size,
      3,
    ]);
    await eventually(() => downloads.map(({ name }) => name), ['Renamed.pdf']);
  });

  it('hears of a dropped file, and may refuse it', async () => {
    const view = await open('pages-3.pdf');
    const heard: string[] = [];
    view.viewer.beforeOpen.subscribe(
      ({ file, preventDefault }) => heard.push(file.name) && file.name === 'no.pdf' && preventDefault(),
    );
    const content = await (await fetch('/fixtures/pages-30.pdf')).blob();
    const drop = (name) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      view.one('pdf-viewer').dispatchEvent(new DragEvent('drop', { dataTransfer }));
    };
    drop('no.pdf');
    expect([view.viewer.document.status(), view.viewer.document.pageCount()]).toEqual(['ready', 3]);
    drop('yes.pdf');
    await eventually(view.viewer.document.pageCount, 30);
    expect(heard).toEqual(['no.pdf', 'yes.pdf']);
  });
});
