import { signal } from '@angular/core';
import { cellOf, everyKind } from '../../src/test/annotation-kinds';
import { describeCorpus } from '../../src/test/corpus';
import { editorsIn, openEditor } from '../../src/test/editor';
import { inkOf, mount, settle, type, until } from '../../src/test/harness';
import { readWithPdfium } from '../../src/test/pdfium';
import { mismatch, pixelsOf } from '../../src/test/pixels';
import { catchPrint } from '../../src/test/print';
import { rawPdf, rawStream, textPage, textStream } from '../../src/test/raw-pdf';
import { PdfEditor } from '../public-api';
import sample from '../samples/annotations-v1.json';

const NOTE = {
  kind: 'note',
  page: 1,
  box: { x: 0.2, y: 0.2, width: 0, height: 0 },
  comment: 'Kept',
} as const;
const latin1 = async (file: Blob) => new TextDecoder('latin1').decode(await file.arrayBuffer());

/** One page with these annotations, which are the objects from 5 on. */
const annotated = (count: number, ...objects: string[]) =>
  rawPdf(
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    textPage(
      4,
      '612 792',
      `/Annots[${objects
        .slice(0, count)
        .map((_, index) => `${index + 5} 0 R`)
        .join(' ')}]`,
    ),
    textStream('Text'),
    ...objects,
  );

describe('the saved file', () => {
  for (const page of [1, 2, 3, 30]) {
    it(`shows every kind in PDFium as the viewer, print and a flat copy do, on page ${page}`, async () => {
      const view = await openEditor();
      const { annotations, viewer } = view;
      const kinds = everyKind(page);
      for (const one of kinds) await annotations.add(one);
      const file = await viewer.exporter.toBlob();
      const theirs = await pixelsOf((await readWithPdfium(file)).render(page, 2));
      const picture = async () =>
        pixelsOf(await viewer.exporter.pageImage(page, { width: theirs.width }), theirs);
      const flat = await readWithPdfium(await viewer.exporter.toBlob({ flatten: true }));
      expect(flat.pages.flatMap((one) => one.annotations)).toEqual([]);
      const pictures: Record<string, ImageData> = {
        edited: await picture(),
        flat: await pixelsOf(flat.render(page, 2)),
      };
      const printed = catchPrint(view);
      await viewer.printer.print({ pages: [page] });
      pictures['printed'] = await pixelsOf((await printed).images[0], theirs);
      await viewer.document.open(file);
      await annotations.list();
      await settle();
      pictures['reopened'] = await picture();
      const unlike = Object.entries(pictures).flatMap(([name, ours]) =>
        kinds.flatMap(({ id }, index) => {
          const share = mismatch(ours, theirs, cellOf(index));
          // Letters are in whatever font the system has for Helvetica and Times.
          return share < (/^(freeText|stamp)/.test(id) ? 0.25 : 0.03)
            ? []
            : `${name} ${id} ${share.toFixed(2)}`;
        }),
      );
      expect(unlike).toEqual([]);
    });
  }

  it('leaves the bytes of what nobody touched, and keeps the entries of a touched one that it does not know', async () => {
    const square = (name: string, x: number) =>
      `<</Type/Annot/Subtype/Square/NM(${name})/Rect[${x} 600 ${x + 50} 650]/C[1 0 0]/F 4/Vendor<</Key(${name} own)>>/AP<</N 7 0 R>>>>`;
    const form = rawStream('0 0 1 rg 0 0 50 50 re f').replace('<<', '<</Subtype/Form/BBox[0 0 50 50]');
    const original = annotated(2, square('touched', 100), square('left', 300), form);
    const { annotations, viewer } = await openEditor();
    await viewer.document.open(original);
    await annotations.update('touched', { comment: 'Only words' });
    const commented = await readWithPdfium(await viewer.exporter.toBlob());
    const isBlue = (r: number, _: number, b: number) => r < 50 && b > 200;
    expect(inkOf(commented.render(1), isBlue)?.count).toBe(5000);

    await annotations.update('touched', { color: '#00ff00' });
    const file = await viewer.exporter.toBlob();
    const [before, after] = await Promise.all([original, file].map(latin1));
    expect(after.startsWith(before)).toBeTrue();
    expect(after.slice(before.length)).toContain('touched own');
    expect(after.slice(before.length)).not.toContain('left own');
    const canvas = (await readWithPdfium(file)).render(1);
    expect([inkOf(canvas, isBlue)?.count, !!inkOf(canvas, (r, g, b) => r < 50 && g > 200 && b < 50)]).toEqual(
      [2500, true],
    );
  });

  it('honours and keeps the hidden, locked and print flags, and review states', async () => {
    const view = await openEditor('', '/fixtures/pages-3.pdf');
    const { annotations, viewer, figures } = view;
    const block = (id: string, x: number, more: object) =>
      annotations.add({
        id,
        kind: 'rectangle',
        page: 1,
        box: { x, y: 0.5, width: 0.1, height: 0.1 },
        fill: '#ff0000',
        ...more,
      });
    await block('hidden', 0.1, { hidden: true });
    await block('screen', 0.3, { print: false });
    await block('locked', 0.5, { locked: true });
    await annotations.update('locked', { state: 'rejected' });
    await annotations.update('locked', { state: 'accepted' });
    await until(() => figures(1).length === 2);
    const red = (canvas: HTMLCanvasElement) => inkOf(canvas, (r, g) => r > 200 && g < 60)?.left.toFixed(1);
    const printedRed = async () => {
      const printed = catchPrint(view);
      await viewer.printer.print({ pages: [1] });
      const pixels = await pixelsOf((await printed).images[0]);
      const canvas = Object.assign(document.createElement('canvas'), {
        width: pixels.width,
        height: pixels.height,
      });
      canvas.getContext('2d')!.putImageData(pixels, 0, 0);
      return red(canvas);
    };
    expect(await printedRed()).toBe('0.5');
    const before = await annotations.list();
    const file = await viewer.exporter.toBlob();
    expect(red((await readWithPdfium(file)).render(1))).toBe('0.3');
    await viewer.document.open(file);
    expect(await annotations.list()).toEqual(before);
    expect(before.at(-1)?.states.map(({ state, author }) => `${state} ${author}`)).toEqual([
      'rejected Me',
      'accepted Me',
    ]);
    await annotations.update('locked', { hidden: true });
    expect(await printedRed()).toBeUndefined();
  });

  it('burns form values into a flat copy, and leaves the open document as it is', async () => {
    const { viewer, one } = await openEditor();
    type(await until(() => one<HTMLInputElement>('input[name=name]')), 'Filled in');
    const flat = await readWithPdfium(await viewer.exporter.toBlob({ flatten: true }));
    expect([flat.form, flat.pages[0].annotations]).toEqual([{}, []]);
    expect(flat.pages[0].text).toContain('Filled in');
    expect(inkOf(flat.render(1), (r, g, b) => r < 50 && g > 200 && b < 50)?.left).toBeCloseTo(520 / 612, 2);
    expect(inkOf(flat.render(1), (r, g, b) => r < 50 && g < 50 && b > 200)?.left).toBeCloseTo(400 / 612, 2);
    expect((await readWithPdfium(await viewer.exporter.toBlob())).form).toEqual({ name: 'Filled in' });
  });

  it('keeps its password when it is flattened', async () => {
    const { viewer, annotations } = await openEditor('password="secret"', '/fixtures/locked.pdf');
    await annotations.add({
      kind: 'freeText',
      page: 1,
      box: { x: 0.1, y: 0.5, width: 0.5, height: 0.1 },
      text: 'Burnt in',
    });
    const flat = await viewer.exporter.toBlob({ flatten: true });
    await expectAsync(readWithPdfium(flat)).toBeRejected();
    expect((await readWithPdfium(flat, 'secret')).pages[0].text).toContain('Burnt in');
  });

  it("keeps another program's stamp through a move, a new opacity and a comment by XFDF, also if its resources list it", async () => {
    const form = rawStream('0 0 1 rg 0 0 50 50 re f').replace(
      '<<',
      '<</Subtype/Form/BBox[0 0 50 50]/Resources<</XObject<</Self 6 0 R>>>>',
    );
    const { annotations, viewer } = await openEditor();
    await viewer.document.open(
      annotated(1, '<</Subtype/Stamp/NM(paid)/Rect[100 600 150 650]/F 4/AP<</N 6 0 R>>>>', form),
    );
    await annotations.update('paid', { opacity: 0.9 });
    await annotations.importXfdf(
      '<xfdf><modify><stamp name="paid" page="0" rect="300,600,350,650"><contents>Late</contents></stamp></modify></xfdf>',
    );
    const saved = await readWithPdfium(await viewer.exporter.toBlob());
    const ink = inkOf(saved.render(1), (r, _, b) => r < 50 && b > 200)!;
    expect([saved.pages[0].annotations[0].contents, Math.round(ink.left * 612), ink.count]).toEqual([
      'Late',
      300,
      2500,
    ]);
  });

  it('has a reply to an annotation that stood in its list, a name in any script, and a shape that answers another', async () => {
    const circle = '<</Subtype/Circle/NM(round)/IRT 6 0 R/Rect[300 600 350 650]/AP<</N 7 0 R>>>>';
    const { annotations, viewer } = await openEditor();
    await viewer.document.open(
      rawPdf(
        '<</Type/Catalog/Pages 2 0 R>>',
        '<</Type/Pages/Kids[3 0 R]/Count 1>>',
        textPage(
          4,
          '612 792',
          '/Annots[<</Type/Annot/Subtype/Square/NM(direct)/Rect[100 600 150 650]>> 5 0 R 6 0 R]',
        ),
        textStream('Text'),
        circle,
        '<</Subtype/Text/Rect[400 600 420 620]>>',
        rawStream('0 0 50 50 re f').replace('<<', '<</Subtype/Form/BBox[0 0 50 50]'),
      ),
    );
    await annotations.reply('direct', 'Answer');
    await annotations.add({
      kind: 'stamp',
      page: 1,
      box: { x: 0.1, y: 0.5, width: 0.2, height: 0.1 },
      name: '承認',
    });
    const file = await viewer.exporter.toBlob();
    expect(
      (await readWithPdfium(file)).pages[0].annotations.find(({ contents }) => contents === 'Answer')
        ?.inReplyTo,
    ).toBe('direct');
    await viewer.document.open(file);
    expect((await annotations.list()).map((one) => ('name' in one ? one.name : one.kind))).toEqual([
      'rectangle',
      'ellipse',
      'note',
      '承認',
    ]);
  });

  it("is flattened with a field's present value, and in place on a page that leaves its state open", async () => {
    const { viewer } = await openEditor();
    const stale = rawStream('BT /F 9 Tf 2 5 Td (Outdated) Tj ET').replace(
      '<<',
      '<</Subtype/Form/BBox[0 0 200 20]/Resources<</Font<</F 8 0 R>>>>',
    );
    await viewer.document.open(
      rawPdf(
        '<</Type/Catalog/Pages 2 0 R/AcroForm<</NeedAppearances true/Fields[6 0 R]/DR<</Font<</F 8 0 R>>>>>>>>',
        '<</Type/Pages/Kids[3 0 R]/Count 1>>',
        textPage(4, '612 792', '/Annots[5 0 R 6 0 R]'),
        rawStream('0.5 0 0 -0.5 0 400 cm q q'),
        '<</Subtype/Highlight/Rect[306 396 406 416]/QuadPoints[306 416 406 416 306 396 406 396]/C[1 0 0]>>',
        '<</Subtype/Widget/FT/Tx/T(name)/V<FEFF041804320430043D>/DA(/F 12 Tf 0 0 1 rg)/Rect[100 700 300 720]/AP<</N 7 0 R>>>>',
        stale,
        '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>',
      ),
    );
    const file = await viewer.exporter.toBlob({ flatten: true });
    const flat = await readWithPdfium(file);
    expect(flat.pages[0].text).toBe('');
    expect(inkOf(flat.render(1, 2), (r, _, b) => r < 150 && b > 200)?.left).toBeCloseTo(102 / 612, 2);
    expect(inkOf(flat.render(1), (r, g) => r > 200 && g < 50)?.left).toBeCloseTo(0.5, 2);
  });

  const damages = {
    'no startxref': (text: string) => text.replace(/startxref[^]*/, ''),
    'no cross-reference table': (text: string) => text.replace(/xref\n0[^]*/, 'trailer<</Root 1 0 R>>'),
    'wrong offsets': (text: string) => text.replace('\n1 0 obj', `\n${'% padding\n'.repeat(9)}1 0 obj`),
  };
  for (const [name, damage] of Object.entries(damages)) {
    it(`is written whole if it had ${name}`, async () => {
      const { viewer, annotations } = await openEditor();
      await viewer.document.open(new Blob([damage(await annotated(0).text())]));
      await annotations.add(NOTE);
      const file = await viewer.exporter.toBlob();
      const text = await latin1(file);
      const start = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(text)?.[1]);
      expect([text.slice(start, start + 4), text.includes('/Prev')]).toEqual(['xref', false]);
      const [page] = (await readWithPdfium(file)).pages;
      expect([page.text, page.annotations[0].contents]).toEqual(['Text', 'Kept']);
    });
  }

  it('of the first release opens whole, with its image and its signatures as what they were', async () => {
    const { annotations } = await openEditor('', '/editor-samples/annotations-v1.pdf');
    const all = await annotations.list();
    for (const { id, type: kind, comment = '', author, altText = '' } of sample.annotations) {
      const one = all.find((other) => other.id === id)!;
      expect([one.kind, one.page, one.author, one.comment || one.altText])
        .withContext(id)
        .toEqual([kind, 2, author, comment || altText]);
    }
    const byId = Object.fromEntries(all.map((one) => [one.id, one]));
    expect(byId['highlight'].replies.map(({ comment }) => comment)).toEqual(['Agreed.']);
    expect<unknown>([byId['marker'], byId['text'], byId['outlined']]).toEqual([
      jasmine.objectContaining({ marker: true, thickness: 12 }),
      jasmine.objectContaining({ text: 'Café\nau lait', fontSize: 14, color: '#0000ff' }),
      jasmine.objectContaining({ kind: 'signature', thickness: 0, page: 3 }),
    ]);
    expect(byId['image'].box.x).toBeCloseTo(0.4, 3);
  });

  it("keeps what the first release's JSON could not say of the file's own annotations", async () => {
    const { annotations, viewer, changes } = await openEditor();
    await viewer.document.open(
      annotated(
        3,
        '<</Subtype/FreeText/NM(text)/Rect[61.2 396 306 594]/RD[50 50 0 0]/CL[62 397 111 446]/C[1 1 0]/Contents(Look)/DA(/Helv 12 Tf 0 g)/F 132>>',
        '<</Subtype/Text/NM(note)/Rect[306 396 367.2 475.2]/Name/Help/CA 0.5/Subj(Why)/C[1 1 0]>>',
        '<</Subtype/Text/NM(state)/Rect[0 0 0 0]/IRT 6 0 R/State(Accepted)/StateModel(Review)>>',
      ),
    );
    const said = {
      page: 1,
      author: '',
      created: null,
      modified: null,
      comment: '',
      altText: '',
      replies: [],
    };
    const stored = [
      {
        ...said,
        id: 'text',
        type: 'freeText',
        box: { x: 0.1, y: 0.25, width: 0.4, height: 0.25 },
        text: 'Look',
        color: '#000000',
        fontSize: 12,
        rotation: 0,
      },
      {
        ...said,
        id: 'note',
        type: 'note',
        box: { x: 0.5, y: 0.4, width: 0.1, height: 0.1 },
        color: '#ffff00',
        replies: [{ id: 'state', author: '', created: null, comment: '' }],
      },
    ];
    const { imported } = await annotations.importJson(JSON.stringify({ ...sample, annotations: stored }));
    expect([imported.length, changes]).toEqual([2, []]);
  });

  it('keeps the edits of an editor that has been removed', async () => {
    const isThere = signal(true);
    const view = await mount(
      `<pdf-viewer src="/fixtures/pages-3.pdf">@if (isThere()) { <pdf-editor /> }</pdf-viewer>`,
      { isThere },
      { imports: [PdfEditor] },
    );
    const [{ annotations, figures }] = editorsIn(view);
    await annotations.add(NOTE);
    isThere.set(false);
    await until(() => !view.one('pdf-editor-layer'));
    await until(() => figures(1).length === 1);
    expect((await readWithPdfium(await view.viewer.exporter.toBlob())).pages[0].annotations[0].contents).toBe(
      'Kept',
    );
    isThere.set(true);
    await until(() => view.one('pdf-editor-layer'));
    const [{ editor }] = editorsIn(view);
    editor.undo();
    expect(await editor.annotations.list()).toEqual([]);
  });
});

describeCorpus('saving real files', () => {
  for (const name of ['issue15590', 'bug1250079']) {
    it(`${name}, which is damaged, takes a note`, async () => {
      const { viewer, annotations } = await openEditor();
      await viewer.document.open(`/cases/${name}.pdf`);
      await annotations.add(NOTE);
      const { pages } = await readWithPdfium(await viewer.exporter.toBlob());
      expect(pages[0].annotations.map(({ contents }) => contents)).toContain('Kept');
    });
  }

  it('exports all annotations of issue14438', async () => {
    const { annotations } = await openEditor('', '/corpus/issue14438.pdf');
    const { xfdf, leftOut } = await annotations.exportXfdf();
    expect([leftOut, xfdf.match(/ page="/g)?.length]).toEqual([[], 18]);
  });
});
