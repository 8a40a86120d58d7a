import { By } from '@angular/platform-browser';
import { type PdfError, providePdfLens, withLocales } from 'ngx-pdf-lens';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { deEditor } from 'ngx-pdf-lens/locales';
import { everyKind } from '../src/test/annotation-kinds';
import { dragOnScreen, editorsIn, middleOf, openEditor } from '../src/test/editor';
import { eventually, focused, mount, press, seeded, settle, type, until } from '../src/test/harness';
import { readWithPdfium } from '../src/test/pdfium';
import { rawPdf, textPage, textStream } from '../src/test/raw-pdf';
import { type PdfAnnotationChange, type PdfAnnotationGuard, PdfEditor } from './public-api';
import sample from './samples/annotations-v1.json';

const imports = [PdfEditor];

function choose(field: HTMLElement, label: string): void {
  const select = field as HTMLSelectElement;
  select.value = [...select.options].find((option) => option.text === label)!.value;
  select.dispatchEvent(new Event('change'));
}

/** A page with an empty signature field and a text field. With a level, a signature certifies it. */
const contract = (level?: number) =>
  rawPdf(
    `<</Type/Catalog/Pages 2 0 R/AcroForm<</SigFlags 1/Fields[5 0 R 6 0 R${level ? ' 7 0 R' : ''}]>>${level ? '/Perms<</DocMDP 8 0 R>>' : ''}>>`,
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    textPage(4, '612 792', '/Annots[5 0 R 6 0 R]'),
    textStream('Contract'),
    '<</Type/Annot/Subtype/Widget/FT/Sig/T(buyer)/TU(The buyer)/F 4/P 3 0 R/Rect[100 600 300 650]>>',
    '<</Type/Annot/Subtype/Widget/FT/Tx/T(place)/F 4/P 3 0 R/DA(/Helv 10 Tf 0 g)/Rect[100 700 300 720]>>',
    '<</FT/Sig/T(seal)/V 8 0 R>>',
    `<</Type/Sig/ByteRange[0 8 20 4]/Contents<308001>/Reference[<</TransformMethod/DocMDP/TransformParams<</P ${level ?? 2}>>>>]>>`,
  );

describe('a review', () => {
  it("names kinds in the reader's language, and filters by author, kind and state", async () => {
    const view = await mount(
      `<pdf-viewer src="/fixtures/reviewed.pdf" locale="de" [sidebarOpen]="true" sidebarView="comments"><pdf-editor author="Me" /></pdf-viewer>`,
      {},
      { imports, providers: [providePdfLens({}, withLocales(deEditor))] },
    );
    const [{ annotations }] = editorsIn(view);
    const german = deEditor.messages as Record<string, string>;
    const names = () => view.all('.pdf-editor-card strong').map((one) => one.textContent);
    await annotations.add(everyKind(1)[2]);
    await eventually(
      names,
      ['highlight', 'ink', 'rectangle', 'strikeOut', 'note'].map((kind) => german[`editor.${kind}`]),
    );
    const [author, kind, state] = view.all('.pdf-editor-filters select');
    choose(view.all('.pdf-editor-status select')[1], german['editor.accepted']);
    choose(author, 'Author');
    await eventually(() => names().length, 3);
    choose(state, german['editor.accepted']);
    await eventually(names, [german['editor.ink']]);
    expect(view.one('.pdf-editor-status').innerText).toContain('Me');
    choose(kind, german['editor.note']);
    await eventually(() => view.one('.pdf-editor-empty')?.textContent, german['editor.noMatch']);
  });

  it("binds the reader to the app's guard and to the locked flag, and not the app", async () => {
    const guard: PdfAnnotationGuard = (action, { author }, reply) =>
      action === 'reply' || (reply?.author ?? author) === 'Me';
    const { annotations, editor, use, one, all, viewer, drag } = await openEditor(
      '[sidebarOpen]="true" sidebarView="comments"',
      undefined,
      '[guard]="guard"',
      { guard },
    );
    await annotations.add({ ...everyKind(1)[12], id: 'locked', locked: true });
    const before = await annotations.list();
    await use('stamp');
    viewer.pages.focus();
    press(focused(), 'a', { ctrlKey: true });
    await until(() => one('.pdf-editor-frame:focus'));
    for (const key of ['ArrowDown', 'Delete']) press(focused(), key);
    editor.deleteSelected();
    const grip = middleOf(one('[data-annotation=own-ink]'));
    dragOnScreen([
      [grip[0], one('[data-annotation=own-ink]').getBoundingClientRect().top + 4],
      [grip[0], grip[1] + 50],
    ]);
    await use('eraser');
    await drag([
      [0.6, 0.22],
      [0.9, 0.22],
      [0, 0.68],
      [0.3, 0.68],
    ]);
    expect(await annotations.list()).toEqual(before);
    expect(
      new Set(
        all('.pdf-editor-links button, .pdf-editor-reply button').map((button) => button.textContent.trim()),
      ),
    ).toEqual(new Set(['Reply']));
    expect(all('.pdf-editor-status select').length).toBe(1);
    await annotations.remove('locked');
    await annotations.remove('own-ink');
    expect(annotations.all().length).toBe(3);
  });

  it("keeps two viewers in step, with no echo and each reader's own undo", async () => {
    const viewer = `<pdf-viewer src="/fixtures/reviewed.pdf" [style.height.px]="330"><pdf-editor /></pdf-viewer>`;
    const view = await mount(viewer + viewer, {}, { imports });
    const both = editorsIn(view);
    const [a, b] = both;
    const outboxes = both.map(({ editor }) => {
      const outbox: PdfAnnotationChange[] = [];
      editor.changed.subscribe((change) => outbox.push(JSON.parse(JSON.stringify(change))));
      return outbox;
    });
    const exchange = async () => {
      await b.annotations.apply(outboxes[0].splice(0));
      await a.annotations.apply(outboxes[1].splice(0));
      expect(outboxes).toEqual([[], []]);
      expect(await a.annotations.list()).toEqual(await b.annotations.list());
    };
    for (const one of everyKind(1)) await a.annotations.add(one);
    await exchange();
    expect([view.viewers[1].document.dirty(), b.editor.canUndo()]).toEqual([false, false]);

    const modified = '2025-01-01T00:00:00.000Z';
    await a.annotations.update('line-1', { color: '#111111', modified });
    await a.annotations.reply('line-1', 'From A');
    await a.annotations.remove('ink-1');
    await b.annotations.update('line-1', { thickness: 9, modified });
    await b.annotations.reply('line-1', 'From B');
    await b.annotations.update('ink-1', { thickness: 9 });
    await exchange();
    b.editor.undo();
    b.editor.undo();
    await exchange();
    expect([b.editor.canUndo(), a.annotations.all().some(({ id }) => id === 'ink-1')]).toEqual([
      false,
      false,
    ]);
    expect<unknown>(a.annotations.all().find(({ id }) => id === 'line-1')).toEqual(
      jasmine.objectContaining({
        color: '#111111',
        thickness: 3,
        replies: [jasmine.objectContaining({ comment: 'From A' })],
      }),
    );
  });

  it('keeps a reply that arrives while the reader is typing in that text', async () => {
    const { annotations, use, one } = await openEditor('', '/fixtures/pages-3.pdf');
    const text = await annotations.add({
      kind: 'freeText',
      page: 1,
      box: { x: 0.1, y: 0.3, width: 0.4, height: 0.1 },
      text: 'Old',
    });
    await use('freeText');
    press(one('.pdf-editor-frame'), 'Enter');
    type(await until(() => one<HTMLTextAreaElement>('.pdf-editor-text')), 'New');
    const replies = [{ id: 'theirs', author: 'Other', created: null, comment: 'Meanwhile' }];
    await annotations.apply({ type: 'changed', previous: text, annotation: { ...text, replies } });
    expect<unknown>(await annotations.list()).toEqual([jasmine.objectContaining({ text: 'New', replies })]);
  });

  it('draws only what is near of 5,000 annotations, and only what has changed anew', async () => {
    const { annotations, viewer, figures, all, editor } = await openEditor('', '/fixtures/pages-30.pdf');
    const random = seeded(14);
    const many = Array.from({ length: 5000 }, (_, index) => ({
      id: `n${index}`,
      kind: 'ellipse',
      page: 1 + (index % 25),
      box: { x: random() * 0.9, y: random() * 0.9, width: 0.05, height: 0.03 },
    }));
    await annotations.importJson(JSON.stringify({ ...sample, annotations: many }));
    await until(() => figures(1).length === 200);
    expect(all('pdf-editor-figures g').length).toBeLessThanOrEqual(600);
    const before = new Set(figures(1));
    await annotations.update('n0', { color: '#000000' });
    await eventually(() => figures(1).filter((figure) => !before.has(figure)).length, 1);
    const { pages } = await readWithPdfium(await viewer.exporter.toBlob());
    expect(pages.flatMap((page) => page.annotations).filter(({ name }) => name).length).toBe(5000);
    editor.undo();
    editor.undo();
    expect(annotations.all()).toEqual([]);
  });
});

describe('signing', () => {
  it('puts a signature into the empty field that was clicked, which forms list', async () => {
    const view = await mount(
      `<pdf-viewer pdfForm [src]="src"><pdf-editor /></pdf-viewer>`,
      { src: contract() },
      { imports: [PdfEditor, PdfForm] },
    );
    const [{ annotations, editor }] = editorsIn(view);
    const form = view.fixture.debugElement.query(By.directive(PdfForm)).injector.get(PdfForm);
    await eventually(
      () => form.signatureFields().map(({ name, page, signed }) => [name, page, signed]),
      [['buyer', 1, false]],
    );
    await view.click('Sign: The buyer');
    type(await until(() => view.one<HTMLInputElement>('.pdf-editor-name')), 'A. Buyer');
    (await until(() => view.one('pdf-dialog .pdf-primary:enabled'))).click();
    await until(() => !view.named('Sign: The buyer').length);
    const [{ rect }] = (
      await readWithPdfium(await view.viewer.exporter.toBlob())
    ).pages[0].annotations.filter(({ subtype }) => subtype === 'Stamp');
    expect([rect[0] > 100, rect[1] > 600, rect[2] < 300, rect[3] < 650, rect[2] - rect[0] > 100]).toEqual(
      Array(5).fill(true),
    );
    expect(annotations.all().map(({ kind, altText }) => [kind, altText])).toEqual([
      ['signature', 'A. Buyer'],
    ]);
    editor.undo();
    await until(() => view.named('Sign: The buyer').length);
  });

  for (const level of [1, 2, 3]) {
    it(`warns before an edit that voids a certification of level ${level}`, async () => {
      const { viewer, annotations, one, click, use, drag, painted } = await openEditor();
      await viewer.document.open(contract(level));
      await painted();
      expect(viewer.document.certification()).toBe(level as 1);
      const isWarned = () => !!one('pdf-dialog')?.innerText.includes('certified');
      const field = await until(() => one<HTMLInputElement>('input[name=place]'));
      expect(press(field, 'a')).toBe(level === 1);
      if (level === 1) await click('Cancel');
      await use('rectangle');
      await drag([
        [0.5, 0.3],
        [0.7, 0.4],
      ]);
      expect([isWarned(), annotations.all().length]).toEqual(level === 3 ? [false, 1] : [true, 0]);
      if (level < 3) await click('Edit anyway');
      await settle(2);
      await drag([
        [0.1, 0.3],
        [0.2, 0.4],
      ]);
      expect([isWarned(), annotations.all().length]).toEqual([false, level === 3 ? 2 : 1]);
    });

    it(`enforces a certification of level ${level}`, async () => {
      const { viewer, editor, annotations, one, painted } = await openEditor(
        '[options]="{ enforcePermissions: true }"',
      );
      await viewer.document.open(contract(level));
      await painted();
      const outcome = await annotations.add(everyKind(1)[0]).then(
        () => 'added',
        ({ code }: PdfError) => code,
      );
      expect([editor.canEdit(), outcome]).toEqual(level === 3 ? [true, 'added'] : [false, 'not-permitted']);
      await eventually(() => one('input[name=place]')?.matches(':read-only'), level === 1);
    });
  }
});
