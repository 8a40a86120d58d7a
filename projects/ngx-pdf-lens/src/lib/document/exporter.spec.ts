import { catchDownloads, eventually, inkOf, open, press, settle, type, until } from '../../test/harness';
import { nameFromDisposition, nameFromUrl } from '../bytes/file-name';

describe('export', () => {
  it('gives the very bytes of an unchanged file', async () => {
    const { viewer } = await open('big.pdf');
    const digest = async (file) =>
      new Uint8Array(await crypto.subtle.digest('SHA-1', await file.arrayBuffer())).join();
    expect(await digest(await viewer.exporter.toBlob())).toBe(await digest(await fetch('/fixtures/big.pdf')));
  });

  it("downloads the reader's changes", async () => {
    const view = await open('form.pdf');
    const files = catchDownloads();
    type(await until(() => view.one<HTMLInputElement>('.annotationLayer input[type=text]')), 'Typed here');
    await view.click('Download');
    const { name, content } = await until(() => files[0]);
    expect(name).toBe('form.pdf');
    await view.viewer.document.open(await content);
    await eventually(
      () => view.one<HTMLInputElement>('.annotationLayer input[type=text]')?.value,
      'Typed here',
    );
  });

  it('takes the name from the app, then the server, then the URL', async () => {
    const served = `pages-3.pdf?disposition=${encodeURIComponent("attachment; filename*=UTF-8''B%C3%BCro.pdf").replaceAll("'", '%27')}`;
    expect((await open(served)).viewer.document.fileName()).toBe('Büro.pdf');
    expect((await open(served, `[options]="{ fileName: 'Own' }"`)).viewer.document.fileName()).toBe(
      'Own.pdf',
    );
    for (const [header, name] of [
      ['inline; filename="a; \\"b\\".pdf"', 'a; "b".pdf'],
      ['attachment; filename=plain.pdf; size=3', 'plain.pdf'],
      ["attachment; filename=x.pdf; FILENAME*=iso-8859-1'de'%FCber.pdf", 'über.pdf'],
      ['attachment; filename="=?UTF-8?B?w7xiZXIucGRm?="', 'über.pdf'],
      ['attachment; filename="Ã¼ber.pdf"', 'über.pdf'],
      ['attachment; filename="../../100%.pdf"', '100%.pdf'],
      ['inline', null],
    ]) {
      expect(nameFromDisposition(header)).withContext(header!).toBe(name);
    }
    expect(nameFromUrl(new URL('https://example.org/get?file=docs/a%20b.pdf'))).toBe('a b.pdf');
  });

  it("gives a page's text with ligatures resolved, and its picture at a size and in a format", async () => {
    const { exporter } = (await open('text.pdf')).viewer;
    expect(await exporter.pageText(2)).toContain('An office with a ligature.');
    const image = await exporter.pageImage(1, {
      width: 400,
      height: 200,
      format: 'jpeg',
      quality: 0.9,
      rotation: 90,
    });
    const bitmap = await createImageBitmap(image);
    expect([image.type, bitmap.width, bitmap.height]).toEqual(['image/jpeg', 259, 200]);
    expect(inkOf(bitmap as never)!.left).toBeGreaterThan(0.5);
    await expectAsync(exporter.pageText(4)).toBeRejectedWithError(/no page 4/);
    await expectAsync(exporter.pageImage(1, { scale: 1000 })).toBeRejectedWithError(/cannot have/);
  });
});

describe('permissions', () => {
  const copies = (view) => {
    const copy = new ClipboardEvent('copy', {
      clipboardData: new DataTransfer(),
      bubbles: true,
      cancelable: true,
    });
    getSelection()!.selectAllChildren(view.one('.textLayer'));
    view.one('.textLayer span').dispatchEvent(copy);
    return copy.clipboardData!.getData('text/plain').includes('Page 1');
  };

  it('are exposed, and not enforced unless asked', async () => {
    const view = await open('restricted.pdf');
    expect(view.viewer.document.permissions()).toEqual({
      print: false,
      copy: false,
      modify: false,
      annotate: false,
      fillForms: false,
    });
    expect(view.named('Print')[0].matches(':disabled')).toBeFalse();
    expect(copies(view)).toBeTrue();
  });

  it('bind the controls and the API when enforced', async () => {
    const view = await open('restricted.pdf', '[options]="{ enforcePermissions: true }"');
    const { printer, exporter } = view.viewer;
    expect(view.named('Print')[0].matches(':disabled')).toBeTrue();
    expect(copies(view)).toBeFalse();
    for (const attempt of [printer.print(), exporter.pageText(1), exporter.pageImage(1)]) {
      await expectAsync(attempt).toBeRejectedWith(jasmine.objectContaining({ code: 'not-permitted' }));
    }
    press(view.one('.pdf-scroller'), 'p', { ctrlKey: true });
    await settle();
    expect(view.one('iframe')).toBeNull();
  });
});
