import { signal } from '@angular/core';
import { editorsIn, openEditor } from '../src/test/editor';
import { eventually, focused, mount, press, settle, type, until } from '../src/test/harness';
import { readWithPdfium } from '../src/test/pdfium';
import { PdfEditor, type PdfSignatureVerifier } from './public-api';
import sample from './samples/annotations-v1.json';

const imports = [PdfEditor];

async function imageTransfer(): Promise<DataTransfer> {
  const transfer = new DataTransfer();
  const image = await (await fetch(sample.annotations[5].image!)).blob();
  transfer.items.add(new File([image], 'logo.png', { type: 'image/png' }));
  return transfer;
}

describe('the editor', () => {
  it('counts and saves a drawing or a text that the reader has not finished', async () => {
    const { viewer, use, one, changes, drag } = await openEditor('', '/fixtures/pages-3.pdf');
    const save = async () => {
      expect(viewer.document.dirty()).toBeTrue();
      const file = await viewer.exporter.toBlob();
      viewer.document.markSaved(file);
      await settle();
      expect(viewer.document.dirty()).toBeFalse();
      return (await readWithPdfium(file)).pages[0].annotations.map(
        ({ subtype, author, contents }) => `${subtype} ${author} ${contents}`,
      );
    };
    await use('ink');
    await drag([
      [0.1, 0.2],
      [0.15, 0.25],
      [0.2, 0.2],
    ]);
    expect(await save()).toEqual(['Ink Me ']);

    await use('freeText');
    await drag([[0.3, 0.3]]);
    const text = await until(() => one<HTMLTextAreaElement>('.pdf-editor-text:focus'));
    expect([text.ariaLabel, text.placeholder]).toEqual(['Text', 'Type here']);
    document.execCommand('insertText', false, 'Unfinished');
    expect(await save()).toEqual(['Ink Me ', 'FreeText Me Unfinished']);
    expect(changes).toEqual(['added ink', 'added freeText']);
  });

  it('keeps its tool for the next document, and nothing of an open drawing', async () => {
    const { viewer, annotations, editor, use, one, drag } = await openEditor('', '/fixtures/pages-3.pdf');
    await use('ink');
    await drag([
      [0.1, 0.2],
      [0.2, 0.2],
    ]);
    await viewer.document.open('/fixtures/pages-30.pdf');
    await until(() => one('[data-page-number="30"]') && one('.pdf-editor-sheet[data-tool=ink]'));
    expect([await annotations.list(), viewer.document.dirty(), editor.canUndo()]).toEqual([[], false, false]);
    await drag([
      [0.1, 0.3],
      [0.2, 0.3],
    ]);
    expect((await annotations.list()).map((one) => 'strokes' in one && one.strokes.length)).toEqual([1]);
  });

  it('moves, recolours and deletes an annotation of the file with its tool, and keeps its id', async () => {
    const { viewer, annotations, editor, use, one, click } = await openEditor();
    const saved = async () =>
      (await readWithPdfium(await viewer.exporter.toBlob())).pages[0].annotations.filter(
        ({ subtype }) => subtype === 'Ink',
      );
    await use('ink');
    const ink = await until(() => one('.pdf-editor-frame[data-kind=ink]'));
    ink.focus();
    press(ink, 'ArrowRight', { ctrlKey: true });
    await click('Colour 2');
    await eventually(
      () =>
        annotations
          .all()
          .flatMap((one) => (one.type === 'ink' ? [one.id, one.color, Math.round(one.box.x * 612)] : [])),
      ['own-ink', '#d92d20', 410],
    );
    expect(
      (await saved()).map(({ name, author, inkLists }) => [name, author, Math.round(inkLists[0][0])]),
    ).toEqual([['own-ink', 'Author', 410]]);
    expect(viewer.pages.page()).toBe(1);
    editor.deleteSelected();
    await use(null);
    expect(await saved()).toEqual([]);
    editor.undo();
    expect((await saved()).length).toBe(1);
  });

  it('gives keys, pastes, drops and selections only to the viewer that has them', async () => {
    const one = `<pdf-viewer src="/fixtures/pages-3.pdf" [style.height.px]="330"><pdf-editor /></pdf-viewer>`;
    const view = await mount(`${one}${one}<textarea></textarea>`, {}, { imports });
    const both = editorsIn(view);
    const [first, second] = view.all('.pdf-scroller');
    const counts = () => both.map(({ annotations }) => annotations.all().length);
    for (const { annotations, use } of both) {
      await use('highlight');
      await annotations.add({
        type: 'ink',
        page: 1,
        strokes: [
          [
            [0.5, 0.1],
            [0.6, 0.2],
          ],
        ],
      });
    }
    await eventually(() => both.map(({ figures }) => figures(1, 'ink').length), [1, 1]);

    const outside = view.one('textarea');
    const transfer = await imageTransfer();
    const init = { bubbles: true, cancelable: true };
    // Firefox ignores the clipboardData that a made-up event is given.
    const paste = (at: Element) =>
      !at.dispatchEvent(
        Object.defineProperty(new ClipboardEvent('paste', init), 'clipboardData', { value: transfer }),
      );
    const drop = (at: Element) =>
      !at.dispatchEvent(new DragEvent('drop', { ...init, dataTransfer: transfer }));
    outside.focus();
    expect([
      press(outside, 'z', { ctrlKey: true }),
      press(outside, 'Backspace'),
      paste(outside),
      drop(outside),
    ]).toEqual([false, false, false, false]);
    expect(outside.dispatchEvent(new ClipboardEvent('copy', init))).toBeTrue();
    expect(counts()).toEqual([1, 1]);

    second.focus();
    press(second, 'z', { ctrlKey: true });
    expect(counts()).toEqual([1, 0]);
    getSelection()!.selectAllChildren(second.querySelector('.textLayer span')!);
    await eventually(counts, [1, 1]);

    const addImage = async () => {
      await until(() => view.one('pdf-dialog .pdf-primary:enabled'));
      view.one('pdf-dialog .pdf-primary').click();
    };
    second.focus();
    expect(paste(document.body)).toBeTrue();
    await addImage();
    await eventually(counts, [1, 2]);
    await until(() => second.querySelector('.pdf-editor-frame[data-kind=image][aria-pressed=true]'));
    expect(drop(first)).toBeTrue();
    await addImage();
    await eventually(counts, [2, 2]);
    expect(view.viewers.map(({ document }) => document.fileName())).toEqual(['pages-3.pdf', 'pages-3.pdf']);
  });

  it('opens a thread from its pin, and takes a reply as text', async () => {
    const { annotations, one, all, click, named } = await openEditor();
    await click('Author: Is it quick?');
    const card = await until(() => one('.pdf-editor-card.pdf-editor-current'));
    expect(card.innerText.replace(/\s+/g, ' ').trim()).toMatch(
      /^Highlight Page 1 Author Mar 1, 2024.*Is it quick\? Reviewer .*Très\. Author .*Good\./,
    );
    expect([all('.pdf-editor-card').length, card.contains(focused())]).toEqual([4, true]);
    named('Reply')[0].click();
    type(await until(() => one<HTMLTextAreaElement>('textarea')), '<img src=x>');
    press(one('textarea'), 'Enter', { ctrlKey: true });
    await until(() => card.innerText.includes('<img src=x>'));
    expect(annotations.all()[0].replies.at(-1)?.author).toBe('Me');
  });

  it('calls a signature valid only when the verifier does', async () => {
    const verifier = signal<PdfSignatureVerifier | undefined>(undefined);
    const { one } = await mount(
      `<pdf-viewer src="/fixtures/reviewed.pdf" [sidebarOpen]="true" sidebarView="signatures"><pdf-editor [verifier]="verifier()" /></pdf-viewer>`,
      { verifier },
      { imports },
    );
    const verdict = () =>
      [one('.pdf-editor-verdict'), one('.pdf-editor-verdict + p')].map((part) => part?.textContent.trim());
    await eventually(verdict, ['Not verified', '']);
    expect(one('pdf-editor-signatures').innerText).toMatch(
      /Signer[^]*Mar 2, 2024[^]*Approved[^]*changed after/,
    );
    verifier.set(({ signer }, { pkcs7, data }) => ({
      status: 'valid',
      message: `${signer} ${pkcs7} ${new TextDecoder().decode(data[0])}`,
    }));
    await eventually(verdict, ['Valid', 'Signer 48,128,1 %PDF-1.7']);
    verifier.set(() => Promise.reject(new Error('Offline')));
    await eventually(verdict, ['Not verified', 'Offline']);
    verifier.set(() => ({ status: 'invalid' }));
    await eventually(verdict, ['Invalid', '']);
  });
});
