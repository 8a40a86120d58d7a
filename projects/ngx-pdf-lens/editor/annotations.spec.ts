import type { PdfError } from 'ngx-pdf-lens';
import { describeCorpus } from '../src/test/corpus';
import { focused, inkOf, settle, until } from '../src/test/harness';
import { readWithPdfium } from '../src/test/pdfium';
import { openEditor } from '../src/test/editor';
import type { PdfAnnotation } from './public-api';
import sample from './samples/annotations-v1.json';

const fileOf = (annotations: readonly unknown[]) => JSON.stringify({ ...sample, annotations });
const onPages = (pages: number[]) =>
  pages.flatMap((page) =>
    sample.annotations.map((one) => ({
      ...one,
      page,
      id: `${one.id}-${page}`,
      replies: one.replies?.map((reply) => ({ ...reply, id: `${reply.id}-${page}` })),
    })),
  );

/** The most that any coordinate has moved, in points. */
function driftOf(before: readonly PdfAnnotation[], after: readonly PdfAnnotation[]): number {
  const numbers = (one?: PdfAnnotation) =>
    !one
      ? []
      : 'strokes' in one
        ? one.strokes.flat(2)
        : ('boxes' in one ? one.boxes : [one.box]).flatMap(({ x, y, width, height }) => [
            x,
            y,
            width,
            height,
          ]);
  return (
    792 *
    Math.max(
      ...before.flatMap((one) => {
        const moved = numbers(after.find(({ id }) => id === one.id));
        return numbers(one).map((value, index) => Math.abs(value - moved[index]));
      }),
    )
  );
}

const saidOf = (annotations: readonly PdfAnnotation[]) =>
  Object.fromEntries(
    annotations.map(({ id, type, page, author, created, comment, replies, ...rest }) => [
      id,
      {
        type,
        page,
        author,
        created,
        comment,
        replies,
        text: 'text' in rest && [rest.text, rest.fontSize, rest.rotation],
        color: 'color' in rest && rest.color,
      },
    ]),
  );

describe('annotations from code', () => {
  it('lists those of the file with their threads, and leaves its bytes alone', async () => {
    const { annotations, viewer, changes, use } = await openEditor();
    const all = await annotations.list();
    expect(all.map(({ type, page }) => `${type} ${page}`)).toEqual([
      'highlight 1',
      'ink 1',
      'other 1',
      'note 35',
    ]);
    expect(all[0]).toEqual(
      jasmine.objectContaining({
        id: 'own-highlight',
        author: 'Author',
        created: '2024-03-01T09:00:00.000Z',
      }),
    );
    expect(all[0].replies.map(({ id, comment }) => `${id} ${comment}`)).toEqual([
      'own-reply Très.',
      'own-answer Good.',
    ]);
    await use('ink');
    await use(null);
    expect([viewer.document.dirty(), changes]).toEqual([false, []]);
    expect((await viewer.exporter.toBlob()).size).toBe(viewer.document.fileSize());
  });

  it('saves every kind where it was put, on turned pages, painted or not, as PDFium sees it', async () => {
    const { annotations, viewer, all, painted, figures } = await openEditor();
    viewer.pages.goTo(2);
    await painted(2);
    expect((await annotations.importJson(fileOf(onPages([2, 30])))).problems).toEqual([]);
    await until(() => figures(2).length === 7);
    expect(all('[data-page-number="30"] canvas')).toEqual([]);

    const page = viewer.pages.elementOf(2)!.getBoundingClientRect();
    const image = figures(2, 'image')[0].getBoundingClientRect();
    expect((image.left - page.left) / page.width).toBeCloseTo(0.4, 1.8);
    expect([image.width / page.width, image.height / page.height].map((side) => side.toFixed(2))).toEqual([
      '0.20',
      '0.10',
    ]);

    const saved = await readWithPdfium(await viewer.exporter.toBlob());
    for (const number of [2, 30]) {
      const written = saved.pages[number - 1].annotations;
      expect(
        written
          .map(({ name, subtype }) => `${name.split('-')[0]} ${subtype}`)
          .filter((one) => one !== ' Popup')
          .sort(),
      ).toEqual([
        'highlight Highlight',
        'image Stamp',
        'ink Ink',
        'marker Ink',
        'note Text',
        'reply Text',
        'signature Stamp',
        'text FreeText',
      ]);
      expect(written.find(({ name }) => name === `reply-${number}`)).toEqual(
        jasmine.objectContaining({ inReplyTo: `highlight-${number}`, author: 'Author', contents: 'Agreed.' }),
      );
      expect(written.find(({ name }) => name === `highlight-${number}`)).toEqual(
        jasmine.objectContaining({ author: 'Réviseur', contents: sample.annotations[0].comment }),
      );
      const canvas = saved.render(number);
      const place = (...wanted: number[]) => {
        const ink = inkOf(canvas, (...rgb) =>
          rgb.every((part, index) => Math.abs(part - wanted[index]) < 60),
        );
        return ink && [ink.left, ink.top, ink.right, ink.bottom].map((edge) => Math.round(edge * 50) * 2);
      };
      expect(place(0, 255, 0))
        .withContext('highlight')
        .toEqual([10, 10, 40, 16]);
      expect(place(255, 0, 0))
        .withContext('ink')
        .toEqual([50, 20, 70, 36]);
      expect(place(255, 0, 255))
        .withContext('left half of the image')
        .toEqual([40, 60, 50, 70]);
      expect(place(0, 0, 255))
        .withContext('upright text')
        .toEqual([10, 40, 16, 46]);
    }
    const printed = await createImageBitmap(await viewer.exporter.pageImage(30));
    const copy = Object.assign(document.createElement('canvas'), {
      width: printed.width,
      height: printed.height,
    });
    copy.getContext('2d')!.drawImage(printed, 0, 0);
    expect(inkOf(copy, (r, g, b) => r > 200 && g < 50 && b > 200)?.left).toBeCloseTo(0.4, 2);
  });

  for (const format of ['JSON', 'XFDF', 'PDF'] as const) {
    it(`keeps places, ids and comments over five round trips through ${format}`, async () => {
      const { annotations, viewer, figures, one } = await openEditor('[page]="2"');
      const kinds = onPages([2, 3, 30]);
      await annotations.importJson(fileOf(kinds));
      const first = await annotations.list();
      expect(first.length).toBe(kinds.length + 4);
      for (let trip = 0; trip < 5; trip++) {
        if (format === 'PDF') {
          // Taking them out and in again makes each trip write them anew.
          const json = await annotations.exportJson();
          for (const { id } of kinds) await annotations.remove(id);
          await annotations.importJson(json);
          await viewer.document.open(await viewer.exporter.toBlob());
          continue;
        }
        const text =
          format === 'JSON' ? await annotations.exportJson() : (await annotations.exportXfdf()).xfdf;
        await viewer.document.open('/fixtures/reviewed.pdf');
        const { problems } = await (format === 'JSON'
          ? annotations.importJson(text)
          : annotations.importXfdf(text));
        expect(problems).toEqual([]);
        viewer.pages.goTo(2);
        await until(() => figures(2, 'freeText').length);
      }
      const last = await annotations.list();
      expect(saidOf(last)).toEqual(saidOf(first));
      expect(driftOf(first, last)).toBeLessThan(0.05);

      viewer.pages.goTo(1);
      const field = await until(() => one<HTMLInputElement>('input[name=name]'));
      field.value = 'Filled';
      field.dispatchEvent(new InputEvent('input', { bubbles: true }));
      const saved = await readWithPdfium(await viewer.exporter.toBlob());
      expect(saved.form['name']).toBe('Filled');
      expect(saved.pages[29].annotations.filter(({ name }) => name === 'ink-30').length).toBe(1);
    });
  }

  it('changes and removes those of the file, on screen and in the saved file, and undoes each step', async () => {
    const { annotations, editor, viewer, changes, one } = await openEditor();
    const shows = (...wanted: number[]) =>
      !!inkOf(one<HTMLCanvasElement>('.page canvas'), (...rgb) =>
        rgb.every((part, index) => part === wanted[index]),
      );
    expect([shows(0, 0, 255), shows(0, 255, 0)]).toEqual([true, true]);
    await annotations.remove('own-ink');
    await annotations.remove('own-square');
    await annotations.remove('own-reply');
    await annotations.update('own-highlight', { comment: 'Changed' });
    const far = (await annotations.list()).at(-1)!;
    await annotations.reply(far.id, 'Seen');
    await until(() => one('.page canvas') && shows(255, 255, 0) && !shows(0, 0, 255) && !shows(0, 255, 0));
    expect(changes.splice(0)).toEqual([
      'removed ink',
      'removed other',
      'changed highlight',
      'changed highlight',
      'changed note',
    ]);

    const { pages } = await readWithPdfium(await viewer.exporter.toBlob());
    const thread = (page: number) =>
      pages[page - 1].annotations
        .filter(({ name }) => name)
        .map(({ contents, author, inReplyTo }) => [contents, author, inReplyTo]);
    expect(thread(1)).toEqual([
      ['Changed', 'Author', null],
      ['Good.', 'Author', 'own-highlight'],
    ]);
    expect(thread(35)).toEqual([
      ['Far away', 'Reviewer', null],
      ['Seen', 'Me', far.id],
    ]);

    while (editor.canUndo()) editor.undo();
    await until(() => one('.page canvas') && shows(0, 0, 255) && shows(0, 255, 0));
    expect((await viewer.exporter.toBlob()).size).toBe(viewer.document.fileSize());
    editor.redo();
    expect(changes.at(-1)).toBe('removed ink');
  });

  it('imports with no change to tool or focus, and as one step or as already saved', async () => {
    const { annotations, editor, viewer, use, one, figures } = await openEditor();
    await annotations.importJson(fileOf(onPages([1])), { saved: true });
    await settle();
    expect([editor.tool(), viewer.document.dirty(), editor.canUndo()]).toEqual([null, false, false]);

    await use('ink');
    const outside = one('#outside');
    outside.focus();
    await annotations.importJson(fileOf(onPages([1]).map((one) => ({ ...one, id: `other-${one.id}` }))));
    await settle();
    expect([editor.tool(), focused(), viewer.document.dirty()]).toEqual(['ink', outside, true]);

    // Far enough for page 1 to be dropped, and painted again.
    for (const page of [5, 9, 13, 17, 21, 25, 29, 33, 37, 1]) {
      viewer.pages.goTo(page);
      await until(() => one(`[data-page-number="${page}"] .textLayer`));
      if (page === 37) expect(figures(1)).toEqual([]);
    }
    await until(() => figures(1, 'image').length === 2);
    await settle();
    expect([editor.tool(), focused()]).toEqual(['ink', outside]);
    editor.undo();
    expect([annotations.all().length, editor.canUndo()]).toEqual([4 + 7, false]);
    editor.redo();
    const { pages } = await readWithPdfium(await viewer.exporter.toBlob());
    expect(pages[0].annotations.filter(({ name }) => name.startsWith('other-')).length).toBe(7);
  });

  it('saves into an encrypted file', async () => {
    const { annotations, viewer } = await openEditor('password="secret"', '/fixtures/locked.pdf');
    await annotations.importJson(fileOf(onPages([3])));
    const { pages } = await readWithPdfium(await viewer.exporter.toBlob(), 'secret');
    expect(pages[2].annotations.find(({ name }) => name === 'note-3')?.contents).toBe('A note');
  });

  it('refuses where the file denies it, and when the document closes', async () => {
    const { annotations, editor, viewer, named } = await openEditor(
      '[options]="{ enforcePermissions: true }"',
      '/fixtures/restricted.pdf',
    );
    const failure = (work: Promise<unknown>) => work.catch((error: PdfError) => error.code);
    editor.tool.set('ink');
    expect(await failure(annotations.importJson(fileOf([])))).toBe('not-permitted');
    expect([editor.canEdit(), named('Done'), await annotations.list()]).toEqual([false, [], []]);
    const pending = failure(annotations.list());
    viewer.document.close();
    expect([await pending, await failure(annotations.list())]).toEqual(['no-document', 'no-document']);
  });
});

describeCorpus('annotations of real files', () => {
  for (const name of [
    'comments',
    'annotation-caret-ink',
    'annotation-freetext',
    'annotation-highlight',
    'annotation-stamp',
    'annotation-link-text-popup',
    'highlight_popup',
    'prefilled_f1040',
  ]) {
    it(`${name}: a tool changes nothing, and replies and new annotations are saved`, async () => {
      const { annotations, viewer, use, changes } = await openEditor('', `/corpus/${name}.pdf`);
      const before = await annotations.list();
      await use('highlight');
      await use(null);
      expect((await annotations.importJson(await annotations.exportJson())).problems).toEqual([]);
      expect((await annotations.importXfdf((await annotations.exportXfdf()).xfdf)).problems).toEqual([]);
      expect(changes).toEqual([]);
      for (const { id } of before) await annotations.reply(id, 'Ours');
      await annotations.importJson(fileOf(onPages([1])));
      const { pages } = await readWithPdfium(await viewer.exporter.toBlob());
      const written = pages.flatMap((page) => page.annotations);
      expect(
        written
          .filter(({ contents }) => contents === 'Ours')
          .map(({ inReplyTo }) => inReplyTo)
          .sort(),
      ).toEqual(before.map(({ id }) => id).sort());
      expect(written.filter((one) => /^[a-z]+-1$/.test(one.name)).length).toBe(8);
    });
  }
});
