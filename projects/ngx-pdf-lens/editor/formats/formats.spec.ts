import type { PdfError } from 'ngx-pdf-lens';
import { openEditor } from '../../src/test/editor';
import sample from '../samples/annotations-v1.json';

const readXfdfSample = async () => (await fetch('/editor-samples/annotations.xfdf')).text();

function variantsOf(text: string): Blob[] {
  const utf16 = (littleEndian: boolean) => {
    const view = new DataView(new ArrayBuffer(2 * text.length + 2));
    `\ufeff${text}`.split('').forEach((char, at) => view.setUint16(2 * at, char.charCodeAt(0), littleEndian));
    return view;
  };
  return [`\ufeff${text}`, text.replaceAll('\n', '\r\n'), utf16(true), utf16(false)].map(
    (part) => new Blob([part]),
  );
}

describe('importing annotations', () => {
  it('reads XFDF as its specification has it, and writes it so', async () => {
    const { annotations } = await openEditor();
    const { imported, problems } = await annotations.importXfdf(await readXfdfSample());
    expect(problems).toEqual([]);
    const like = (fields: object) => jasmine.objectContaining(fields);
    expect<unknown>(imported).toEqual([
      like({
        id: 'marked',
        page: 1,
        boxes: [{ x: 0.1, y: 0.1, width: 0.4, height: 0.1 }],
        color: '#ffff00',
        opacity: 0.5,
        author: 'Réviseur',
        created: '2025-01-31T12:00:00.000Z',
        comment: 'Première\nligne',
        replies: [like({ id: 'question', comment: 'Sûr ?' }), like({ id: 'answer', author: 'Author' })],
      }),
      like({
        id: 'drawn',
        strokes: [
          [
            [0.5, 0.5],
            [0.75, 0.25],
          ],
        ],
        thickness: 2.5,
        color: '#ff0000',
      }),
      like({
        id: 'written',
        text: 'One\ntwo',
        fontSize: 18,
        color: '#0000ff',
        box: { x: 0.1, y: 0.8, width: 0.4, height: 0.1 },
      }),
      like({ id: 'noted', type: 'note', page: 2, box: { x: 0, y: 0, width: 0.1, height: 0.1 } }),
    ]);

    const { xfdf, leftOut } = await annotations.exportXfdf();
    expect(leftOut).toEqual([]);
    const xml = new DOMParser().parseFromString(xfdf, 'application/xml');
    const attribute = (name: string, key: string) => xml.querySelector(`[name=${name}]`)?.getAttribute(key);
    expect(xml.querySelector('gesture')?.namespaceURI).toBe('http://ns.adobe.com/xfdf/');
    expect([
      attribute('marked', 'coords'),
      attribute('marked', 'creationdate'),
      attribute('noted', 'page'),
      attribute('noted', 'rect'),
      attribute('answer', 'inreplyto'),
    ]).toEqual([
      '61.2,712.8,306,712.8,61.2,633.6,306,633.6',
      'D:20250131120000Z',
      '1',
      '20,30,76,104',
      'marked',
    ]);
    expect(xml.querySelector('[name=drawn] > inklist > gesture')?.textContent).toBe('306,396;459,594');
  });

  it('reads the same with a byte-order mark, with CRLF and as UTF-16', async () => {
    const { annotations, editor } = await openEditor();
    for (const [method, text] of [
      ['importJson', JSON.stringify(sample, null, 1)],
      ['importXfdf', await readXfdfSample()],
    ] as const) {
      const plain = await annotations[method](text);
      expect(plain.imported.length).toBe(method === 'importJson' ? 7 : 4);
      for (const file of variantsOf(text)) {
        editor.undo();
        expect(await annotations[method](file)).toEqual(plain);
      }
    }
  });

  it('reads dates and empty texts as a database gives them', async () => {
    const { annotations } = await openEditor();
    const row = {
      ...sample.annotations[4],
      created: '2025-01-31 13:00:00+01:00',
      modified: '2025-02-01 08:00',
      comment: null,
    };
    const { imported } = await annotations.importJson(JSON.stringify({ ...sample, annotations: [row] }));
    expect(imported.map(({ created, modified, comment }) => [created, modified, comment])).toEqual([
      ['2025-01-31T12:00:00.000Z', '2025-02-01T08:00:00.000Z', ''],
    ]);
  });

  it('reports each bad entry and loads the rest', async () => {
    const { annotations } = await openEditor();
    const [highlight, ink, , text, note, image] = sample.annotations;
    const bad: [object | null, string][] = [
      [null, '"annotation" is null'],
      [{ ...note, id: 'a', page: 41 }, '"page" is 41'],
      [{ ...note, id: 'b', type: 'polygon' }, '"type" is "polygon"'],
      [{ ...note, id: 'c', box: { x: 72, y: 0, width: 0, height: 0 } }, '"x" is 72'],
      [{ ...note, id: 'd', created: '01/02/2025' }, '"created"'],
      [{ ...ink, strokes: [[]] }, '"stroke"'],
      [{ ...highlight, color: 'url(x)' }, '"color"'],
      [{ ...text, comment: 'lost' }, '"comment"'],
      [{ ...image, image: '/fixtures/logo.png' }, 'a data: URL'],
      [{ ...image, image: 'data:image/png;base64,AAAA' }, 'cannot be decoded'],
      [note, 'no earlier entry'],
    ];
    const json = await annotations.importJson(
      JSON.stringify({ ...sample, annotations: [note, ...bad.map(([entry]) => entry)] }),
    );
    expect(json.imported.map(({ id }) => id)).toEqual(['note']);
    expect(json.problems).toEqual(
      bad.map(([, cause], index) => ({ entry: index + 2, message: jasmine.stringContaining(cause) })),
    );

    const xfdf = await annotations.importXfdf(`<xfdf><annots>
      <sound page="0" rect="0,0,9,9"/><text page="40" rect="0,0,9,9"/><highlight page="0" coords="1,2,3"/>
      <text name="loop" inreplyto="loop"/><text page="0" rect="0,0,9,9" name="good"/><text inreplyto="own-ink"><contents>Hi</contents></text>
    </annots></xfdf>`);
    expect(xfdf.problems.map(({ message }) => message.split('"')[1])).toEqual([
      'element',
      'page',
      'coords',
      'inreplyto',
    ]);
    expect(xfdf.imported.map(({ id, replies }) => [id, replies.length])).toEqual([
      ['good', 0],
      ['own-ink', 1],
    ]);
  });

  it('rejects a file that is wrong as a whole, and changes nothing', async () => {
    const { annotations, viewer } = await openEditor();
    const attempts = [
      ...['[]', 'null', '{', JSON.stringify({ ...sample, version: 2 })].map((text) =>
        annotations.importJson(text),
      ),
      ...['', '<xfdf><annots>', '<html/>', '<!DOCTYPE x [<!ENTITY a "b">]><xfdf/>'].map((text) =>
        annotations.importXfdf(text),
      ),
    ];
    const codes = await Promise.all(
      attempts.map((attempt) => attempt.catch((error: PdfError) => error.code)),
    );
    expect(codes).toEqual(Array(8).fill('invalid-import'));
    expect(viewer.document.dirty()).toBeFalse();
  });
});
