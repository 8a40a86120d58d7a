import { everyKind } from '../../src/test/annotation-kinds';
import { describeCorpus } from '../../src/test/corpus';
import { openEditor } from '../../src/test/editor';
import { readWithPdfium } from '../../src/test/pdfium';
import { mismatch, pixelsOf } from '../../src/test/pixels';
import type { PdfAnnotation } from '../public-api';

const PLAIN = '/fixtures/pages-3.pdf';
const xfdf = (body: string) => `<xfdf xmlns="http://ns.adobe.com/xfdf/">${body}</xfdf>`;
const annots = (body: string) => xfdf(`<annots>${body}</annots>`);
const like = (fields: object) => jasmine.objectContaining(fields);
const RECT = 'rect="100,600,200,650"';

/** To a twentieth of a point. An image may come back in another encoding. */
const comparable = (all: readonly PdfAnnotation[]) =>
  Object.fromEntries(
    all.map((one) => [
      one.id,
      JSON.parse(
        JSON.stringify(one, (key, value) =>
          key === 'image' ? 'image' : typeof value === 'number' ? Math.round(value * 1e4 + 0.13) : value,
        ),
      ),
    ]),
  );

describe('exchanging annotations', () => {
  for (const format of ['JSON', 'XFDF', 'PDF'] as const) {
    it(`takes every field of every kind through ${format}`, async () => {
      const { annotations, viewer } = await openEditor();
      for (const one of [1, 2, 30].flatMap(everyKind)) await annotations.add(one);
      await annotations.reply('cloud-2', 'An answer');
      await annotations.update('cloud-2', { state: 'completed', locked: true });
      const before = await annotations.list();
      const [json, { xfdf: text, leftOut }] = [
        await annotations.exportJson(),
        await annotations.exportXfdf(),
      ];
      expect(leftOut).toEqual([]);
      await viewer.document.open(
        format === 'PDF' ? await viewer.exporter.toBlob() : '/fixtures/reviewed.pdf',
      );
      if (format !== 'PDF')
        expect(
          (await (format === 'JSON' ? annotations.importJson(json) : annotations.importXfdf(text))).problems,
        ).toEqual([]);
      expect(comparable(await annotations.list())).toEqual(comparable(before));
    });
  }

  it('exports the changes since the last save as commands, and applies them', async () => {
    const { annotations, viewer } = await openEditor();
    await annotations.add({ ...everyKind(1)[7], id: 'early' });
    const file = await viewer.exporter.toBlob();
    viewer.document.markSaved(file);
    await annotations.add({ ...everyKind(1)[8], id: 'late' });
    await annotations.add({ ...everyKind(1)[9], id: 'fleeting' });
    await annotations.remove('fleeting');
    await annotations.update('own-ink', { color: '#112233' });
    await annotations.remove('own-square');
    await annotations.remove('own-answer');
    const reply = await annotations.reply('early', 'New');
    const wanted = comparable(await annotations.list());
    const { xfdf: text } = await annotations.exportXfdfChanges();
    const xml = new DOMParser().parseFromString(text, 'application/xml');
    const namesIn = (command: string) =>
      [...xml.querySelectorAll(`${command} > *`)].map((one) => one.getAttribute('name') ?? one.textContent);
    expect(['add', 'modify', 'delete'].map(namesIn)).toEqual([
      ['late', reply.id],
      ['own-ink'],
      ['own-square', 'own-answer'],
    ]);

    await viewer.document.open(file);
    const { problems, removed } = await annotations.importXfdf(text);
    expect([problems, removed]).toEqual([[], ['own-square', 'own-answer']]);
    expect(comparable(await annotations.list())).toEqual(wanted);
    expect((await annotations.importXfdf(xfdf('<delete><id>nobody</id></delete>'))).problems.length).toBe(1);
  });

  it('reads states, subjects, icons and opacity, and tells apart one name on two pages', async () => {
    const { annotations } = await openEditor('', PLAIN);
    const { imported, problems } = await annotations.importXfdf(
      annots(`<text page="0" ${RECT} name="a" subject="Typo" icon="Key" opacity="0.4" />
        <text page="0" ${RECT} name="s" inreplyto="a" title="Boss" state="Accepted" statemodel="Review" />
        <square page="1" ${RECT} name="a" />
        <text page="1" ${RECT} inreplyto="a"><contents>Second</contents></text>`),
    );
    expect(problems).toEqual([]);
    expect<unknown>(imported).toEqual([
      like({
        subject: 'Typo',
        icon: 'Key',
        opacity: 0.4,
        state: 'accepted',
        states: [like({ author: 'Boss' })],
        replies: [],
      }),
      like({ kind: 'rectangle', page: 2, replies: [like({ comment: 'Second' })] }),
    ]);
  });

  it('leaves alone an annotation of the same name on another page, unless that is the same one moved', async () => {
    const { annotations } = await openEditor();
    const pagesOf = (name: string) =>
      annotations.all().flatMap(({ id, page }) => (id.startsWith(name) ? page : []));
    const { problems } = await annotations.importXfdf(
      xfdf(`<annots><circle page="3" ${RECT} name="own-ink" /><square page="3" ${RECT} name="own-square" creationdate="D:20240301090000Z" /></annots>
        <delete><id page="3">own-highlight</id></delete>`),
    );
    expect([...['own-ink', 'own-square', 'own-highlight'].map(pagesOf), problems.length]).toEqual([
      [1, 4],
      [4],
      [1],
      1,
    ]);
  });

  it('passes over an odd detail, and keeps the annotation', async () => {
    const { annotations } = await openEditor('', PLAIN);
    const { imported, problems } = await annotations.importXfdf(
      annots(`<text page="0" ${RECT} creationdate="last Tuesday" />
        <freetext page="0" ${RECT} rotation="46"><contents>Aslant</contents></freetext>
        <highlight page="0" ${RECT} coords="100,650,200,650,100,600,200,600,0,0,0,0,0,0,0,0" />`),
    );
    expect(problems).toEqual([]);
    expect<unknown>(imported).toEqual([
      like({ created: null }),
      like({ rotation: 90, tilt: -44 }),
      like({ boxes: [like({})] }),
    ]);
  });

  it('reads the colour and size of rich text, also beside empty contents, and CMYK', async () => {
    const { annotations } = await openEditor('', PLAIN);
    const { imported } = await annotations.importXfdf(
      annots(`<freetext page="0" ${RECT}><contents/><contents-richtext><body xmlns="http://www.w3.org/1999/xhtml">
          <p><span style="color:#FF0000;font-size:20pt">one<br/>two</span></p></body></contents-richtext></freetext>
        <freetext page="0" ${RECT}><contents>Cyan</contents><defaultappearance>1 0 0 0 k /Helv 9 Tf</defaultappearance></freetext>`),
    );
    expect<unknown>(imported).toEqual([
      like({ text: 'one\ntwo', color: '#ff0000', fontSize: 20 }),
      like({ color: '#00ffff', fontSize: 9 }),
    ]);
  });

  it('counts pages from 1 only in a file for this document that leaves no doubt', async () => {
    const { annotations, viewer } = await openEditor('', PLAIN);
    const pagesIn = async (id: string, ...pages: number[]) => {
      const notes = pages.map((page) => `<text page="${page}" ${RECT} />`).join('');
      const { imported } = await annotations.importXfdf(
        xfdf(`<annots>${notes}</annots><ids original="${id.toUpperCase()}" />`),
      );
      return imported.map(({ page }) => page);
    };
    const own = viewer.engine.document()!.fingerprints[0]!;
    expect([
      await pagesIn(own, 1, 3),
      await pagesIn(own, 1, 2),
      await pagesIn(own, 0, 3),
      await pagesIn('ab', 1, 3),
    ]).toEqual([[1, 3], [2, 3], [1], [2]]);
  });

  it('reads the comments of an FDF file', async () => {
    const { annotations } = await openEditor('', PLAIN);
    const { imported, problems } = await annotations.importXfdf(`%FDF-1.2
      1 0 obj <</FDF<</Annots[2 0 R 3 0 R]>>>> endobj
      2 0 obj <</Subtype/Circle/Page 1/Rect[100 600 200 650]/C[0 0 1]/NM(round)/T(Ann)/Contents(Why?)>> endobj
      3 0 obj <</Subtype/Text/Page 1/Rect[100 600 120 620]/IRT 2 0 R/Contents(Because.)>> endobj
      trailer <</Root 1 0 R>>`);
    expect(problems).toEqual([]);
    expect<unknown>(imported).toEqual([
      like({
        id: 'round',
        kind: 'ellipse',
        page: 2,
        color: '#0000ff',
        author: 'Ann',
        comment: 'Why?',
        replies: [like({ comment: 'Because.' })],
      }),
    ]);
  });

  it("reads ngx-extended-pdf-viewer's annotations, which look as in the file that it saved", async () => {
    const { annotations, viewer } = await openEditor();
    const json = await (await fetch('/editor-samples/ngx-30.json')).text();
    const { imported, problems } = await annotations.importJson(json);
    expect([imported.length, problems]).toEqual([JSON.parse(json).length, []]);
    await annotations.importJson(json);
    expect(annotations.all().length).toBe(imported.length + 4);
    const [ours, theirs] = await Promise.all(
      [await viewer.exporter.toBlob(), await (await fetch('/editor-samples/ngx-30.pdf')).blob()].map((file) =>
        readWithPdfium(file),
      ),
    );
    for (const { kind, page, box } of imported) {
      const [one, other] = await Promise.all([ours, theirs].map((file) => pixelsOf(file.render(page))));
      const around = { x: box.x - 0.01, y: box.y - 0.01, width: box.width + 0.02, height: box.height + 0.02 };
      expect(mismatch(one, other, around))
        .withContext(`${kind} on page ${page}`)
        .toBeLessThan(0.1);
    }
  });
});

describeCorpus("other programs' XFDF", () => {
  it('imports whole, and looks as in its PDF', async () => {
    const { annotations, viewer } = await openEditor();
    const index: { file: string; pdf?: string; kind: string; counts: Record<string, number> }[] = await (
      await fetch('/xfdf/index.json')
    ).json();
    for (const { file, pdf, counts } of index.filter(({ kind }) => kind === 'annotations')) {
      await viewer.document.open(pdf ? `/xfdf/${pdf}` : '/fixtures/pages-30.pdf');
      const own = await annotations.list();
      const theirs = own.length && (await pixelsOf(await viewer.exporter.pageImage(own[0].page)));
      for (const { id, group } of own) if (!group) await annotations.remove(id);
      await viewer.document.open(await viewer.exporter.toBlob());
      const { imported, problems } = await annotations.importXfdf(
        await (await fetch(`/xfdf/${file}`)).blob(),
      );
      const count = imported.reduce(
        (sum, one) => sum + new Set([one, ...one.replies, ...one.states].map(({ id }) => id)).size,
        0,
      );
      const { link = 0, ...markup } = counts;
      expect([count, problems.length])
        .withContext(file)
        .toEqual([Object.values(markup).reduce((sum, one) => sum + one, 0), link]);
      if (!theirs) continue;
      const ours = await pixelsOf(await viewer.exporter.pageImage(own[0].page));
      // A note's icon is each program's own, and a text's font is the system's.
      for (const { kind, box } of own.filter((one) => one.kind !== 'note' && one.page === own[0].page)) {
        const around = {
          x: box.x - 0.01,
          y: box.y - 0.01,
          width: box.width + 0.02,
          height: box.height + 0.02,
        };
        expect(mismatch(ours, theirs, around))
          .withContext(`${kind} in ${file}`)
          .toBeLessThan(kind === 'freeText' ? 0.3 : 0.15);
      }
    }
  });
});
